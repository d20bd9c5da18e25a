import type { Classification, Position } from '@veille406/beacon';
import type { Bearing, SharedPosition, Station } from '@veille406/contracts';
import type { Feature, FeatureCollection, Geometry } from 'geojson';
import { standingOf } from '../incident/standing.ts';
import { estimateOf, placeOf, type SeenIncident } from '../incident/whereabouts.tsx';
import { courseTo, ellipseAround, travel, unwrapped } from '../position/geodesy.ts';
import { oneForEachSite } from './site-bearings.ts';

export interface Pin {
  hexId: string;
  classification: Classification;
  position: Position;
  uncertaintyMetres: number;
}

export const MAP_LAYERS = ['stations', 'bearings', 'track', 'rough', 'team'] as const;
export type MapLayer = (typeof MAP_LAYERS)[number];

/** What the map of one search has besides. */
export interface Field {
  me: Position | null;
  team: SharedPosition[];
  /** The points of a distance being measured. */
  measured: Position[];
  hidden: MapLayer[];
}

export interface Scene {
  stations: Station[];
  /** Most pressing first. */
  incidents: SeenIncident[];
  /** The incidents to frame; with none, the stations. */
  focusIds: string[];
  /** A beacon that is no incident, such as one read by the decoder. The view is on it. */
  pin?: Pin;
  field?: Field;
  /** Raster tiles laid over the base map. The address has {z}, {x} and {y}. */
  overlay?: { url: string; maxZoom: number };
  /** Marks the place that was tapped. */
  spot?: Position | null;
  /** The view goes there whenever this changes. */
  lookAt?: Position | null;
  /** Where a station is being tried. */
  tried?: Position | null;
  onTap?: (position: Position) => void;
  /** Frames the first incident's beacon and its uncertainty, not the stations that hear it. */
  closeUp?: boolean;
  /** With `closeUp`: at least this much is shown around the beacon. */
  reachMetres?: number;
}

export type ShapeKind =
  | 'uncertainty'
  | 'track'
  | 'heard'
  | 'bearing'
  | 'outlier'
  | 'fix'
  | 'hyperbola'
  | 'band'
  | 'rough'
  | 'likely50'
  | 'likely90'
  | 'course'
  | 'measured';

const LAYER_OF: Partial<Record<ShapeKind, MapLayer>> = {
  heard: 'stations',
  bearing: 'bearings',
  outlier: 'bearings',
  hyperbola: 'bearings',
  band: 'rough',
  track: 'track',
  rough: 'rough',
  likely50: 'rough',
  likely90: 'rough',
};
/** A search's view is at least this wide around the beacon. */
const LEAST_RADIUS_METRES = 800;
const COVERAGE_FRAMED_METRES = 30_000;

const RAY_METRES_WITHOUT_FIX = 60_000;
const RAY_OVERSHOOT = 1.4;
const RAY_POINTS = 8;

function line(points: Position[]): Geometry {
  return { type: 'LineString', coordinates: unwrapped(points) };
}

function polygon(outline: Position[]): Geometry {
  return { type: 'Polygon', coordinates: [unwrapped([...outline, outline[0]])] };
}

function ray(bearing: Bearing, target: Position | undefined): Position[] {
  const metres = target
    ? RAY_OVERSHOOT * courseTo(bearing.position, target).metres
    : RAY_METRES_WITHOUT_FIX;
  return Array.from({ length: RAY_POINTS + 1 }, (_, step) =>
    travel(bearing.position, (metres * step) / RAY_POINTS, bearing.bearingDegrees),
  );
}

function sitesThatHeard(incident: SeenIncident, stations: Station[]): Position[] {
  return incident.heardBy
    .filter(({ old, relayed }) => !old && !relayed)
    .flatMap(({ stationId }) => stations.find(({ id }) => id === stationId)?.position ?? []);
}

/** Those taken before the beacon's last long silence point at where it was. */
export function presentBearings({ bearings = [] }: SeenIncident): Bearing[] {
  return oneForEachSite(bearings.filter(({ old }) => !old));
}

/** The likely areas leave out the ground that has no elevation data. Is that much of it? */
export function lacksRelief({ likely }: SeenIncident): boolean {
  return (likely?.shareWithoutData ?? 0) > 0.2;
}

/** The radio horizon is of use only where the relief cannot say better. */
export function roughOutlineOf(incident: SeenIncident): Position[] {
  return incident.likely && !lacksRelief(incident) ? [] : (incident.roughArea?.outline ?? []);
}

function likelyCorners({ likely }: SeenIncident): Position[] | undefined {
  const rings = likely?.areas.at(-1)?.outline.flatMap(([outer]) => outer);
  if (!rings?.length) return undefined;
  const span = (axis: number, pick: (a: number, b: number) => number): number =>
    rings.reduce((most, point) => pick(most, point[axis]), rings[0][axis]);
  return [Math.min, Math.max].map((pick) => ({
    longitude: span(0, pick),
    latitude: span(1, pick),
  }));
}

function shapesOf(
  incident: SeenIncident,
  stations: Station[],
  full: boolean,
): [ShapeKind, Geometry][] {
  const { position, positionDetail, track = [], fix } = incident;
  const place = placeOf(incident);
  const shapes: [ShapeKind, Geometry][] = [];
  const trusted = track.filter(
    ({ integrity, time }) =>
      integrity === positionDetail?.integrity &&
      Date.parse(time) >= Date.parse(incident.activeSince),
  );
  if (trusted.length > 1) shapes.push(['track', line(trusted)]);
  if (position && positionDetail && !positionDetail.old) {
    shapes.push([
      'uncertainty',
      polygon(ellipseAround(position, positionDetail.uncertaintyMetres)),
    ]);
  }
  if (fix?.status === 'fix') {
    for (const [middle, ellipse] of [
      [fix.position, fix.ellipse],
      [fix.otherPosition, fix.otherEllipse],
    ] as const) {
      if (!middle || !ellipse) continue;
      const { semiMajorMetres, semiMinorMetres, majorAxisDegrees } = ellipse;
      shapes.push([
        'fix',
        polygon(ellipseAround(middle, semiMajorMetres, semiMinorMetres, majorAxisDegrees)),
      ]);
    }
  }
  if (!full) return shapes;

  for (const bearing of presentBearings(incident)) {
    shapes.push([
      bearing.outlier ? 'outlier' : 'bearing',
      line(ray(bearing, place?.old ? undefined : place?.position)),
    ]);
  }
  // A beacon that gives a fine position is timed only to check the stations.
  const timed = place?.source === 'beacon' ? undefined : fix?.arrivalTimes;
  if (timed?.band) shapes.push(['band', polygon(timed.band)]);
  for (const hyperbola of timed?.hyperbolas ?? []) shapes.push(['hyperbola', line(hyperbola.line)]);
  if (position && !positionDetail?.old) {
    for (const site of sitesThatHeard(incident, stations))
      shapes.push(['heard', line([position, site])]);
  }
  for (const { probability, outline } of incident.likely?.areas ?? [])
    shapes.push([
      probability > 0.5 ? 'likely90' : 'likely50',
      { type: 'MultiPolygon', coordinates: outline },
    ]);
  const rough = roughOutlineOf(incident);
  if (rough.length > 0) shapes.push(['rough', polygon(rough)]);
  return shapes;
}

/** Those that get lines to their stations. For all at once, the map would be a cobweb. */
export function subjectsOf({ incidents, focusIds }: Scene): SeenIncident[] {
  const detailed = incidents.filter(({ track }) => track);
  return focusIds.length > 0
    ? detailed.filter(({ id }) => focusIds.includes(id))
    : detailed.slice(0, 1);
}

/** While some incidents are chosen, the others step back. */
export function isDimmed({ focusIds }: Scene, { id }: SeenIncident): boolean {
  return focusIds.length > 0 && !focusIds.includes(id);
}

export function isShown({ field }: Scene, layer: MapLayer | undefined): boolean {
  return !layer || !field?.hidden.includes(layer);
}

function fieldShapes({ field, incidents }: Scene): Feature[] {
  if (!field) return [];
  const target = incidents.map(placeOf).at(0)?.position;
  const lines: [ShapeKind, Position[]][] = [
    ['course', field.me && target ? [field.me, target] : []],
    ['measured', field.measured],
  ];
  return lines
    .filter(([, points]) => points.length > 1)
    .map(([kind, points]) => ({ type: 'Feature', properties: { kind }, geometry: line(points) }));
}

export function shapesIn(scene: Scene): FeatureCollection {
  const subjects = subjectsOf(scene);
  const features = scene.incidents.flatMap((incident) =>
    shapesOf(incident, scene.stations, subjects.includes(incident)).map(
      ([kind, geometry]): Feature => ({
        type: 'Feature',
        properties: { kind, standing: standingOf(incident), dimmed: isDimmed(scene, incident) },
        geometry,
      }),
    ),
  );
  if (scene.pin) {
    const { position, uncertaintyMetres } = scene.pin;
    features.push({
      type: 'Feature',
      properties: { kind: 'uncertainty', standing: 'quiet' },
      geometry: polygon(ellipseAround(position, uncertaintyMetres)),
    });
  }
  const shown = features.filter(({ properties }) =>
    isShown(scene, LAYER_OF[properties?.kind as ShapeKind]),
  );
  return { type: 'FeatureCollection', features: [...shown, ...fieldShapes(scene)] };
}

/** What the view should hold. */
export function pointsToFrame({
  stations,
  incidents,
  focusIds,
  pin,
  field,
  closeUp,
  reachMetres = LEAST_RADIUS_METRES,
  overlay,
}: Scene): Position[] {
  if (pin) return ellipseAround(pin.position, pin.uncertaintyMetres);
  if (overlay)
    return stations.flatMap(({ position }) =>
      position ? ellipseAround(position, COVERAGE_FRAMED_METRES) : [],
    );
  const target = closeUp && incidents.map(placeOf).at(0);
  if (target && !target.old) {
    const toMe = field?.me ? courseTo(target.position, field.me).metres : 0;
    // In steps, so that the view does not shift at each pace.
    const needed = Math.max(reachMetres, 2 * (target.uncertaintyMetres ?? 0), toMe);
    return ellipseAround(
      target.position,
      100 * 1.5 ** Math.ceil(Math.log(needed / 100) / Math.log(1.5)),
    );
  }
  const focused = incidents
    .filter(({ id }) => focusIds.includes(id))
    .flatMap((incident) => [
      placeOf(incident)?.position ?? [],
      estimateOf(incident)?.position ?? [],
      estimateOf(incident)?.otherPosition ?? [],
      presentBearings(incident).map(({ position }) => position),
      likelyCorners(incident) ?? roughOutlineOf(incident),
      sitesThatHeard(incident, stations),
    ])
    .flat();
  if (focused.length > 0) return focused;
  return [...stations, ...incidents].flatMap(({ position }) => position ?? []);
}

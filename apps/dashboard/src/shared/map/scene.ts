import type { Classification, Position } from '@veille406/beacon';
import type { Bearing, Station } from '@veille406/contracts';
import type { Feature, FeatureCollection, Geometry } from 'geojson';
import { standingOf } from '../incident/standing.ts';
import { placeOf, type SeenIncident } from '../incident/whereabouts.tsx';
import { courseTo, ellipseAround, travel, unwrapped } from '../position/geodesy.ts';

export interface Pin {
  hexId: string;
  classification: Classification;
  position: Position;
  uncertaintyMetres: number;
}

export interface Scene {
  stations: Station[];
  /** Most pressing first. */
  incidents: SeenIncident[];
  /** The incidents to frame; with none, the stations. */
  focusIds: string[];
  /** A beacon that is no incident, such as one read by the decoder. The view is on it. */
  pin?: Pin;
}

export type ShapeKind = 'uncertainty' | 'track' | 'heard' | 'bearing' | 'outlier' | 'fix' | 'rough';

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
    .filter(({ old }) => !old)
    .flatMap(({ stationId }) => stations.find(({ id }) => id === stationId)?.position ?? []);
}

/** Those taken before the beacon's last long silence point at where it was. */
export function presentBearings({ bearings = [] }: SeenIncident): Bearing[] {
  return bearings.filter(({ old }) => !old);
}

function shapesOf(
  incident: SeenIncident,
  stations: Station[],
  full: boolean,
): [ShapeKind, Geometry][] {
  const { position, positionDetail, track = [], fix, roughArea } = incident;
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
    const { semiMajorMetres, semiMinorMetres, majorAxisDegrees } = fix.ellipse;
    shapes.push([
      'fix',
      polygon(ellipseAround(fix.position, semiMajorMetres, semiMinorMetres, majorAxisDegrees)),
    ]);
  }
  for (const bearing of presentBearings(incident)) {
    shapes.push([
      bearing.outlier ? 'outlier' : 'bearing',
      line(ray(bearing, place?.old ? undefined : place?.position)),
    ]);
  }
  if (!full) return shapes;

  if (position && !positionDetail?.old) {
    for (const site of sitesThatHeard(incident, stations))
      shapes.push(['heard', line([position, site])]);
  }
  if (roughArea?.outline.length) shapes.push(['rough', polygon(roughArea.outline)]);
  return shapes;
}

/** Those that get lines to their stations. For all at once, the map would be a cobweb. */
export function subjectsOf({ incidents, focusIds }: Scene): SeenIncident[] {
  const detailed = incidents.filter(({ track }) => track);
  return focusIds.length > 0
    ? detailed.filter(({ id }) => focusIds.includes(id))
    : detailed.slice(0, 1);
}

export function shapesIn(scene: Scene): FeatureCollection {
  const subjects = subjectsOf(scene);
  const features = scene.incidents.flatMap((incident) =>
    shapesOf(incident, scene.stations, subjects.includes(incident)).map(
      ([kind, geometry]): Feature => ({
        type: 'Feature',
        properties: { kind, standing: standingOf(incident) },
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
  return { type: 'FeatureCollection', features };
}

/** What the view should hold. */
export function pointsToFrame({ stations, incidents, focusIds, pin }: Scene): Position[] {
  if (pin) return ellipseAround(pin.position, pin.uncertaintyMetres);
  const focused = incidents
    .filter(({ id }) => focusIds.includes(id))
    .flatMap((incident) => [
      placeOf(incident)?.position ?? [],
      incident.fix?.status === 'fix' ? incident.fix.position : [],
      presentBearings(incident).map(({ position }) => position),
      incident.roughArea?.outline ?? [],
      sitesThatHeard(incident, stations),
    ])
    .flat();
  if (focused.length > 0) return focused;
  return [...stations, ...incidents].flatMap(({ position }) => position ?? []);
}

import type {
  ExpressionSpecification,
  FillLayerSpecification,
  LineLayerSpecification,
} from 'maplibre-gl';
import { PALETTES, type Scheme } from './palette.ts';
import type { ShapeKind } from './scene.ts';

export const SHAPES_SOURCE = 'shapes';

interface ShapeStyle {
  colour: 'distress' | 'heard' | 'bearing' | 'rough' | 'timing';
  width: number;
  dashes?: number[];
  fillOpacity?: number;
}

/** Bottom first. What the beacon sent is solid; what we infer is dashed. */
export const SHAPE_STYLES: Record<ShapeKind, ShapeStyle> = {
  rough: { colour: 'rough', width: 1.5, dashes: [5, 3], fillOpacity: 0.07 },
  likely90: { colour: 'rough', width: 1, dashes: [3, 2], fillOpacity: 0.16 },
  likely50: { colour: 'rough', width: 1.4, dashes: [3, 1], fillOpacity: 0.36 },
  band: { colour: 'timing', width: 1, dashes: [3, 2], fillOpacity: 0.18 },
  hyperbola: { colour: 'timing', width: 1.5, dashes: [6, 1.5] },
  heard: { colour: 'heard', width: 1.3, dashes: [1, 2] },
  outlier: { colour: 'bearing', width: 1, dashes: [2, 7] },
  bearing: { colour: 'bearing', width: 1.8, dashes: [5, 2] },
  fix: { colour: 'distress', width: 2, dashes: [2, 1.2], fillOpacity: 0.16 },
  uncertainty: { colour: 'distress', width: 1.2, fillOpacity: 0.14 },
  track: { colour: 'distress', width: 3 },
  course: { colour: 'bearing', width: 2.5, dashes: [0.6, 1.2] },
  measured: { colour: 'heard', width: 2.5 },
};

function dimmable(opacity: number): ExpressionSpecification {
  return ['case', ['==', ['get', 'dimmed'], true], opacity / 3, opacity];
}

export function shapeLayers(scheme: Scheme): (FillLayerSpecification | LineLayerSpecification)[] {
  const palette = PALETTES[scheme];
  const byStanding: ExpressionSpecification = [
    'match',
    ['get', 'standing'],
    ['alert', 'taken'],
    palette.distress,
    palette.other,
  ];
  return Object.entries(SHAPE_STYLES).flatMap(([kind, { colour, width, dashes, fillOpacity }]) => {
    const paint = colour === 'distress' ? byStanding : palette[colour];
    const filter: ExpressionSpecification = ['==', ['get', 'kind'], kind];
    const outline: LineLayerSpecification = {
      id: `${kind}-line`,
      type: 'line',
      source: SHAPES_SOURCE,
      filter,
      layout: { 'line-join': 'round' },
      paint: {
        'line-color': paint,
        'line-width': width,
        'line-opacity': dimmable(1),
        ...(dashes && { 'line-dasharray': dashes }),
      },
    };
    const fill: FillLayerSpecification = {
      id: `${kind}-fill`,
      type: 'fill',
      source: SHAPES_SOURCE,
      filter,
      paint: { 'fill-color': paint, 'fill-opacity': dimmable(fillOpacity ?? 0) },
    };
    return fillOpacity ? [fill, outline] : [outline];
  });
}

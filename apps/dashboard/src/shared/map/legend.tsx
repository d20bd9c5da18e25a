import type { FeatureCollection } from 'geojson';
import type { ReactNode } from 'react';
import { isLiveDistress } from '../incident/standing.ts';
import { useWording } from '../language/language.ts';
import { SHAPE_STYLES } from './layers.ts';
import classes from './map.module.css';
import { PALETTES, type Scheme } from './palette.ts';
import { lacksRelief, type Scene, type ShapeKind } from './scene.ts';
import { mapWording } from './wording.ts';

const ORDER: ShapeKind[] = [
  'uncertainty',
  'track',
  'heard',
  'bearing',
  'outlier',
  'hyperbola',
  'band',
  'fix',
  'rough',
  'likely50',
  'likely90',
  'course',
];

function Sample({ kind, stroke }: { kind: ShapeKind; stroke: string }): ReactNode {
  const { width, dashes, fillOpacity } = SHAPE_STYLES[kind];
  const pen = {
    stroke,
    strokeWidth: width,
    strokeDasharray: dashes?.map((dash) => dash * width).join(),
  };
  return (
    <svg width={26} height={14} aria-hidden>
      {fillOpacity ? (
        <ellipse
          cx={13}
          cy={7}
          rx={kind === 'fix' ? 11 : 6}
          ry={6}
          fill={stroke}
          fillOpacity={fillOpacity}
          {...pen}
        />
      ) : (
        <path d="M0 7h26" {...pen} />
      )}
    </svg>
  );
}

interface LegendProps {
  scene: Scene;
  shapes: FeatureCollection;
  scheme: Scheme;
}

/** Explains only what is drawn. It lies under the map, where it can hide no marker. */
export function Legend({ scene, shapes, scheme }: LegendProps): ReactNode {
  const t = useWording(mapWording);
  const drawn = ORDER.filter((kind) =>
    shapes.features.some(({ properties }) => properties?.kind === kind),
  );
  if (drawn.length === 0) return null;
  const palette = PALETTES[scheme];
  const colours = {
    ...palette,
    distress: scene.incidents.some(isLiveDistress) ? palette.distress : palette.other,
  };
  return (
    <ul className={classes.legend} aria-label={t('legend')}>
      {drawn.map((kind) => (
        <li key={kind}>
          <Sample kind={kind} stroke={colours[SHAPE_STYLES[kind].colour]} />
          {t(kind)}
        </li>
      ))}
      {scene.incidents.some(lacksRelief) && <li>{t('lacksRelief')}</li>}
    </ul>
  );
}

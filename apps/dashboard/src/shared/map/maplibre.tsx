import 'maplibre-gl/dist/maplibre-gl.css';
import { useComputedColorScheme } from '@mantine/core';
import { useTimeout } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import type { MapSettings } from '@veille406/contracts';
import * as library from 'maplibre-gl';
import { useMemo, useState, type ReactNode } from 'react';
import * as engine from 'react-map-gl/maplibre';
import { useLanguage, useWording } from '../language/language.ts';
import { outlineSheet, stack, TILES_SOURCE, tilesSheet } from './base-style.ts';
import { MapCanvas } from './canvas.tsx';
import type { Scene } from './scene.ts';
import { useTerrain } from './terrain.ts';
import { mapWording } from './wording.ts';

/** A tile server that hangs reports no error. */
const TILE_PATIENCE_MS = 4000;

library.setWorkerUrl(new URL('../../generated/maplibre-worker.mjs', import.meta.url).href);

interface MapLibreProps {
  scene: Scene;
  settings: MapSettings;
  onFailure: () => void;
}

/** Tiles from the network on top; under them, fetched only once needed, what the hub holds. */
export default function MapLibreMap({ scene, settings, onFailure }: MapLibreProps): ReactNode {
  const { tiles, pmtilesUrl } = settings;
  const scheme = useComputedColorScheme('light', { getInitialValueInEffect: false });
  const t = useWording(mapWording);
  const language = useLanguage();
  const [tilesFailed, setTilesFailed] = useState(false);
  const patience = useTimeout(() => setTilesFailed(true), TILE_PATIENCE_MS, { autoInvoke: true });
  const offline = !tiles || tilesFailed;

  const region = useQuery({
    queryKey: ['regional-sheet', pmtilesUrl, scheme, language],
    queryFn: async () =>
      pmtilesUrl &&
      (await import('./regional-sheet.ts')).regionalSheet(pmtilesUrl, scheme, language),
    enabled: offline,
    staleTime: 'static',
    refetchInterval: false,
  }).data;

  const terrain = useTerrain();
  const credit = terrain?.generated ? t('generatedRelief') : '';
  const relief = useQuery({
    queryKey: ['relief-sheet', terrain?.version, credit, scheme],
    queryFn: async () =>
      (await import('./relief-sheet.ts')).reliefSheet(terrain?.version ?? '', credit, scheme),
    enabled: offline && Boolean(terrain?.version),
    staleTime: 'static',
    refetchInterval: false,
  }).data;

  const mapStyle = useMemo(() => {
    const sheets = [
      offline && outlineSheet(scheme),
      region,
      relief,
      tiles && tilesSheet(tiles, scheme),
    ];
    return stack(
      sheets.filter((sheet) => !!sheet),
      scheme,
    );
  }, [offline, region, relief, tiles, scheme]);

  return (
    <MapCanvas
      engine={engine}
      scene={scene}
      scheme={scheme}
      bare={offline && !region && !relief}
      options={{
        mapLib: library,
        mapStyle,
        attributionControl: { compact: false },
        // Without it, a printed map is blank.
        canvasContextAttributes: { preserveDrawingBuffer: true },
        onSourceData: (event) => event.sourceId === TILES_SOURCE && event.tile && patience.clear(),
        onError: (event) => (event.target ? setTilesFailed(true) : onFailure()),
      }}
    />
  );
}

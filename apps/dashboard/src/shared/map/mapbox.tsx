import 'mapbox-gl/dist/mapbox-gl.css';
import { useComputedColorScheme } from '@mantine/core';
import { useTimeout } from '@mantine/hooks';
import { useRef, type ReactNode } from 'react';
import * as engine from 'react-map-gl/mapbox';
import { MapCanvas, type Engine, type EngineOptions } from './canvas.tsx';
import type { Scene } from './scene.ts';

const STYLES = {
  light: 'mapbox://styles/mapbox/outdoors-v12',
  dark: 'mapbox://styles/mapbox/dark-v11',
};
const STYLE_PATIENCE_MS = 15_000;

interface MapboxProps {
  scene: Scene;
  token: string;
  /** Mapbox is out of reach, or refuses the token. */
  onFailure: () => void;
}

export default function MapboxMap({ scene, token, onFailure }: MapboxProps): ReactNode {
  const scheme = useComputedColorScheme('light', { getInitialValueInEffect: false });
  const hasStyle = useRef(false);
  const failUnlessStyled = (): void => {
    if (!hasStyle.current) onFailure();
  };
  useTimeout(failUnlessStyled, STYLE_PATIENCE_MS, { autoInvoke: true });

  const options: engine.MapProps = {
    mapboxAccessToken: token,
    mapStyle: STYLES[scheme],
    projection: 'mercator',
    preserveDrawingBuffer: true,
    performanceMetricsCollection: false,
    onStyleData: () => (hasStyle.current = true),
    onError: failUnlessStyled,
  };
  // The two bindings have the same components, under types that name their own library.
  return (
    <MapCanvas
      engine={engine as unknown as Engine}
      scene={scene}
      scheme={scheme}
      options={options as EngineOptions}
    />
  );
}

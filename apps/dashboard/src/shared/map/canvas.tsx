import { ActionIcon } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import { Minus, Plus, Scan, type LucideIcon } from 'lucide-react';
import { usePathname } from 'next/navigation';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import type * as Binding from 'react-map-gl/maplibre';
import { useWording } from '../language/language.ts';
import { boundsOf, type LngLat } from '../position/geodesy.ts';
import { placeCaptions } from './captions.ts';
import { shapeLayers, SHAPES_SOURCE } from './layers.ts';
import { Legend } from './legend.tsx';
import classes from './map.module.css';
import { Markers } from './markers.tsx';
import type { Scheme } from './palette.ts';
import { pointsToFrame, shapesIn, type Scene } from './scene.ts';
import { useLikelyAreas } from './terrain.ts';
import { mapWording } from './wording.ts';

export type Engine = Pick<typeof Binding, 'Map' | 'Source' | 'Layer' | 'Marker' | 'ScaleControl'>;
export type EngineOptions = Binding.MapProps;

const FRANCE: [LngLat, LngLat] = [
  [-4.5, 42.3],
  [8.5, 51],
];
const PADDING = { top: 48, bottom: 64, left: 56, right: 72 };

interface MapCanvasProps {
  engine: Engine;
  options: EngineOptions;
  scene: Scene;
  scheme: Scheme;
  /** The base map is the outline alone, which is blank from close up. */
  bare?: boolean;
}

/** All that is drawn over the base map, the same for Mapbox GL and MapLibre. */
export function MapCanvas({
  engine,
  options,
  scene: given,
  scheme,
  bare,
}: MapCanvasProps): ReactNode {
  const { Map, Source, Layer, Marker, ScaleControl } = engine;
  const t = useWording(mapWording);
  const scene = useLikelyAreas(given);
  const [map, setMap] = useState<Binding.MapRef | null>(null);
  const isWide = useMediaQuery('(min-width: 62em)', false, { getInitialValueInEffect: false });
  const fillsPage = (usePathname() === '/' && isWide) || scene.field !== undefined;
  const { onTap, overlay, lookAt } = scene;
  const awaitsTap = Boolean(onTap && scene.field);
  const maxZoom = scene.closeUp ? (bare ? 13 : 15) : bare ? 9 : 12;
  const shapes = useMemo(() => shapesIn(scene), [scene]);

  // The view follows the scene until the user moves it, and again once the subject changes.
  const subject = [...scene.focusIds].sort().join();
  const [movedOn, setMovedOn] = useState<string | null>(null);
  // Nor does it move while a tap is waited for.
  const following = movedOn !== subject && !awaitsTap;
  const points = pointsToFrame(scene);
  const [[west, south], [east, north]] = points.length > 0 ? boundsOf(points) : FRANCE;
  const view = useMemo(
    () => ({
      bounds: [west, south, east, north] satisfies Binding.LngLatBoundsLike,
      fitBoundsOptions: { padding: PADDING, maxZoom },
    }),
    [west, south, east, north, maxZoom],
  );
  const frame = (): void => {
    if (following) map?.fitBounds(view.bounds, { ...view.fitBoundsOptions, animate: false });
  };
  useEffect(frame, [map, following, view]);
  useEffect(() => {
    if (!map || !lookAt) return;
    setMovedOn(subject);
    map.jumpTo({ center: [lookAt.longitude, lookAt.latitude] });
  }, [map, lookAt, subject]);

  // After a frame, by when the map has moved its markers.
  const tidy = (): void =>
    void requestAnimationFrame(() => map && placeCaptions(map.getContainer()));
  useEffect(tidy);

  const control = (label: string, Icon: LucideIcon, onClick: () => void): ReactNode => (
    <ActionIcon variant="default" size="lg" aria-label={label} title={label} onClick={onClick}>
      <Icon size={17} />
    </ActionIcon>
  );
  const zoomBy = (levels: number) => (): void => {
    setMovedOn(subject);
    map?.zoomTo(map.getZoom() + levels);
  };

  return (
    <div className={classes.canvas} data-tapping={awaitsTap || undefined}>
      <Map
        ref={setMap}
        initialViewState={view}
        style={{ flex: 1, height: 'auto' }}
        dragRotate={false}
        touchPitch={false}
        // Elsewhere the map must let the page scroll past it.
        cooperativeGestures={!fillsPage}
        locale={{
          'Map.Title': t('map'),
          'CooperativeGesturesHandler.MobileHelpText': t('twoFingers'),
          'CooperativeGesturesHandler.WindowsHelpText': t('withKey', { key: 'Ctrl' }),
          'CooperativeGesturesHandler.MacHelpText': t('withKey', { key: '⌘' }),
        }}
        onMoveStart={(event) => event.originalEvent && setMovedOn(subject)}
        cursor={onTap && 'crosshair'}
        onClick={({ lngLat }) => onTap?.({ latitude: lngLat.lat, longitude: lngLat.wrap().lng })}
        onResize={frame}
        onMoveEnd={tidy}
        // A map cannot be turned by accident: bearings are read against its top.
        onLoad={({ target }) => {
          target.touchZoomRotate.disableRotation();
          target.keyboard.disableRotation();
        }}
        {...options}
      >
        <Source id={SHAPES_SOURCE} type="geojson" data={shapes}>
          {shapeLayers(scheme).map((layer) => (
            <Layer key={layer.id} {...layer} />
          ))}
        </Source>
        {overlay && (
          <Source
            id="overlay"
            type="raster"
            tiles={[overlay.url]}
            tileSize={256}
            maxzoom={overlay.maxZoom}
          >
            <Layer
              id="overlay"
              type="raster"
              beforeId={shapeLayers(scheme)[0].id}
              paint={{ 'raster-fade-duration': 0 }}
            />
          </Source>
        )}
        <Markers scene={scene} Marker={Marker} />
        <ScaleControl position="bottom-left" />
      </Map>
      <Legend scene={scene} shapes={shapes} scheme={scheme} />
      <ActionIcon.Group orientation="vertical" className={`${classes.controls} screen-only`}>
        {control(t('zoomIn'), Plus, zoomBy(1))}
        {control(t('zoomOut'), Minus, zoomBy(-1))}
        {control(t('recentre'), Scan, () => setMovedOn(null))}
      </ActionIcon.Group>
    </div>
  );
}

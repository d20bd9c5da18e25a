import type { MapSettings } from '@veille406/contracts';
import { MapPinOff } from 'lucide-react';
import dynamic from 'next/dynamic';
import { Component, useState, type ReactNode } from 'react';
import { useApi } from '../api/hooks.ts';
import { useWording } from '../language/language.ts';
import { Empty, Hint } from '../ui/layout.tsx';
import classes from './map.module.css';
import type { Scene } from './scene.ts';
import { mapWording } from './wording.ts';

function Waiting(): ReactNode {
  const t = useWording(mapWording);
  return (
    <div className={classes.message}>
      <Hint>{t('loading')}</Hint>
    </div>
  );
}

// The map's code is many times the size of the page's, so nothing waits for it.
const MapLibreMap = dynamic(() => import('./maplibre.tsx'), { ssr: false, loading: Waiting });
const MapboxMap = dynamic(() => import('./mapbox.tsx'), { ssr: false, loading: Waiting });

/** Whatever befalls the map must not take the alert down with it. */
class Contained extends Component<
  { fallback: ReactNode; children: ReactNode },
  { failed: boolean }
> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    return this.state.failed ? this.props.fallback : this.props.children;
  }
}

/** The map that comes with the dashboard needs neither a session nor a link. */
const BUNDLED: MapSettings = { mapboxToken: null, tiles: null, pmtilesUrl: null };

/** `settings` is for a page with no session, which cannot ask the hub for them. */
type MapProps = Scene & { settings?: MapSettings };

export function MapView({ settings: given, ...scene }: MapProps): ReactNode {
  const t = useWording(mapWording);
  const asked = useApi('getMapSettings', {}, { enabled: !given });
  const settings = given ?? asked.data ?? (asked.errorUpdateCount > 0 ? BUNDLED : undefined);
  const [mapboxFailed, setMapboxFailed] = useState(false);
  const [failed, setFailed] = useState(false);

  const unavailable = (
    <div className={classes.message}>
      <Empty icon={MapPinOff} title={t('unavailable')} hint={t('unavailableHint')} />
    </div>
  );
  const map =
    settings &&
    (settings.mapboxToken && !mapboxFailed ? (
      <MapboxMap
        scene={scene}
        token={settings.mapboxToken}
        onFailure={() => setMapboxFailed(true)}
      />
    ) : (
      <MapLibreMap scene={scene} settings={settings} onFailure={() => setFailed(true)} />
    ));

  return (
    <div className={classes.frame}>
      <Contained fallback={unavailable}>{failed ? unavailable : (map ?? <Waiting />)}</Contained>
    </div>
  );
}

/** A map among a page's panels. */
export function MapPanel(scene: MapProps): ReactNode {
  return (
    <div className={classes.inset}>
      <MapView {...scene} />
    </div>
  );
}

import { statfsSync } from 'node:fs';
import type { StationConfig } from '../../station/config/schema.ts';
import type { StationReport } from '../../station/station.ts';
import { remedyFor, type Finding } from './finding.ts';

const LEAST_FREE_MEGABYTES = 100;

export function checkGps({ status, gpsInput }: StationReport): Finding {
  const check = 'GPS';
  const { state = 'absent', satellites = '?' } = status.gps ?? {};
  if (state === 'absent') return { check, verdict: 'ok', found: 'none configured' };
  if (state === 'fix') return { check, verdict: 'ok', found: `fix, ${satellites} satellites` };
  if (state === 'searching') {
    const fix = 'Give its antenna a view of the sky; a first fix can take 15 minutes.';
    return { check, verdict: 'warning', found: `no fix, ${satellites} satellites`, fix };
  }
  if (gpsInput?.state === 'failed') {
    return {
      check,
      verdict: 'failed',
      found: `${gpsInput.detail}`,
      fix: remedyFor(gpsInput.detail),
    };
  }
  const fix =
    'Check its cable, and "baud" if it is set. With gpsd, check DEVICES in /etc/default/gpsd.';
  return { check, verdict: 'failed', found: 'nothing readable is coming', fix };
}

export function checkClock({ status }: StationReport): Finding {
  const { time, timeSource, timeUncertaintyMs } = status;
  if (timeSource === 'none') {
    return {
      check: 'clock',
      verdict: 'warning',
      found: `${time}, set by neither GPS nor NTP; the hub will estimate its error`,
      fix: 'Add a GPS, or run: sudo timedatectl set-ntp true. If something else keeps it right, set "systemClock": "trusted".',
    };
  }
  const found = `${time} from ${timeSource?.toUpperCase()}, within ${timeUncertaintyMs} ms`;
  return { check: 'clock', verdict: 'ok', found };
}

export function checkDirectionFinder({ directionFinder }: StationReport): Finding[] {
  if (!directionFinder) return [];
  const check = 'direction finder';
  const { state, detail, readings } = directionFinder;
  if (state === 'failed') {
    return [{ check, verdict: 'failed', found: `${detail}`, fix: remedyFor(detail) }];
  }
  if (readings > 0) return [{ check, verdict: 'ok', found: `${readings} readings so far` }];
  const fix = 'Give it a signal. If it still says nothing, check "baud" and its Agrelo output.';
  return [{ check, verdict: 'warning', found: 'no reading yet', fix }];
}

export function checkLink({ link }: StationReport): Finding[] {
  if (!link) return [{ check: 'broker', verdict: 'ok', found: 'none configured: on site only' }];
  const reached: Finding = { check: 'broker', verdict: 'ok', found: `${link.address} answers` };
  if (link.isUp) return [reached, { check: 'credentials', verdict: 'ok', found: 'accepted' }];

  const { kind, cause = 'no answer yet' } = link.fault ?? {};
  if (kind === 'credentials') {
    const fix =
      'The station is unknown or revoked, or its password was renewed. Get a new config from the hub.';
    return [reached, { check: 'credentials', verdict: 'failed', found: cause, fix }];
  }
  const fix =
    kind === 'certificate'
      ? 'Check this computer\'s date, that mqtt.url names the host of the certificate, and "mqtt.ca" if the hub has its own.'
      : 'Check the network, the scheme and port of mqtt.url, and that the hub listens on more than loopback (--host).';
  return [{ check: 'broker', verdict: 'failed', found: `${link.address}: ${cause}`, fix }];
}

export function checkStorage({ status }: StationReport, { dataFolder }: StationConfig): Finding {
  const { bavail, bsize } = statfsSync(dataFolder);
  const freeMegabytes = Math.round((bavail * bsize) / 1e6);
  const { spoolDepth = 0, spoolDropped = 0 } = status;
  const found = `${freeMegabytes} MB free in ${dataFolder}, ${spoolDepth} waiting, ${spoolDropped} dropped`;
  if (freeMegabytes < LEAST_FREE_MEGABYTES) {
    return { check: 'storage', verdict: 'warning', found, fix: 'Free some room on this disk.' };
  }
  return spoolDropped > 0
    ? { check: 'storage', verdict: 'warning', found, fix: 'Raise "spoolLimit".' }
    : { check: 'storage', verdict: 'ok', found };
}

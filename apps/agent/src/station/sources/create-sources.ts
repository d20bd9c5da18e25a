import { createReceiver, RAW_FORMATS, type StreamFormat } from '@veille406/modem';
import type { SourceOfType } from '../config/devices.ts';
import { roleOf } from '../config/roles.ts';
import type { NamedSource, StationConfig } from '../config/schema.ts';
import { InputError, messageOf } from '../../base/errors.ts';
import { ReferenceRadio } from '../excursions/reference-radio.ts';
import type { Tuner } from '../excursions/tuner.ts';
import { udpFeed } from '../feeds/network.ts';
import { HomingWatch } from '../homing/homing-watch.ts';
import type { Log } from '../../base/log.ts';
import { dongleFeed, dongleFormat, type Dongle } from './dongle.ts';
import { driverFeed } from './driver-messages.ts';
import { F6hccSource } from './f6hcc-source.ts';
import { LiveSource, type LiveSetup } from './live-source.ts';
import { noiseFileOf } from './noise-watch.ts';
import { RelayedSource } from './relayed-source.ts';
import type { Source } from './source.ts';

type SampleSource = Exclude<NamedSource, { type: 'f6hcc' }>;
type Radio = Pick<LiveSetup, 'feed' | 'format' | 'referenceRadio'>;

export function createSources(station: StationConfig, log: Log): Source[] {
  return station.sources.map((config, index) => {
    try {
      const source =
        config.type === 'f6hcc' ? new F6hccSource(config, log) : liveSourceOf(config, station, log);
      return roleOf(config) === 'relay' ? new RelayedSource(source) : source;
    } catch (error) {
      throw new InputError(`sources.${index}: ${messageOf(error)}`);
    }
  });
}

function liveSourceOf(config: SampleSource, station: StationConfig, log: Log): Source {
  const role = roleOf(config);
  const { feed, format, referenceRadio } = radioOf(config);
  const setup: LiveSetup = {
    name: config.name,
    type: config.type,
    feed,
    format,
    referenceRadio,
    options: {
      watchHz: format.signal === 'iq' ? config.frequencyHz : undefined,
      reportFaint: reportsFaint(station) && !role,
    },
    noiseFile: noiseFileOf(station.dataFolder, {
      ...config,
      secondGeneration: undefined,
      timingReference: undefined,
    }),
    squelch: 'squelch' in config && config.squelch,
    secondGeneration: 'secondGeneration' in config && config.secondGeneration,
    keepsExcerpts: station.captureMegabytes > 0 && !role,
  };
  const isSquelched = (): boolean => setup.squelch && source.state === 'running';
  if (role === 'homing') setup.homing = new HomingWatch(config.name, format, isSquelched);
  else createReceiver(format, setup.options);
  const source = new LiveSource(setup, log);
  return source;
}

/** Only a hub can make anything of a faint burst. */
export function reportsFaint({ mqtt, faintPerHour }: StationConfig): boolean {
  return mqtt !== undefined && faintPerHour > 0;
}

function radioOf(config: SampleSource): Radio {
  switch (config.type) {
    case 'rtl-sdr':
    case 'rtl-tcp':
      return dongleRadio(config);
    case 'sound-card': {
      // Its warnings are read, so they must not be translated.
      const feed = driverFeed(arecordCommand(config), { env: { ...process.env, LC_ALL: 'C' } });
      return { feed, format: audioFormat(config) };
    }
    case 'udp':
      return { feed: udpFeed(config), format: audioFormat(config) };
    case 'command': {
      const raw = RAW_FORMATS[config.format];
      const centreHz = config.centreHz ?? (raw.signal === 'audio' ? config.frequencyHz : undefined);
      const format = { ...raw, sampleRateHz: config.rateHz, centreHz };
      return { feed: driverFeed(config.command), format };
    }
  }
}

function dongleRadio(config: Dongle): Radio {
  const format = dongleFormat(config);
  if (!config.timingReference) return { feed: dongleFeed(config), format };
  const tuner: Tuner = {};
  const referenceRadio = new ReferenceRadio(config.timingReference, format, tuner);
  return { feed: dongleFeed(config, tuner), format, referenceRadio };
}

function audioFormat(config: SourceOfType<'sound-card' | 'udp'>): StreamFormat {
  const { channels, rateHz, frequencyHz } = config;
  return { ...RAW_FORMATS.s16, channels, sampleRateHz: rateHz, centreHz: frequencyHz };
}

export function arecordCommand({ device, channels, rateHz }: SourceOfType<'sound-card'>): string[] {
  const flags = { device, 'file-type': 'raw', format: 'S16_LE', channels, rate: rateHz };
  return ['arecord', ...Object.entries(flags).map(([flag, is]) => `--${flag}=${is}`)];
}

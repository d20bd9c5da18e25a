import type { LineInputConfig } from '../config/devices.ts';
import type { CloseFeed, Feed } from '../feeds/feed.ts';
import { lineFeed } from '../feeds/lines.ts';
import { serialFeed } from '../feeds/serial.ts';
import { parseNmea } from '../../nmea/nmea.ts';

const USUAL_BAUDS = [9600, 4800, 38_400];
/** A receiver speaks at least every two seconds. */
const TRY_EACH_MS = 2500;
const KEPT_CHARACTERS = 200;

/** A GPS's lines. On a serial port with no `baud`, the usual speeds are tried until one fits. */
export function nmeaFeed(config: LineInputConfig): Feed {
  const { device, baud } = config;
  if (!device || baud) return lineFeed(config, USUAL_BAUDS[0]);

  let tries = 0;
  return (sink) => {
    let timer: NodeJS.Timeout | undefined;
    let isClosed = false;

    const open = (): CloseFeed => {
      let text = '';
      let state: 'trying' | 'fits' | 'given-up' = 'trying';
      const tryNext = (): void => {
        state = 'given-up';
        tries += 1;
        current = current.then((close) => close()).then(() => (isClosed ? noPort : open()));
      };
      return serialFeed(
        device,
        USUAL_BAUDS[tries % USUAL_BAUDS.length],
      )({
        troubled: (trouble) => sink.troubled(trouble),
        opened() {
          if (!isClosed) timer = setTimeout(tryNext, TRY_EACH_MS);
        },
        data(bytes) {
          if (state === 'trying') {
            text = text.slice(-KEPT_CHARACTERS) + Buffer.from(bytes).toString('latin1');
            if (!text.split(/[\r\n]/).some(parseNmea)) return;
            state = 'fits';
            clearTimeout(timer);
          }
          if (state === 'fits') sink.data(bytes);
        },
        ended(reason) {
          if (state !== 'given-up') sink.ended(reason);
        },
      });
    };

    let current = Promise.resolve(open());
    return async () => {
      isClosed = true;
      clearTimeout(timer);
      await (
        await current
      )();
    };
  };
}

const noPort: CloseFeed = async () => undefined;

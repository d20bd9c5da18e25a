// Listens for homing signals in a recording, beside the 406 MHz receivers and apart from them.
import {
  bytesPerSecond,
  createHomingReceiver,
  holdsHomingChannel,
  HomingTracker,
  type HomingReceiver,
  type HomingSignal,
  type StreamFormat,
} from '@veille406/modem';

/** A recording of unknown frequency is most likely of 406 MHz, and is not slowed for longer. */
const BLIND_SECONDS = 60;

export class HomingSearch {
  private readonly tracker = new HomingTracker();
  private receiver: HomingReceiver | undefined;
  private seconds = 0;
  private hasFound = false;

  constructor(private readonly format: StreamFormat) {
    if (format.centreHz === undefined || holdsHomingChannel(format)) {
      this.receiver = createHomingReceiver(format);
    }
  }

  /** Gives the signals that have ended. `hasFrames` says that it has proved to be of 406 MHz. */
  push(samples: Uint8Array, hasFrames: boolean): HomingSignal[] {
    const { tracker, format } = this;
    for (const look of this.receiver?.push(samples) ?? []) {
      tracker.add(look);
      this.hasFound ||= look.sightings.length > 0;
    }
    this.seconds += samples.length / bytesPerSecond(format);
    const isInVain = !this.hasFound && (hasFrames || this.seconds > BLIND_SECONDS);
    if (isInVain && format.centreHz === undefined) this.receiver = undefined;
    return tracker.takeEnded(this.seconds);
  }

  flush(): HomingSignal[] {
    for (const look of this.receiver?.flush() ?? []) this.tracker.add(look);
    return this.tracker.takeEnded(Infinity);
  }
}

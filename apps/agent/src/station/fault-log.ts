import type { Language } from '@veille406/beacon';
import { describeFault, type StationFault } from '@veille406/contracts';
import { sayIn } from '../base/language.ts';
import type { Log } from '../base/log.ts';
import { steadyMs } from '../base/steady.ts';
import { describeLink, type LinkFault } from './uplink/link-fault.ts';

/** A level that sits at its limit must not fill the log. */
const OVER_AFTER_MS = 30_000;

/** Writes each fault once, with its remedy, and again when it is over. */
export class FaultLog {
  private readonly standing = new Map<string, { cause: string; seenAtMs: number }>();

  constructor(
    private readonly language: Language,
    private readonly log: Log,
  ) {}

  update(faults: StationFault[], link: LinkFault | undefined): void {
    const say = sayIn(this.language);
    const note = (key: string, cause: string, remedy: string): void => {
      if (!this.standing.has(key)) this.log.warn(`${cause} ${remedy}`);
      this.standing.set(key, { cause, seenAtMs: steadyMs() });
    };
    for (const fault of faults.filter(({ code }) => code !== 'source-starting')) {
      const { cause, remedy } = describeFault(fault, this.language);
      note(
        `${fault.code} ${fault.source}`,
        fault.source ? `[${fault.source}] ${cause}` : cause,
        remedy,
      );
    }
    if (link) {
      const { cause, remedy } = describeLink(link, say);
      note(link.kind, cause, remedy);
    }
    for (const [key, { cause, seenAtMs }] of this.standing) {
      if (steadyMs() - seenAtMs < OVER_AFTER_MS) continue;
      this.standing.delete(key);
      this.log.info(say(`no longer so: ${cause}`, `ce n’est plus le cas : ${cause}`));
    }
  }
}

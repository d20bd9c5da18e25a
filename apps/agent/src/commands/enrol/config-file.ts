import { decodeText } from '@veille406/beacon';
import { randomBytes } from 'node:crypto';
import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { InputError, messageOf } from '../../base/errors.ts';
import { parseConfig } from '../../station/config/load.ts';
import type { StationConfig } from '../../station/config/schema.ts';
import { keysOf, withKeys, withoutKey } from './config-text.ts';
import type { Words } from './wording.ts';

const EMPTY = '{\n}\n';

/** The config that is being written, with the files that enrolling keeps beside it. */
export class ConfigFile {
  readonly previousPath: string;
  /** Null if there was a file, but not one that a station could run on. */
  readonly earlier?: StationConfig | null;
  private readonly earlierBytes?: Buffer;
  private text = EMPTY;

  /** `group` may read it, beside its owner. */
  constructor(
    readonly path: string,
    private readonly group: number | undefined,
    private readonly words: Words,
  ) {
    this.previousPath = `${path}.previous`;
    if (!existsSync(path)) return;
    this.earlierBytes = this.explaining(() => readFileSync(path));
    try {
      const text = decodeText(this.earlierBytes).replace(/^[\t \u00a0]+/gm, (indent) =>
        indent.replaceAll('\u00a0', ' '),
      );
      this.earlier = parseConfig(text, dirname(path));
      this.text = text;
    } catch {
      this.earlier = null;
    }
  }

  get config(): StationConfig {
    return parseConfig(this.text, dirname(this.path));
  }

  has(key: keyof StationConfig): boolean {
    return keysOf(this.text).includes(key);
  }

  /** This computer's own secret. Writing it shows, before the link is used, that we can write. */
  enrolmentKey(): string {
    return this.explaining(() => {
      const made = mkdirSync(dirname(this.path), { recursive: true });
      if (made) chmodSync(made, 0o755);
      const path = `${this.path}.key`;
      const key =
        (existsSync(path) && readFileSync(path, 'utf8')) || randomBytes(32).toString('hex');
      replace(path, key);
      return key;
    });
  }

  /** Keeps a copy of the earlier file, unless this changes nothing in it. Says whether it did. */
  enrol(values: { id: string }): boolean {
    const { earlierBytes } = this;
    // Another station stands somewhere else.
    if (this.earlier?.id !== values.id) this.text = withoutKey(this.text, 'position');
    const isCopied = earlierBytes !== undefined && withKeys(this.text, values) !== this.text;
    if (isCopied) this.explaining(() => replace(this.previousPath, earlierBytes));
    this.set(values);
    return isCopied;
  }

  set(values: object): void {
    this.text = withKeys(this.text, values);
    this.explaining(() => replace(this.path, this.text, this.group));
  }

  private explaining<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw new InputError(this.words.cannotWrite(this.path, messageOf(error)));
    }
  }
}

/** Whole or not at all, whenever the power is cut. A file that was there keeps its owner. */
function replace(path: string, content: string | Buffer, group?: number): void {
  const old = statSync(path, { throwIfNoEntry: false });
  const target = old ? realpathSync(path) : path;
  const draft = `${target}.new`;
  writeFileSync(draft, content, { mode: 0o600, flush: true });
  if (process.getuid?.() === 0) chownSync(draft, old?.uid ?? 0, group ?? old?.gid ?? 0);
  chmodSync(draft, group !== undefined ? 0o640 : (old?.mode ?? 0o600) & 0o660);
  renameSync(draft, target);
}

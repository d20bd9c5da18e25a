export interface Log {
  info(message: string): void;
  warn(message: string): void;
}

const REPEAT_AFTER_MS = 3_600_000;
const REMEMBERED_WARNINGS = 100;

/** Text from a device or the hub must not move the cursor or forge a line. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ').trim();
}

/** A fault that lasts all winter is written once an hour, or again after other news. */
export function createLog(write: (line: string) => void): Log {
  const warnedAtMs = new Map<string, number>();
  const print = (text: string): void =>
    write(`${new Date().toISOString().slice(0, 19)}Z ${printable(text)}\n`);
  return {
    info(message) {
      warnedAtMs.clear();
      print(message);
    },
    warn(message) {
      const nowMs = performance.now();
      if (nowMs - (warnedAtMs.get(message) ?? -Infinity) < REPEAT_AFTER_MS) return;
      if (warnedAtMs.size >= REMEMBERED_WARNINGS) warnedAtMs.clear();
      warnedAtMs.set(message, nowMs);
      print(`warning: ${message}`);
    },
  };
}

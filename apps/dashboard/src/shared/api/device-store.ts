/* What this browser keeps between visits. A private window or a full disk may refuse to keep anything. */

const PREFIX = 'veille406.';

export function storedKeys(group: string): string[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX + group))
      .map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}

export function readStored<Value>(key: string): Value | null {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null') as Value | null;
  } catch {
    return null;
  }
}

/** Null erases. False if the browser refused. */
export function store(key: string, value: unknown): boolean {
  try {
    if (value === null) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

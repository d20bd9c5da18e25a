export interface AgreloReading {
  /** Clockwise from the direction finder's own zero. */
  degrees: number;
  /** 0 (worst) to 9. Some direction finders send none. */
  quality?: number;
}

const READING = /%(\d{3}(?:\.\d)?)(?:\/(\d))?\s*$/g;
const TIGHT_READING = /%(\d{3})\/(\d)/g;
const MAX_SENTENCE_CHARACTERS = 120;

/**
 * Parts the Agrelo readings (`%bbb/q`) of a serial line from the NMEA that shares it. A reading
 * may fall in the middle of a sentence, with or without its own line end.
 */
export class AgreloSplitter {
  private interrupted = '';

  split(line: string): { readings: AgreloReading[]; sentence: string | null } {
    const readings: AgreloReading[] = [];
    const extract = (_: string, degrees: string, quality: string | undefined): string => {
      // 999 and the like mean "no signal".
      if (+degrees <= 360)
        readings.push({ degrees: +degrees, quality: quality ? +quality : undefined });
      return '';
    };
    // Alone on its line a reading may be loosely written; inside a sentence only the full form is safe.
    const isAlone = /^\s*%[\d./]+\s*$/.test(line);
    const rest = line.replace(isAlone ? READING : TIGHT_READING, extract).trim();
    const joined = rest.includes('$') ? rest.slice(rest.lastIndexOf('$')) : this.interrupted + rest;

    const isWhole = /\*[\dA-Fa-f]{2}$/.test(joined);
    const mayGoOn = !isWhole && joined.startsWith('$') && joined.length < MAX_SENTENCE_CHARACTERS;
    this.interrupted = mayGoOn ? joined : '';
    return { readings, sentence: isWhole ? joined : null };
  }
}

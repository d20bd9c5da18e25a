import type { Language } from '@veille406/beacon';
import { LOCALES } from './translate.ts';

type Instant = string | number;

/** Quantities and times as one language writes them. */
export interface Formats {
  number(value: number, decimals?: number): string;
  distance(metres: number): string;
  bearing(degrees: number): string;
  frequency(hertz: number): string;
  /** C/N0, which some sources do not measure. */
  strength(cn0DbHz: number | null): string | null;
  duration(seconds: number): string;
  utcDay(at: Instant): string;
  utcDate(at: Instant): string;
  /** The time of day, and the date too when it is not the UTC one. */
  localTime(at: Instant): string;
}

export function utcTime(at: Instant): string {
  return new Date(at).toISOString().slice(11, 19);
}

const unit = (value: string | number, symbol: string): string => `${value}\u00a0${symbol}`;

function createFormats(language: Language): Formats {
  const locale = LOCALES[language];
  const day = { day: 'numeric', month: 'short' } as const;
  const clock = { hour: '2-digit', minute: '2-digit' } as const;
  const utcDay = new Intl.DateTimeFormat(locale, { ...day, timeZone: 'UTC' });
  const utcDate = new Intl.DateTimeFormat(locale, { ...day, year: 'numeric', timeZone: 'UTC' });
  const localClock = new Intl.DateTimeFormat(locale, clock);
  const localDayAndClock = new Intl.DateTimeFormat(locale, { ...day, ...clock });
  const byDecimals: Intl.NumberFormat[] = [];
  const number = (value: number, decimals = 0): string => {
    byDecimals[decimals] ??= new Intl.NumberFormat(locale, {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
    return byDecimals[decimals].format(value);
  };

  return {
    number,
    distance: (metres) =>
      metres < 999.5
        ? unit(number(metres), 'm')
        : unit(number(metres / 1000, metres < 100_000 ? 1 : 0), 'km'),
    bearing: (degrees) => `${String((Math.round(degrees) + 360) % 360).padStart(3, '0')}°`,
    frequency: (hertz) => unit(number(hertz / 1e6, 4), 'MHz'),
    // The word joiner keeps a line from breaking at the hyphen.
    strength: (cn0DbHz) => (cn0DbHz === null ? null : unit(number(cn0DbHz), 'dB-\u2060Hz')),
    duration: (exactSeconds) => {
      const seconds = Math.max(0, Math.round(exactSeconds));
      const minutes = Math.floor(seconds / 60);
      const hours = Math.floor(minutes / 60);
      if (seconds < 120) return unit(seconds, 's');
      if (minutes < 60) return unit(minutes, 'min');
      if (hours >= 48) return unit(Math.floor(hours / 24), language === 'fr' ? 'j' : 'd');
      return minutes % 60 ? `${unit(hours, 'h')} ${unit(minutes % 60, 'min')}` : unit(hours, 'h');
    },
    utcDay: (at) => utcDay.format(new Date(at)),
    utcDate: (at) => utcDate.format(new Date(at)),
    localTime: (at) => {
      const date = new Date(at);
      return (date.getDate() === date.getUTCDate() ? localClock : localDayAndClock).format(date);
    },
  };
}

const formats: Partial<Record<Language, Formats>> = {};

export function formatsFor(language: Language): Formats {
  return (formats[language] ??= createFormats(language));
}

import { GPS, type GGAQuality, type FAAMode, type NMEA } from 'gps';
import { finite, positionOf, type GpsReport } from './gps-report.ts';

export const DAY_MS = 86_400_000;

/** Dead reckoning, manual entry and simulation are not measurements. */
const UNMEASURED: (GGAQuality | FAAMode)[] = [
  'estimated',
  'manual',
  'manual input',
  'simulated',
  'not valid',
];

/**
 * Reads a GGA, RMC, ZDA or HDT sentence from any talker. Gives an empty report for another sound
 * sentence, and null for anything else, a missing or wrong checksum included.
 */
export function parseNmea(line: string): GpsReport | null {
  const sentence = parseSentence(line.slice(Math.max(0, line.lastIndexOf('$'))).trim());
  if (!sentence) return null;
  const fields = sentence.raw.split(/[,*]/);

  switch (sentence.type) {
    case 'GGA': {
      const satellites = finite(sentence.satellites);
      if (!sentence.quality || UNMEASURED.includes(sentence.quality)) {
        return { hasFix: false, satellites };
      }
      const ms = finite(sentence.time?.getTime());
      return {
        hasFix: true,
        satellites,
        timeOfDayMs: ms === undefined ? undefined : ms % DAY_MS,
        position: positionOf(sentence.lat, sentence.lon),
        altitudeMetres: finite(sentence.alt),
      };
    }
    case 'RMC':
      if (sentence.status !== 'active' || (sentence.faa && UNMEASURED.includes(sentence.faa))) {
        return { hasFix: false };
      }
      return {
        hasFix: true,
        // The library fills an empty date from the system clock, the very thing we doubt.
        utcMs: /^\d{6}$/.test(fields[9]) ? finite(sentence.time?.getTime()) : undefined,
        position: positionOf(sentence.lat, sentence.lon),
        speedKmPerHour: finite(sentence.speed),
        courseDegrees: finite(sentence.track),
      };
    case 'ZDA':
      return /^\d{8}$/.test(fields.slice(2, 5).join(''))
        ? { utcMs: finite(sentence.time?.getTime()) }
        : {};
    case 'HDT':
      return { headingDegrees: finite(sentence.heading) };
    default:
      return {};
  }
}

function parseSentence(text: string): NMEA | null {
  try {
    const sentence = GPS.Parse(text);
    return sentence && sentence.valid ? sentence : null;
  } catch {
    return null;
  }
}

import { finite, positionOf, type GpsReport } from '../../nmea/gps-report.ts';

export const GPSD_WATCH = '?WATCH={"enable":true,"json":true};\n';

const MODE_2D_FIX = 2;
/** Dead reckoning alone, and simulation. */
const UNMEASURED_STATUSES = [5, 8];

/** Reads one line of gpsd's protocol (gpsd_json(5)); null unless it comes from a receiver. */
export function parseGpsd(line: string): GpsReport | null {
  let report: Record<string, unknown> | null;
  try {
    report = JSON.parse(line) as typeof report;
  } catch {
    return null;
  }
  if (report?.class === 'SKY') {
    const seen = Array.isArray(report.satellites) ? report.satellites : undefined;
    return { satellites: finite(report.uSat) ?? seen?.filter((each) => each?.used).length };
  }
  if (report?.class === 'ATT') return { headingDegrees: finite(report.heading) };
  if (report?.class !== 'TPV') return null;

  const isMeasured = !UNMEASURED_STATUSES.includes(Number(report.status));
  if (!(Number(report.mode) >= MODE_2D_FIX && isMeasured)) return { hasFix: false };
  const metresPerSecond = finite(report.speed);
  return {
    hasFix: true,
    utcMs: typeof report.time === 'string' ? finite(Date.parse(report.time)) : undefined,
    position: positionOf(report.lat, report.lon),
    altitudeMetres: finite(report.altMSL ?? report.alt),
    speedKmPerHour: metresPerSecond === undefined ? undefined : metresPerSecond * 3.6,
    courseDegrees: finite(report.track),
  };
}

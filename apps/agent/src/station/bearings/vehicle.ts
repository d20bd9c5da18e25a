import type { Position } from '@veille406/beacon';
import type { GpsReport } from '../../nmea/gps-report.ts';

const FRESH_MS = 3000;
/** Below this speed a GPS's course is mostly noise. */
const MOVING_KM_PER_HOUR = 5;
/** A vehicle that stopped within this distance of its last good course still points that way. */
const STOPPING_METRES = 15;
const METRES_PER_DEGREE = 111_200;

interface Timed<Value> {
  value: Value;
  atMs: number;
}

/** Where a vehicle is and which way it points, from its compass or else its course. */
export class Vehicle {
  private compass: Timed<number> | undefined;
  private fix: Timed<Position> | undefined;
  private course: { degrees: number; at: Position } | undefined;

  take(report: GpsReport, atMs: number): void {
    const { headingDegrees, position, courseDegrees, speedKmPerHour = 0 } = report;
    if (headingDegrees !== undefined) this.compass = { value: headingDegrees, atMs };
    // It may turn unseen in a tunnel.
    if (report.hasFix === false) this.course = this.fix = undefined;
    if (!position) return;
    this.fix = { value: position, atMs };
    if (courseDegrees !== undefined && speedKmPerHour >= MOVING_KM_PER_HOUR) {
      this.course = { degrees: courseDegrees, at: position };
    } else if (report.speedKmPerHour !== undefined && this.hasCrept(position)) {
      this.course = undefined;
    }
  }

  positionAt(atMs: number): Position | undefined {
    return fresh(this.fix, atMs);
  }

  headingAt(atMs: number): number | undefined {
    return fresh(this.compass, atMs) ?? (this.positionAt(atMs) && this.course?.degrees);
  }

  private hasCrept({ latitude, longitude }: Position): boolean {
    if (!this.course) return false;
    const north = latitude - this.course.at.latitude;
    const east = (longitude - this.course.at.longitude) * Math.cos((latitude * Math.PI) / 180);
    return Math.hypot(north, east) * METRES_PER_DEGREE > STOPPING_METRES;
  }
}

function fresh<Value>(timed: Timed<Value> | undefined, atMs: number): Value | undefined {
  return timed && atMs - timed.atMs < FRESH_MS ? timed.value : undefined;
}

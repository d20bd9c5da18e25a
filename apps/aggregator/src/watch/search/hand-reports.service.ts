import { BadRequestException, ConflictException, Injectable } from '@nestjs/common';
import { parseFrameText } from '@veille406/beacon';
import type { HandReport, Incident, RoutePart } from '@veille406/contracts';
import { isUnheard, openByHand, readFrame } from '@veille406/tracking';
import { tellOfReport, withIdentity, withReport } from '@veille406/tracking';
import type { FrameReading, Reported, TrackedIncident } from '@veille406/tracking';
import { randomUUID } from 'node:crypto';
import type { Transaction } from '../../platform/database/database.ts';
import { Announcer, coordinates } from '../incidents/announcer.ts';
import { HandlingService } from '../incidents/handling.service.ts';
import { IncidentsService } from '../incidents/incidents.service.ts';
import { Tracker } from '../incidents/tracker.ts';
import { TrackingRepository } from '../incidents/tracking.repository.ts';

function readBeacon(text: string): FrameReading {
  const { frames, problems } = parseFrameText(text);
  if (problems.length > 0) throw new BadRequestException(`beacon: ${problems[0].message}`);
  // A whole frame says more than an ID, and a 23-digit ID more than its first 15.
  const readings = frames
    .map(({ hex, kind }) => readFrame(hex, { kind }))
    .sort((a, b) => b.frame.length - a.frame.length);
  if (readings.length === 0)
    throw new BadRequestException('beacon: There is no frame in this text.');
  if (readings.some(({ hexId }) => !readings[0].hexId.startsWith(hexId)))
    throw new BadRequestException('beacon: this text names more than one beacon');
  return readings[0];
}

function read({ name, beacon, position }: HandReport): Reported {
  if (!name && !beacon && !position)
    throw new BadRequestException('Give a name, a beacon or a position.');
  return { name, position, reading: beacon ? readBeacon(beacon) : undefined };
}

/** For the log, which is read in either language. */
function describe({ name, reading, position }: Reported): string {
  const place = position ?? reading?.position;
  return [name, reading?.hexId, place && coordinates(place)].filter(Boolean).join('; ');
}

/** Incidents that people open, and what they add to one from a rescue centre's call. */
@Injectable()
export class HandReportsService {
  constructor(
    private readonly handling: HandlingService,
    private readonly incidents: IncidentsService,
    private readonly tracking: TrackingRepository,
    private readonly tracker: Tracker,
    private readonly announcer: Announcer,
  ) {}

  open(
    { classification: asked, alertTeam, ...report }: RoutePart<'openIncident', 'body'>,
    by: string,
  ): Promise<Incident> {
    const reported = read(report);
    const classification = asked ?? (reported.reading?.isTestCoded ? 'exercise' : 'distress');
    return this.handling.inTurn(async (tx, at) => {
      const known =
        reported.reading && (await this.tracking.findOpenOf(tx, reported.reading.hexId));
      // An exercise, or bits that alerted nobody, must not swallow a call to the team.
      const isCovered =
        known &&
        known.evidence.verdict.classification === classification &&
        (!alertTeam || (known.alertedMs !== null && !known.silence));
      if (isCovered) return this.add(tx, known, reported, by, at);

      const { incident, events } = openByHand(
        randomUUID(),
        reported,
        { classification, alertTeam, by },
        at.getTime(),
      );
      const saved = await this.save(tx, incident, reported, by, at);
      await this.announcer.announce(tx, events, at);
      return saved;
    });
  }

  amend(id: string, report: HandReport, by: string): Promise<Incident> {
    const reported = read(report);
    return this.handling.inTurn(async (tx, at) => {
      const incident = await this.identify(tx, await this.handling.findOpen(tx, id), reported, at);
      return this.add(tx, incident, reported, by, at);
    });
  }

  /** The incident that stands for this one once it is known to be of the reported beacon. */
  private async identify(
    tx: Transaction,
    incident: TrackedIncident,
    { reading }: Reported,
    at: Date,
  ): Promise<TrackedIncident> {
    if (!reading || incident.evidence.hexId.startsWith(reading.hexId)) return incident;
    const awaitsIdentity = incident.report?.isOpenedByHand || incident.homing !== null;
    if (!awaitsIdentity || !isUnheard(incident))
      throw new ConflictException('A station has heard this beacon, so its ID cannot be changed.');
    const known = await this.tracking.findOpenOf(tx, reading.hexId);
    if (!known || known.id === incident.id) return withIdentity(incident, reading);
    await this.tracker.dissolve(tx, incident, known.id, at);
    return { ...known, report: incident.report, homing: known.homing ?? incident.homing };
  }

  private async add(
    tx: Transaction,
    known: TrackedIncident,
    reported: Reported,
    by: string,
    at: Date,
  ): Promise<Incident> {
    const { incident, events } = tellOfReport(known, withReport(known, reported, at.getTime()));
    const saved = await this.save(tx, incident, reported, by, at);
    await this.announcer.announce(tx, events, at);
    return saved;
  }

  private async save(
    tx: Transaction,
    incident: TrackedIncident,
    reported: Reported,
    by: string,
    at: Date,
  ): Promise<Incident> {
    await this.handling.record(tx, [incident], {
      action: 'reported',
      at,
      by,
      text: describe(reported),
    });
    return this.incidents.get(incident.id, tx);
  }
}

import { BadRequestException, Injectable, StreamableFile } from '@nestjs/common';
import {
  EXPORT_MEDIA_TYPES,
  type ExportFormat,
  type Reception,
  type RoutePart,
} from '@veille406/contracts';
import { Readable } from 'node:stream';
import { batchesOf, paced } from '../../platform/host/pace.ts';
import { IncidentsService } from '../incidents/incidents.service.ts';
import { csvHeading, csvRows } from './csv.ts';
import { geoJson, gpx, kml } from './map-formats.ts';
import { beaconPlace, INCIDENT_FACTS, nameOf, placesOf, type Place } from './places.ts';

const MOST_INCIDENTS = 10_000;
const MOST_RECEPTIONS = 200_000;
/** Few enough rows to be read and written in some milliseconds. */
const PAGE_SIZE = 100;

const MAP_FORMATS = { geojson: geoJson, kml, gpx };

const RECEPTION_COLUMNS: (keyof Reception)[] = [
  'time',
  'timeSource',
  'stationId',
  'letter',
  'hexId',
  'classification',
  'integrity',
  'frequencyHz',
  'cn0DbHz',
  'late',
  'frame',
  'receivedAt',
  'id',
  'relayed',
];

type Pages<T> = (page: {
  limit: number;
  cursor?: string;
}) => Promise<{ items: T[]; nextCursor: string | null }>;

async function* pagesUpTo<T>(most: number, advice: string, pages: Pages<T>): AsyncGenerator<T[]> {
  let cursor: string | undefined;
  let count = 0;
  do {
    const { items, nextCursor } = await pages({ limit: PAGE_SIZE, cursor });
    count += items.length;
    cursor = nextCursor ?? undefined;
    if (cursor && count >= most)
      throw new BadRequestException(`An export holds at most ${most} rows: ${advice}`);
    yield items;
  } while (cursor);
}

function* incidentsCsv(places: Place[]): Generator<string> {
  const columns = Object.keys(INCIDENT_FACTS);
  yield csvHeading(columns);
  const rows = places.map(({ facts }) => facts);
  for (const batch of batchesOf(rows, PAGE_SIZE)) yield csvRows(columns, batch);
}

/** The whole file is made before any of it is sent, so that a failure is never a file cut short. */
async function attachment(
  name: string,
  format: ExportFormat,
  pieces: Iterable<string>,
): Promise<StreamableFile> {
  const chunks: Buffer[] = [];
  for await (const piece of paced(pieces)) chunks.push(Buffer.from(piece));
  return new StreamableFile(Readable.from(paced(chunks)), {
    type: `${EXPORT_MEDIA_TYPES[format]}; charset=utf-8`,
    disposition: `attachment; filename="veille406-${name}.${format}"`,
    length: chunks.reduce((sum, { length }) => sum + length, 0),
  });
}

@Injectable()
export class ExportsService {
  constructor(private readonly incidents: IncidentsService) {}

  async many({
    format,
    ...filter
  }: RoutePart<'exportIncidents', 'query'>): Promise<StreamableFile> {
    const pages = pagesUpTo(MOST_INCIDENTS, 'narrow it with "from" and "to"', (page) =>
      this.incidents.list({ ...filter, ...page }),
    );
    const places: Place[] = [];
    for await (const page of paced(pages)) places.push(...page.map((one) => beaconPlace(one)));
    const write = format === 'csv' ? incidentsCsv : MAP_FORMATS[format];
    return attachment('incidents', format, write(places));
  }

  async one(incidentId: string, format: ExportFormat): Promise<StreamableFile> {
    const incident = await this.incidents.detail(incidentId);
    const name = nameOf(incident);
    if (format !== 'csv') return attachment(name, format, MAP_FORMATS[format](placesOf(incident)));
    const pages = pagesUpTo(MOST_RECEPTIONS, 'page through /api/v1/receptions instead', (page) =>
      this.incidents.listReceptions({ incidentId, ...page }),
    );
    const latestFirst: string[] = [];
    for await (const page of paced(pages))
      latestFirst.push(csvRows(RECEPTION_COLUMNS, page.reverse()));
    return attachment(name, format, [csvHeading(RECEPTION_COLUMNS), ...latestFirst.reverse()]);
  }
}

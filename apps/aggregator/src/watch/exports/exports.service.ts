import { BadRequestException, Injectable, StreamableFile } from '@nestjs/common';
import {
  EXPORT_MEDIA_TYPES,
  type ExportFormat,
  type Reception,
  type RoutePart,
} from '@veille406/contracts';
import { IncidentsService } from '../incidents/incidents.service.ts';
import { csv } from './csv.ts';
import { geoJson, gpx, kml } from './map-formats.ts';
import { beaconPlace, INCIDENT_FACTS, placesOf } from './places.ts';

const MOST_INCIDENTS = 10_000;
const MOST_RECEPTIONS = 200_000;
const PAGE_SIZE = 500;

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
];

type Pages<T> = (page: {
  limit: number;
  cursor?: string;
}) => Promise<{ items: T[]; nextCursor: string | null }>;

async function gather<T>(pages: Pages<T>, most: number, advice: string): Promise<T[]> {
  const all: T[] = [];
  let cursor: string | undefined;
  do {
    const { items, nextCursor } = await pages({ limit: PAGE_SIZE, cursor });
    all.push(...items);
    cursor = nextCursor ?? undefined;
    if (cursor && all.length >= most)
      throw new BadRequestException(`An export holds at most ${most} rows: ${advice}`);
  } while (cursor);
  return all;
}

function attachment(name: string, format: ExportFormat, content: string): StreamableFile {
  return new StreamableFile(Buffer.from(content), {
    type: `${EXPORT_MEDIA_TYPES[format]}; charset=utf-8`,
    disposition: `attachment; filename="veille406-${name}.${format}"`,
  });
}

@Injectable()
export class ExportsService {
  constructor(private readonly incidents: IncidentsService) {}

  async many({
    format,
    ...filter
  }: RoutePart<'exportIncidents', 'query'>): Promise<StreamableFile> {
    const incidents = await gather(
      (page) => this.incidents.list({ ...filter, ...page }),
      MOST_INCIDENTS,
      'narrow it with "from" and "to"',
    );
    const places = incidents.map((incident) => beaconPlace(incident));
    const content =
      format === 'csv'
        ? csv(
            Object.keys(INCIDENT_FACTS),
            places.map(({ facts }) => facts),
          )
        : MAP_FORMATS[format](places);
    return attachment('incidents', format, content);
  }

  async one(incidentId: string, format: ExportFormat): Promise<StreamableFile> {
    const incident = await this.incidents.detail(incidentId);
    if (format !== 'csv')
      return attachment(incident.hexId, format, MAP_FORMATS[format](placesOf(incident)));
    const receptions = await gather(
      (page) => this.incidents.listReceptions({ incidentId, ...page }),
      MOST_RECEPTIONS,
      'page through /api/v1/receptions instead',
    );
    return attachment(incident.hexId, format, csv(RECEPTION_COLUMNS, receptions.reverse()));
  }
}

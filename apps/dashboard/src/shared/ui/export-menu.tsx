import { Button, Menu } from '@mantine/core';
import type { ExportFormat } from '@veille406/contracts';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWording } from '../language/language.ts';
import { defineWording } from '../language/translate.ts';

const wording = defineWording({
  export: ['Export', 'Exporter'],
  csv: ['CSV, for a spreadsheet', 'CSV, pour un tableur'],
  gpx: ['GPX, for a GPS', 'GPX, pour un GPS'],
  kml: ['KML, for Google Earth', 'KML, pour Google Earth'],
  geojson: ['GeoJSON, for a GIS', 'GeoJSON, pour un SIG'],
});

const FORMATS: ExportFormat[] = ['csv', 'gpx', 'kml', 'geojson'];

export function ExportMenu({ urlFor }: { urlFor: (format: ExportFormat) => string }): ReactNode {
  const t = useWording(wording);
  return (
    <Menu position="bottom-end" shadow="md">
      <Menu.Target>
        <Button variant="default" leftSection={<Download size={16} />}>
          {t('export')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {FORMATS.map((format) => (
          <Menu.Item key={format} component="a" href={urlFor(format)} download>
            {t(format)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

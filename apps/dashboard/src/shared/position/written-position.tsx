import { Button, Group, Menu } from '@mantine/core';
import { formatPosition, POSITION_FORMATS, type Position } from '@veille406/beacon';
import { Navigation } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWording } from '../language/language.ts';
import { defineWording } from '../language/translate.ts';
import { CopyButton } from '../ui/copy.tsx';
import type { Fact } from '../ui/layout.tsx';

const wording = defineWording({
  decimal: ['Decimal', 'Décimal'],
  dms: ['DMS', 'DMS'],
  'degrees-minutes': ['Deg, min', 'Degrés, minutes'],
  utm: ['UTM', 'UTM'],
  maidenhead: ['Locator', 'Locator'],
  navigate: ['Open in navigation', 'Ouvrir dans un GPS'],
  deviceApp: ['This phone’s map app (Android)', 'Application de cartes (Android)'],
});

/** The position in each format that has a way to write it, with a button to copy it. */
export function useWrittenPosition(position: Position | null): Fact[] {
  const t = useWording(wording);
  if (!position) return [];
  return POSITION_FORMATS.map((format) => {
    const text = formatPosition(position, format);
    return [
      t(format),
      text && (
        <Group justify="space-between" gap={4} wrap="nowrap" my={-3}>
          {text}
          <CopyButton what={t(format)} text={text} />
        </Group>
      ),
    ];
  });
}

export function NavigationMenu({ position }: { position: Position }): ReactNode {
  const t = useWording(wording);
  const [latitude, longitude] = [position.latitude.toFixed(5), position.longitude.toFixed(5)];
  const pair = `${latitude},${longitude}`;
  const links = [
    [t('deviceApp'), `geo:${pair}?q=${pair}`],
    ['Google Maps', `https://www.google.com/maps/dir/?api=1&destination=${pair}`],
    ['Apple Maps', `https://maps.apple.com/?daddr=${pair}`],
    ['OpenStreetMap', `https://www.openstreetmap.org/?mlat=${latitude}&mlon=${longitude}&zoom=15`],
  ];
  return (
    <Menu position="bottom-end" shadow="md">
      <Menu.Target>
        <Button
          variant="light"
          size="xs"
          h={34}
          className="screen-only"
          leftSection={<Navigation size={15} />}
        >
          {t('navigate')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {links.map(([name, href]) => (
          <Menu.Item key={name} component="a" href={href} target="_blank" rel="noreferrer">
            {name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

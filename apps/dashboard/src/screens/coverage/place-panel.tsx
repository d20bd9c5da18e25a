import { Button, Group, Text, TextInput } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { formatPosition, parseTypedPosition, type Position } from '@veille406/beacon';
import type { RoutePart } from '@veille406/contracts';
import { RadioTower } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useWording } from '../../shared/language/language.ts';
import { Hint, Panel } from '../../shared/ui/layout.tsx';
import { Loaded } from '../../shared/ui/loaded.tsx';
import { coverageWording } from './wording.ts';

interface PlaceProps {
  spot: Position | null;
  profiles: UseQueryResult<RoutePart<'getProfiles', 'response'>>;
  onSpot: (position: Position) => void;
  onTry: (position: Position) => void;
}

/** For a keyboard, a browser with no map, or a site whose position is known. */
function TypedPlace({ onSpot }: Pick<PlaceProps, 'onSpot'>): ReactNode {
  const t = useWording(coverageWording);
  const [typed, setTyped] = useState('');
  const [isWrong, setIsWrong] = useState(false);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        const position = parseTypedPosition(typed);
        setIsWrong(!position);
        if (position) onSpot(position);
      }}
    >
      <Group gap="xs" wrap="nowrap" align="flex-start">
        <TextInput
          flex={1}
          label={t('typePlace')}
          autoComplete="off"
          value={typed}
          error={isWrong && t('badPosition')}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Button type="submit" variant="default" mt={25}>
          {t('show')}
        </Button>
      </Group>
    </form>
  );
}

export function PlacePanel({ spot, profiles, onSpot, onTry }: PlaceProps): ReactNode {
  const t = useWording(coverageWording);
  return (
    <Panel title={t('place')}>
      {spot ? (
        <Loaded query={profiles}>
          {({ groundMetres, summit }) => (
            <>
              <div>
                <Text fw={600}>{formatPosition(spot, 'decimal')}</Text>
                <Hint>
                  {groundMetres === null
                    ? t('noGround')
                    : t('ground', { metres: Math.round(groundMetres) })}
                </Hint>
              </div>
              {summit && (
                <>
                  <Button
                    variant="default"
                    mr="auto"
                    leftSection={<RadioTower size={16} />}
                    onClick={() =>
                      onTry({ latitude: summit.latitude, longitude: summit.longitude })
                    }
                  >
                    {t('tryHere')}
                  </Button>
                  <Hint>{t('tryHint', { metres: Math.round(summit.groundMetres) })}</Hint>
                </>
              )}
            </>
          )}
        </Loaded>
      ) : (
        <Hint>{t('tapHint')}</Hint>
      )}
      <TypedPlace onSpot={onSpot} />
    </Panel>
  );
}

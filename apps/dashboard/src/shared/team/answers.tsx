import { Button, Group, Menu, SimpleGrid, Stack, Text } from '@mantine/core';
import type { NewAnswer, TeamAnswer } from '@veille406/contracts';
import { Car, UserX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormats, useWording } from '../language/language.ts';
import { hubNow } from '../time/clock.ts';
import { Hint } from '../ui/layout.tsx';
import { Tag } from '../ui/tag.tsx';
import { teamWording } from './wording.ts';

const ARRIVAL_MINUTES = [15, 30, 45, 60, 90, 120, 180];

/** Those who come go first, the soonest of them on top. */
function inOrderOfArrival(answers: TeamAnswer[]): TeamAnswer[] {
  const arrivalMs = ({ arrivesAt }: TeamAnswer): number =>
    arrivesAt ? Date.parse(arrivesAt) : Number.MAX_SAFE_INTEGER;
  return [...answers].sort(
    (one, other) => one.answer.localeCompare(other.answer) || arrivalMs(one) - arrivalMs(other),
  );
}

export function AnswerList({ answers }: { answers: TeamAnswer[] }): ReactNode {
  const t = useWording(teamWording);
  const formats = useFormats();
  if (answers.length === 0) return <Hint>{t('noAnswer')}</Hint>;
  return (
    <Stack component="ul" gap={6} m={0} p={0}>
      {inOrderOfArrival(answers).map(({ by, answer, arrivesAt }) => (
        <Group component="li" key={by} gap="2px 8px">
          {answer === 'coming' ? (
            <Tag tone="good" icon={Car}>
              {t('isComing')}
            </Tag>
          ) : (
            <Tag icon={UserX}>{t('unavailable')}</Tag>
          )}
          <Text fw={600} miw={0}>
            {by}
          </Text>
          {arrivesAt && <Hint>{t('arrivesAt', { time: formats.localTime(arrivesAt) })}</Hint>}
        </Group>
      ))}
    </Stack>
  );
}

interface AnswerButtonsProps {
  /** This person's last answer. */
  mine?: TeamAnswer;
  onAnswer: (answer: Pick<NewAnswer, 'answer' | 'arrivesAt'>) => void;
}

export function AnswerButtons({ mine, onAnswer }: AnswerButtonsProps): ReactNode {
  const t = useWording(teamWording);
  const formats = useFormats();
  const comeIn = (minutes: number): void =>
    onAnswer({ answer: 'coming', arrivesAt: new Date(hubNow() + minutes * 60_000).toISOString() });
  const look = (answer: TeamAnswer['answer']): object => ({
    variant: mine?.answer === answer ? 'filled' : 'default',
    size: 'md',
    px: 'xs',
  });
  return (
    <SimpleGrid cols={2} spacing="xs" className="screen-only">
      <Menu position="bottom-start" shadow="md">
        <Menu.Target>
          <Button {...look('coming')} leftSection={<Car size={18} />}>
            {t('coming')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Label>{t('arrivesIn')}</Menu.Label>
          {ARRIVAL_MINUTES.map((minutes) => (
            <Menu.Item key={minutes} py={10} onClick={() => comeIn(minutes)}>
              {formats.duration(minutes * 60)}
            </Menu.Item>
          ))}
          <Menu.Item py={10} onClick={() => onAnswer({ answer: 'coming' })}>
            {t('noTime')}
          </Menu.Item>
        </Menu.Dropdown>
      </Menu>
      <Button
        {...look('unavailable')}
        leftSection={<UserX size={18} />}
        onClick={() => onAnswer({ answer: 'unavailable' })}
      >
        {t('unavailable')}
      </Button>
    </SimpleGrid>
  );
}

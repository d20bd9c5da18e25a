import { Anchor, Stack, Text } from '@mantine/core';
import type { Delivery } from '@veille406/contracts';
import { Check, CircleSlash, CircleX, Hourglass } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { usePages } from '../api/hooks.ts';
import { incidentPath } from '../incident/standing.ts';
import { utcTime } from '../language/formats.ts';
import { useHubWords } from '../language/hub-words.ts';
import { useWording } from '../language/language.ts';
import { Time } from '../time/time.tsx';
import { DataTable } from '../ui/data-table.tsx';
import { Hint } from '../ui/layout.tsx';
import { Loaded, LoadMore } from '../ui/loaded.tsx';
import { Tag, type Look } from '../ui/tag.tsx';
import { common } from '../ui/wording.ts';
import { deliveryWording, eventNames } from './wording.ts';

const wording = { ...common, ...deliveryWording };

const STATUS_LOOKS: Record<Delivery['status'], Look> = {
  pending: { tone: 'caution', icon: Hourglass },
  sent: { tone: 'good', icon: Check },
  failed: { tone: 'danger', icon: CircleX },
  dropped: { tone: 'neutral', icon: CircleSlash },
};

function Channel({ delivery }: { delivery: Delivery }): ReactNode {
  const t = useWording(wording);
  const { channelName, status, attempts, nextAttemptAt } = delivery;
  const lastError = useHubWords(delivery.lastError);
  const troubles = [
    attempts > 1 && t('attempts', { count: attempts }),
    status !== 'sent' && lastError,
    status === 'pending' && nextAttemptAt && t('nextAttempt', { time: utcTime(nextAttemptAt) }),
  ];
  return (
    <Stack gap={0}>
      <Text inherit fw={550}>
        {channelName}
      </Text>
      <Text size="xs" c="dimmed">
        {troubles.filter(Boolean).join(' · ')}
      </Text>
    </Stack>
  );
}

/** Every delivery, or those of one incident. */
export function DeliveryLog({
  incidentId,
  whenEmpty,
}: {
  incidentId?: string;
  whenEmpty: string;
}): ReactNode {
  const t = useWording(wording);
  const eventName = useWording(eventNames);
  const pages = usePages('listDeliveries', { query: { incidentId, limit: incidentId ? 8 : 25 } });
  const event = ({ event: name, incidentId: id }: Delivery): ReactNode =>
    id && !incidentId ? (
      <Anchor component={Link} href={incidentPath({ id })} prefetch={false} inherit>
        {eventName(name)}
      </Anchor>
    ) : (
      eventName(name)
    );
  return (
    <Loaded query={pages}>
      {(deliveries) =>
        deliveries.length === 0 ? (
          <Hint>{whenEmpty}</Hint>
        ) : (
          <>
            <DataTable
              rows={deliveries}
              rowKey={({ id }) => id}
              columns={[
                {
                  title: t('channel'),
                  place: 'lead',
                  cell: (delivery) => <Channel delivery={delivery} />,
                },
                { title: t('event'), cell: event },
                {
                  title: t('state'),
                  cell: ({ status }) => <Tag {...STATUS_LOOKS[status]}>{t(status)}</Tag>,
                },
                {
                  title: t('time'),
                  cell: ({ sentAt, queuedAt }) => (
                    <Time at={sentAt ?? queuedAt} stacked={incidentId ? true : undefined} />
                  ),
                },
              ]}
            />
            <LoadMore pages={pages} />
          </>
        )
      }
    </Loaded>
  );
}

'use client';

import { Button, Group } from '@mantine/core';
import { formatPosition } from '@veille406/beacon';
import type { ChannelRule, NotificationChannel } from '@veille406/contracts';
import {
  BellOff,
  BellRing,
  Mail,
  MessageSquare,
  Pencil,
  RadioTower,
  Send,
  Smartphone,
  Trash2,
  Webhook,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { useMay } from '../../shared/access/session.ts';
import { useAction, useApi } from '../../shared/api/hooks.ts';
import { ClassTag } from '../../shared/incident/tags.tsx';
import { useWording } from '../../shared/language/language.ts';
import type { Translate } from '../../shared/language/translate.ts';
import { RowMenu } from '../../shared/ui/data-table.tsx';
import { confirmThen, DialogButton, openDialog } from '../../shared/ui/dialogs.tsx';
import { Columns, Hint, Page, Panel } from '../../shared/ui/layout.tsx';
import { Loaded } from '../../shared/ui/loaded.tsx';
import { Notice, Tag } from '../../shared/ui/tag.tsx';
import { common } from '../../shared/ui/wording.ts';
import { ChannelForm } from './channel-form.tsx';
import { DeliveryLog } from '../../shared/deliveries/delivery-log.tsx';
import { channelWording } from './wording.ts';

const wording = { ...common, ...channelWording };

const TYPE_ICONS = {
  webhook: Webhook,
  email: Mail,
  ntfy: BellRing,
  telegram: MessageSquare,
  sms: Smartphone,
};

function describeRule(rule: ChannelRule, t: Translate<typeof wording>): string {
  const { escalateAfterMinutes, remindEveryMinutes, stationIds, area } = rule;
  const clauses = [
    escalateAfterMinutes > 0 ? t('escalates', { minutes: escalateAfterMinutes }) : t('atOnce'),
    remindEveryMinutes > 0 &&
      rule.classifications.includes('distress') &&
      t('reminds', { minutes: remindEveryMinutes }),
    stationIds.length > 0 && t('heardBy', { stations: stationIds.join(', ') }),
    area && t('within', { radius: area.radiusKm, position: formatPosition(area, 'decimal') }),
  ];
  return clauses.filter(Boolean).join(' · ');
}

function ChannelPanel({ channel }: { channel: NotificationChannel }): ReactNode {
  const t = useWording(wording);
  const test = useAction('testChannel');
  const remove = useAction('removeChannel');
  const { id, name, rule, settings } = channel;
  const menu = (
    <RowMenu
      name={name}
      actions={[
        {
          label: t('edit'),
          icon: Pencil,
          run: () => openDialog(t('editChannel'), <ChannelForm channel={channel} />, 'lg'),
        },
        {
          label: t('remove'),
          icon: Trash2,
          destructive: true,
          run: () =>
            confirmThen(t('removeChannel'), t('removeQuestion', { name }), () =>
              remove.mutate({ params: { id } }),
            ),
        },
      ]}
    />
  );
  return (
    <Panel
      title={name}
      aside={channel.fromEnvironment ? <Hint>{t('fromEnvironment')}</Hint> : menu}
    >
      <Group gap={6}>
        {!channel.enabled && (
          <Tag icon={BellOff} solid>
            {t('off')}
          </Tag>
        )}
        <Tag
          icon={TYPE_ICONS[settings.type]}
        >{`${t(settings.type)} · ${channel.language.toUpperCase()}`}</Tag>
        {rule.classifications.map((classification) => (
          <ClassTag key={classification} classification={classification} />
        ))}
        {rule.stationWarnings && (
          <Tag tone="caution" icon={RadioTower}>
            {t('stationWarnings')}
          </Tag>
        )}
      </Group>
      <Hint>{describeRule(rule, t)}</Hint>
      {test.data?.status === 'sent' && (
        <Notice tone="good" role="status">
          {t('testSent')}
        </Notice>
      )}
      {test.data && test.data.status !== 'sent' && (
        <Notice tone="danger" role="alert">
          <strong>{t('testFailed')}</strong> {test.data.lastError}
        </Notice>
      )}
      <Button
        variant="default"
        mr="auto"
        mt="auto"
        leftSection={<Send size={15} />}
        loading={test.isPending}
        onClick={() => test.mutate({ params: { id } })}
      >
        {t('test')}
      </Button>
    </Panel>
  );
}

function wakesPeople({ enabled, rule }: NotificationChannel): boolean {
  return enabled && rule.classifications.includes('distress') && rule.escalateAfterMinutes === 0;
}

function Channels(): ReactNode {
  const t = useWording(wording);
  return (
    <Loaded query={useApi('listChannels', {})}>
      {({ items }) => (
        <>
          {!items.some(wakesPeople) && <Notice tone="caution">{t('nobodyTold')}</Notice>}
          {items.length > 0 && (
            <Columns>
              {items.map((channel) => (
                <ChannelPanel key={channel.id} channel={channel} />
              ))}
            </Columns>
          )}
        </>
      )}
    </Loaded>
  );
}

export function NotificationsPage(): ReactNode {
  const t = useWording(wording);
  const mayManage = useMay('listChannels');
  return (
    <Page
      title={t('notifications')}
      intro={t('intro')}
      actions={
        mayManage && (
          <DialogButton label={t('addChannel')} size="lg">
            <ChannelForm />
          </DialogButton>
        )
      }
    >
      {mayManage && <Channels />}
      <Panel title={t('log')}>
        <DeliveryLog whenEmpty={t('emptyLog')} />
      </Panel>
    </Page>
  );
}

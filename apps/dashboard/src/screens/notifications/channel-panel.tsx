import { Button, Group } from '@mantine/core';
import { formatPosition } from '@veille406/beacon';
import type { ChannelHealth, ChannelRule, NotificationChannel } from '@veille406/contracts';
import {
  BellOff,
  BellRing,
  CircleCheck,
  CircleHelp,
  CircleX,
  Mail,
  MessageSquare,
  Pencil,
  QrCode,
  RadioTower,
  Send,
  Smartphone,
  Trash2,
  Webhook,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../../shared/api/hooks.ts';
import { ClassTag } from '../../shared/incident/tags.tsx';
import { useHubWords } from '../../shared/language/hub-words.ts';
import { useWording } from '../../shared/language/language.ts';
import type { Translate } from '../../shared/language/translate.ts';
import { Ago } from '../../shared/time/time.tsx';
import { RowMenu } from '../../shared/ui/data-table.tsx';
import { confirmThen, openDialog } from '../../shared/ui/dialogs.tsx';
import { Hint, Panel } from '../../shared/ui/layout.tsx';
import { Notice, Tag, type Look } from '../../shared/ui/tag.tsx';
import { common } from '../../shared/ui/wording.ts';
import { ChannelForm } from './channel-form.tsx';
import { Subscription } from './subscription.tsx';
import { channelWording } from './wording.ts';

const wording = { ...common, ...channelWording };

const TYPE_ICONS = {
  webhook: Webhook,
  email: Mail,
  ntfy: BellRing,
  telegram: MessageSquare,
  sms: Smartphone,
};

const HEALTH_LOOKS: Record<ChannelHealth['state'], Look> = {
  working: { tone: 'good', icon: CircleCheck },
  failing: { tone: 'danger', icon: CircleX },
  untested: { tone: 'caution', icon: CircleHelp },
};

/** Why the channel cannot be counted on, or not for everyone. */
function HealthNotice({ health }: { health: ChannelHealth }): ReactNode {
  const t = useWording(wording);
  const { state, since } = health;
  const problem = useHubWords(health.problem);
  if (state === 'untested') return <Hint>{t('untestedHint')}</Hint>;
  if (state === 'working')
    return (
      problem && (
        <Notice tone="caution">
          {t('missesSome')} {problem}
        </Notice>
      )
    );
  return (
    <Notice tone="danger">
      <strong>
        {t('failing')} {since && <Ago at={since} ongoing />}.
      </strong>{' '}
      {problem}
    </Notice>
  );
}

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

export function ChannelPanel({ channel }: { channel: NotificationChannel }): ReactNode {
  const t = useWording(wording);
  const test = useAction('testChannel');
  const testError = useHubWords(test.data?.lastError);
  const remove = useAction('removeChannel');
  const { id, name, rule, settings, health } = channel;
  const hasFailedTest =
    test.data !== undefined && test.data.status !== 'sent' && health.state !== 'working';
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
        {channel.enabled ? (
          <Tag {...HEALTH_LOOKS[health.state]} solid={health.state === 'failing'}>
            {t(health.state)}
          </Tag>
        ) : (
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
        {rule.unidentifiedBeacons && <Tag icon={CircleHelp}>{t('unidentifiedBeacons')}</Tag>}
        {rule.stationWarnings && (
          <Tag tone="caution" icon={RadioTower}>
            {t('stationWarnings')}
          </Tag>
        )}
      </Group>
      <Hint>{describeRule(rule, t)}</Hint>
      {channel.enabled && !hasFailedTest && <HealthNotice health={health} />}
      {test.data?.status === 'sent' && health.state !== 'failing' && (
        <Notice tone="good" role="status">
          {t('testSent')}
        </Notice>
      )}
      {hasFailedTest && (
        <Notice tone="danger" role="alert">
          <strong>{t('testFailed')}</strong> {testError}
        </Notice>
      )}
      <Group gap="xs" mt="auto">
        {' '}
        <Button
          variant="default"
          leftSection={<Send size={15} />}
          loading={test.isPending}
          onClick={() => test.mutate({ params: { id } })}
        >
          {t('test')}
        </Button>
        {settings.type === 'ntfy' && (
          <Button
            variant="default"
            leftSection={<QrCode size={15} />}
            onClick={() =>
              openDialog(t('subscribe'), <Subscription url={settings.url} topic={settings.topic} />)
            }
          >
            {t('subscribe')}
          </Button>
        )}
      </Group>
    </Panel>
  );
}

'use client';

import type { NotificationChannel } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { useMay } from '../../shared/access/session.ts';
import { useApi } from '../../shared/api/hooks.ts';
import { DeliveryLog } from '../../shared/deliveries/delivery-log.tsx';
import { useWording } from '../../shared/language/language.ts';
import { DialogButton } from '../../shared/ui/dialogs.tsx';
import { Columns, Page, Panel } from '../../shared/ui/layout.tsx';
import { Loaded } from '../../shared/ui/loaded.tsx';
import { Notice } from '../../shared/ui/tag.tsx';
import { ChannelForm } from './channel-form.tsx';
import { ChannelPanel } from './channel-panel.tsx';
import { PracticePanel } from './practice-panel.tsx';
import { RescueCentrePanel } from './rescue-centre-panel.tsx';
import { channelWording } from './wording.ts';

function wakesPeople({ enabled, rule }: NotificationChannel): boolean {
  return enabled && rule.classifications.includes('distress') && rule.escalateAfterMinutes === 0;
}

function Channels(): ReactNode {
  const t = useWording(channelWording);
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
  const t = useWording(channelWording);
  const mayManage = useMay('listChannels');
  const maySetCentre = useMay('setRescueCentre');
  const mayPractise = useMay('startPractice');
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
      {mayPractise && (
        <Columns>
          <PracticePanel />
          {maySetCentre && <RescueCentrePanel />}
        </Columns>
      )}
      <Panel title={t('log')}>
        <DeliveryLog whenEmpty={t('emptyLog')} />
      </Panel>
    </Page>
  );
}

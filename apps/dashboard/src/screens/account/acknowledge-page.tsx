'use client';

import { Button, Group, Stack, Text, TextInput } from '@mantine/core';
import { useLocalStorage } from '@mantine/hooks';
import { formatPosition } from '@veille406/beacon';
import type { RoutePart } from '@veille406/contracts';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useAction, useApi } from '../../shared/api/hooks.ts';
import { FlagNotices } from '../../shared/incident/caveats.tsx';
import { useIdentity } from '../../shared/incident/identity.ts';
import { incidentPath } from '../../shared/incident/standing.ts';
import {
  ClassTag,
  IntegrityTag,
  StateTag,
  TakenBy,
  useFlaggedLook,
} from '../../shared/incident/tags.tsx';
import { PositionWarnings } from '../../shared/incident/whereabouts.tsx';
import { incidentWording } from '../../shared/incident/wording.ts';
import { useWording } from '../../shared/language/language.ts';
import { Doorway } from '../../shell/doorway.tsx';
import { Time } from '../../shared/time/time.tsx';
import { Facts, Hint } from '../../shared/ui/layout.tsx';
import { Loaded } from '../../shared/ui/loaded.tsx';
import { Tag } from '../../shared/ui/tag.tsx';
import { common } from '../../shared/ui/wording.ts';
import { DeadLink, isDeadLink, useLinkToken } from './link-token.tsx';
import { accessWording } from '../../shared/access/wording.ts';

const wording = { ...common, ...incidentWording, ...accessWording };

type LinkedIncident = RoutePart<'inspectAcknowledgement', 'response'>;

function Linked({ incident, token }: { incident: LinkedIncident; token: string }): ReactNode {
  const t = useWording(wording);
  const { headline, summary, decoded } = useIdentity(incident);
  const [name, setName] = useLocalStorage({ key: 'veille406-acknowledger', defaultValue: '' });
  const acknowledge = useAction('acknowledgeByLink');
  const latest = acknowledge.data ?? incident;
  const { position, state, acknowledgement, flags } = latest;
  const flagged = useFlaggedLook(incident);
  const isPractice = flags.includes('practice');
  return (
    <>
      <Group gap={6}>
        {flagged ? (
          <Tag tone={flagged.tone} icon={flagged.icon} solid>
            {flagged.name}
          </Tag>
        ) : (
          <ClassTag classification={incident.classification} solid />
        )}
        <StateTag incident={latest} />
        {decoded && <IntegrityTag integrity={decoded.integrity} />}
      </Group>
      <div>
        <Text fw={650} size="lg">
          {headline}
        </Text>
        <Hint>{summary}</Hint>
      </div>
      <FlagNotices flags={flags} />
      <Facts
        facts={[
          [t('hexId'), decoded && <span className="mono">{incident.hexId}</span>],
          [
            t('position'),
            !isPractice && (
              <>
                {position ? formatPosition(position, 'decimal') : t('noPosition')}{' '}
                <PositionWarnings incident={latest} />
              </>
            ),
          ],
          [t(isPractice ? 'started' : 'lastHeard'), <Time at={incident.lastHeardAt} />],
        ]}
      />
      {acknowledgement && <TakenBy acknowledgement={acknowledgement} />}
      {!acknowledgement && state !== 'closed' && (
        <form
          onSubmit={(event) => {
            event.preventDefault();
            acknowledge.mutate({ body: { token, name: name.trim() || undefined } });
          }}
        >
          <Stack gap="sm">
            <TextInput
              label={t('yourName')}
              size="md"
              maxLength={60}
              value={name}
              onChange={(event) => setName(event.target.value)}
            />
            <Button
              type="submit"
              size="lg"
              color={isPractice ? 'violet.8' : 'red'}
              loading={acknowledge.isPending}
            >
              {t('acknowledge')}
            </Button>
            <Hint>{t('acknowledgeHint')}</Hint>
          </Stack>
        </form>
      )}
      <Button component={Link} href={incidentPath(incident)} variant="default" size="md">
        {t('openIncident')}
      </Button>
    </>
  );
}

/** Where a message's link leads. Only the button acknowledges: mail scanners open links too. */
export function AcknowledgePage(): ReactNode {
  const t = useWording(wording);
  const token = useLinkToken();
  const linked = useApi('inspectAcknowledgement', { body: { token } });
  if (!linked.data && isDeadLink(linked.error)) return <DeadLink />;
  return (
    <Doorway title={t('acknowledgeTitle')}>
      <Loaded query={linked}>
        {(incident) => <Linked key={token} incident={incident} token={token} />}
      </Loaded>
    </Doorway>
  );
}

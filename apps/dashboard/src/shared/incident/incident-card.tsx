import { Divider, Group, Stack, Text, Title } from '@mantine/core';
import { describeHoming, describeSweep, type Incident } from '@veille406/contracts';
import { Archive, UserX } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { useMay } from '../access/session.ts';
import { useLanguage, useWording } from '../language/language.ts';
import { Ago, Time } from '../time/time.tsx';
import { Facts, Hint } from '../ui/layout.tsx';
import { Notice, Tag } from '../ui/tag.tsx';
import { AcknowledgeButton } from './acknowledge-button.tsx';
import { Caveats } from './caveats.tsx';
import { Countdown, HeardBy, nextDueOf } from './hearing.tsx';
import { useIdentity } from './identity.ts';
import classes from './incident.module.css';
import { awaitsAcknowledgement, hasBursts, isOnAir, isUnheard, standingOf } from './standing.ts';
import { FlagTags, IntegrityTag, TakenBy, useIncidentLook, useStateName } from './tags.tsx';
import { Whereabouts, type SeenIncident } from './whereabouts.tsx';
import { incidentWording, outcomeNames } from './wording.ts';

function Handling({ incident }: { incident: Incident }): ReactNode {
  const t = useWording(incidentWording);
  const outcome = useWording(outcomeNames);
  const mayAcknowledge = useMay('acknowledgeIncident');
  const { tone } = useIncidentLook(incident);
  const { acknowledgement, closure } = incident;
  if (awaitsAcknowledgement(incident)) {
    return mayAcknowledge ? (
      <AcknowledgeButton incident={incident} size="lg" fullWidth />
    ) : (
      <Notice tone={tone} icon={UserX}>
        <strong>{t('untaken')}</strong>
      </Notice>
    );
  }
  return (
    <>
      {acknowledgement && <TakenBy acknowledgement={acknowledgement} />}
      {closure && (
        <Notice tone="neutral" icon={Archive}>
          <strong>{t('closedBy', { name: closure.by, outcome: outcome(closure.outcome) })}</strong>{' '}
          <Time at={closure.at} />
        </Notice>
      )}
    </>
  );
}

interface IncidentCardProps {
  incident: SeenIncident;
  headingOrder: 1 | 2;
  /** What matters most after acknowledging: it comes before the details. */
  next?: ReactNode;
  children?: ReactNode;
}

/** Answers, from the top down: is it real, what is it, where is it, and has someone taken it. */
export function IncidentCard({
  incident,
  headingOrder,
  next,
  children,
}: IncidentCardProps): ReactNode {
  const t = useWording(incidentWording);
  const id = useId();
  const { tone, icon: Icon, name } = useIncidentLook(incident);
  const stateName = useStateName(incident);
  const { headline, summary, decoded } = useIdentity(incident);
  const isPractice = incident.flags.includes('practice');
  const isHeard = !isUnheard(incident);
  const dueAt = nextDueOf(incident);
  const language = useLanguage();
  const { homing } = incident;
  const lastHeard = hasBursts(incident) ? 'lastHeard' : 'lastSignal';
  return (
    <article
      className={classes.card}
      data-tone={tone}
      data-standing={standingOf(incident)}
      aria-labelledby={`${id}class ${id}title`}
    >
      <div className={classes.band}>
        <Icon size={20} />
        <strong id={`${id}class`}>{name}</strong>
        {incident.state !== 'cancelled' && <span>{stateName}</span>}
        {isOnAir(incident) ? (
          <Ago at={incident.activeSince} ongoing />
        ) : (
          <Ago at={incident.lastHeardAt} />
        )}
      </div>
      <Stack gap="sm" p="md" pt="sm" flex={1}>
        <div>
          <Title order={headingOrder} id={`${id}title`} fz="1.25rem" lh={1.3}>
            {incident.label ?? headline}
          </Title>
          <Hint>{[incident.label && headline, summary].filter(Boolean).join(' · ')}</Hint>
          {!isPractice && (
            <Group gap={6} mt={6}>
              {decoded && (
                <>
                  <Text className="mono" size="sm" fw={600} mr={4}>
                    {incident.hexId}
                  </Text>
                  {hasBursts(incident) && <IntegrityTag integrity={incident.integrity} />}
                </>
              )}
              {hasBursts(incident) && (
                <Tag>
                  {t('evidence', {
                    bursts: incident.burstCount,
                    stations: incident.heardBy.length,
                  })}
                </Tag>
              )}
              <FlagTags flags={incident.flags} />
            </Group>
          )}
        </div>
        {!isPractice && <Whereabouts incident={incident} />}
        <Caveats incident={incident} />
        <Handling incident={incident} />
        {next}
        <Divider color="var(--line)" />
        <Facts
          facts={[
            [t('heardBy'), isHeard && <HeardBy heardBy={incident.heardBy} />],
            [
              t(isHeard ? lastHeard : isPractice ? 'started' : 'openedAt'),
              <Time at={incident.lastHeardAt} />,
            ],
            [t('nextBurst'), dueAt && <Countdown dueAt={dueAt} />],
            [t('homing'), homing && describeHoming(homing, language)],
            [t('sweep'), homing && describeSweep(homing.sweep, language)],
          ]}
        />
        {children}
      </Stack>
    </article>
  );
}

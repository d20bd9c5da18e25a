import { Group, Text } from '@mantine/core';
import { describeWhere, type Incident } from '@veille406/contracts';
import { UserCheck } from 'lucide-react';
import Link from 'next/link';
import { memo, type ReactNode } from 'react';
import { useMay } from '../../shared/access/session.ts';
import { AcknowledgeButton } from '../../shared/incident/acknowledge-button.tsx';
import { HeardBy } from '../../shared/incident/hearing.tsx';
import { useIdentity } from '../../shared/incident/identity.ts';
import classes from '../../shared/incident/incident.module.css';
import {
  awaitsAcknowledgement,
  incidentPath,
  isLiveDistress,
  standingOf,
} from '../../shared/incident/standing.ts';
import { FlagTags, IncidentTag, StateTag, useIncidentLook } from '../../shared/incident/tags.tsx';
import { PositionWarnings } from '../../shared/incident/whereabouts.tsx';
import { incidentWording } from '../../shared/incident/wording.ts';
import { useLanguage, useWording } from '../../shared/language/language.ts';
import { Ago } from '../../shared/time/time.tsx';
import { Hint } from '../../shared/ui/layout.tsx';
import { Tag } from '../../shared/ui/tag.tsx';

function Row({ incident }: { incident: Incident }): ReactNode {
  const t = useWording(incidentWording);
  const mayAcknowledge = useMay('acknowledgeIncident');
  const { tone } = useIncidentLook(incident);
  const { headline, decoded } = useIdentity(incident);
  const standing = standingOf(incident);
  const { acknowledgement } = incident;
  const where = describeWhere(incident, useLanguage());
  return (
    <article className={classes.row} data-tone={tone} data-standing={standing}>
      <Group gap={6}>
        <IncidentTag incident={incident} />
        {isLiveDistress(incident) && <StateTag incident={incident} />}
        <FlagTags flags={incident.flags} />
        <Text size="sm" c="dimmed" ml="auto">
          <Ago at={incident.lastHeardAt} />
        </Text>
      </Group>
      <Group gap="0 10px" align="baseline">
        <Text inherit truncate>
          <Link href={incidentPath(incident)} prefetch={false} className={classes.rowLink}>
            {incident.label ?? headline}
          </Link>
        </Text>
        <Text size="xs" c="dimmed" className="mono">
          {decoded && incident.hexId}
        </Text>
      </Group>
      {standing === 'doubtful' && <Hint>{t('doubtfulDetail')}</Hint>}
      <Group gap="4px 8px">
        {where ? <Hint>{where}</Hint> : <HeardBy heardBy={incident.heardBy} />}
        <PositionWarnings incident={incident} />
        {acknowledgement && (
          <Tag tone="good" icon={UserCheck}>
            {t('takenBy', { name: acknowledgement.by })}
          </Tag>
        )}
        {awaitsAcknowledgement(incident) && mayAcknowledge && (
          <AcknowledgeButton incident={incident} ml="auto" />
        )}
      </Group>
    </article>
  );
}

/** There may be hundreds, of which each burst changes one. */
export const IncidentRow = memo(Row);

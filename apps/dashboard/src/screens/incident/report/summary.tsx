import { Group, Text } from '@mantine/core';
import { formatPosition } from '@veille406/beacon';
import { describeHearer, describeHoming, describeSweep } from '@veille406/contracts';
import { describeWhat, type IncidentDetail } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { FlagNotices } from '../../../shared/incident/caveats.tsx';
import { useIdentity } from '../../../shared/incident/identity.ts';
import { FlagTags, IncidentTag, IntegrityTag, StateTag } from '../../../shared/incident/tags.tsx';
import {
  placeOf,
  PositionWarnings,
  useTown,
  Whereabouts,
} from '../../../shared/incident/whereabouts.tsx';
import { outcomeNames } from '../../../shared/incident/wording.ts';
import { useFormats, useLanguage, useWording } from '../../../shared/language/language.ts';
import { Time } from '../../../shared/time/time.tsx';
import { Facts, Hint, Panel, type Fact } from '../../../shared/ui/layout.tsx';
import { reportWording } from './wording.ts';

function usePositionFact(incident: IncidentDetail): Fact {
  const t = useWording(reportWording);
  const formats = useFormats();
  const found = placeOf(incident);
  if (!found) return [t('position'), <Whereabouts incident={incident} />];
  const { position, source, uncertaintyMetres } = found;
  const sentAt = (source === 'beacon' || source === 'old') && incident.positionDetail?.time;
  return [
    t(`from-${source}`),
    <>
      <strong>{formatPosition(position, 'decimal')}</strong>
      {uncertaintyMetres !== null &&
        `, ${t('within', { distance: formats.distance(uncertaintyMetres) })}`}{' '}
      {source === 'beacon' && <PositionWarnings incident={incident} />}
      <div>
        {formatPosition(position, 'dms')} · UTM {formatPosition(position, 'utm')}
      </div>
      <Hint>
        {t(`about-${source}`)}
        {sentAt && (
          <>
            , <Time at={sentAt} dated />
          </>
        )}
      </Hint>
    </>,
  ];
}

export function Summary({ incident }: { incident: IncidentDetail }): ReactNode {
  const t = useWording(reportWording);
  const language = useLanguage();
  const outcome = useWording(outcomeNames);
  const { headline, summary, decoded } = useIdentity(incident);
  const positionFact = usePositionFact(incident);
  const { acknowledgement, closure, heardBy, burstCount, hexId, flags, homing } = incident;
  const what = describeWhat(incident, language)?.replace(/^./, (first) => first.toUpperCase());
  const where = useTown(incident, placeOf(incident));
  const wasHeard = heardBy.length > 0;
  const stations = heardBy.map((one) => describeHearer(one, language)).join(', ');
  const tags = (
    <Group gap={6}>
      <IncidentTag incident={incident} />
      <StateTag incident={incident} />
      {decoded && burstCount > 0 && <IntegrityTag integrity={incident.integrity} />}
      <FlagTags flags={flags} />
    </Group>
  );
  return (
    <Panel title={t('summary')} aside={tags}>
      <FlagNotices flags={flags} />
      <Facts
        facts={[
          [t('beacon'), <strong>{what && what !== t('beacon') ? what : headline}</strong>],
          [t('identity'), decoded && [headline, summary].filter(Boolean).join(' · ')],
          [
            t('hexId'),
            decoded && (
              <Text span inherit className="mono">
                {hexId}
              </Text>
            ),
          ],
          [t('place'), where && <strong>{where}</strong>],
          positionFact,
          [t(wasHeard ? 'firstHeard' : 'openedAt'), <Time at={incident.firstHeardAt} dated />],
          [t('lastHeard'), wasHeard && <Time at={incident.lastHeardAt} dated />],
          [t('heardBy'), burstCount > 0 && t('hearers', { stations, count: burstCount })],
          [
            t('homing'),
            homing &&
              `${describeHoming(homing, language)} · ${describeSweep(homing.sweep, language)}`,
          ],
          [t('handling'), acknowledgement?.by],
          [
            t('outcome'),
            closure ? (
              <>
                <strong>{outcome(closure.outcome)}</strong> ({closure.by}),{' '}
                <Time at={closure.at} dated />
              </>
            ) : (
              t('stillOpen')
            ),
          ],
        ]}
      />
    </Panel>
  );
}

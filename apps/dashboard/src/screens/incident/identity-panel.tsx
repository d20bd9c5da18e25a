import { Anchor, Group, Text, Title } from '@mantine/core';
import { describeClassReason, type DecodedFrame } from '@veille406/beacon';
import type { Incident } from '@veille406/contracts';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useBeaconFacts } from '../../shared/frame/beacon-facts.ts';
import { useIdentity } from '../../shared/incident/identity.ts';
import { hasBursts } from '../../shared/incident/standing.ts';
import { classNames, flagMeanings, integrityMeanings } from '../../shared/incident/wording.ts';
import { useLanguage, useWording } from '../../shared/language/language.ts';
import { CopyButton } from '../../shared/ui/copy.tsx';
import { Facts, Panel } from '../../shared/ui/layout.tsx';
import { common } from '../../shared/ui/wording.ts';
import { fileWording } from './wording.ts';

const wording = { ...common, ...fileWording };

function Identity({ incident, decoded }: { incident: Incident; decoded: DecodedFrame }): ReactNode {
  const t = useWording(wording);
  const className = useWording(classNames);
  const meaning = useWording(integrityMeanings);
  const flagMeaning = useWording(flagMeanings);
  const language = useLanguage();
  const facts = useBeaconFacts(decoded);
  const { hexId, downgrade } = incident;
  const copiable = (
    <Group gap={4} wrap="nowrap">
      <Text span inherit className="mono" miw={0}>
        {hexId}
      </Text>
      <CopyButton what={t('hexId')} text={hexId} />
    </Group>
  );
  return (
    <Panel title={t('identity')}>
      <Facts facts={[[t('hexId'), copiable], [t('label'), incident.label], ...facts]} />
      {hasBursts(incident) && (
        <>
          <div>
            <Title order={3}>{t('whyClass', { name: className(incident.classification) })}</Title>
            <Text size="sm">
              {downgrade
                ? t(downgrade)
                : incident.flags.includes('sync-in-doubt')
                  ? flagMeaning('sync-in-doubt')
                  : describeClassReason(decoded, language)}{' '}
              {incident.exerciseId && (
                <Anchor
                  component={Link}
                  href="/exercises/"
                  inherit
                  underline="always"
                  className="screen-only"
                >
                  {t('seeExercises')}
                </Anchor>
              )}
            </Text>
          </div>
          <div>
            <Title order={3}>{t('integrity')}</Title>
            <Text size="sm">{meaning(incident.integrity)}</Text>
          </div>
        </>
      )}
    </Panel>
  );
}

export function IdentityPanel({ incident }: { incident: Incident }): ReactNode {
  const { decoded } = useIdentity(incident);
  return decoded && <Identity incident={incident} decoded={decoded} />;
}

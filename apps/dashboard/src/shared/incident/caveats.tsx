import type { Incident, IncidentFlag } from '@veille406/contracts';
import { Ban, EarOff, VolumeOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWording } from '../language/language.ts';
import { Notice } from '../ui/tag.tsx';
import { hasBursts, isHomingTest, isLiveDistress, standingOf } from './standing.ts';
import { FLAG_LOOKS } from './tags.tsx';
import { flagMeanings, incidentWording, integrityMeanings } from './wording.ts';

const isExplained = (flag: IncidentFlag): flag is keyof typeof flagMeanings => flag in flagMeanings;

/** Spells out the flags that change what a person should do. */
export function FlagNotices({ flags }: Pick<Incident, 'flags'>): ReactNode {
  const meaning = useWording(flagMeanings);
  return flags.filter(isExplained).map((flag) => (
    <Notice key={flag} {...FLAG_LOOKS[flag]}>
      {meaning(flag)}
    </Notice>
  ));
}

export function Caveats({ incident }: { incident: Incident }): ReactNode {
  const t = useWording(incidentWording);
  const meaning = useWording(integrityMeanings);
  const standing = standingOf(incident);
  if (standing === 'closed') return null;
  if (standing === 'doubtful') return <Notice tone="caution">{t('doubtfulDetail')}</Notice>;
  if (standing === 'cancelled') {
    return (
      <Notice tone="caution" icon={Ban}>
        {t('cancelledDetail')}
      </Notice>
    );
  }
  const isLive = isLiveDistress(incident);
  return (
    <>
      {!isHomingTest(incident) && <FlagNotices flags={incident.flags} />}
      {isLive && hasBursts(incident) && incident.integrity === 'unverified' && (
        <Notice tone="caution">{meaning('unverified')}</Notice>
      )}
      {incident.silenceCause === 'stations' ? (
        <Notice tone="caution" icon={EarOff}>
          {t('stationsDownDetail')}
        </Notice>
      ) : (
        isLive &&
        incident.state === 'silent' && (
          <Notice tone="neutral" icon={VolumeOff}>
            {t('silentDetail')}
          </Notice>
        )
      )}
    </>
  );
}

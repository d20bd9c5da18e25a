import { formatPosition, type Position } from '@veille406/beacon';
import type { BearingFix, IncidentDetail, Station } from '@veille406/contracts';
import { FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormats, useLanguage, useWording } from '../../../shared/language/language.ts';
import { stationTitle } from '../../../shared/station/health.tsx';
import { Time } from '../../../shared/time/time.tsx';
import { Facts, Hint, Panel } from '../../../shared/ui/layout.tsx';
import { Notice, Tag } from '../../../shared/ui/tag.tsx';
import { arrivalWording } from './wording.ts';

type Ellipse = Extract<BearingFix, { status: 'fix' }>['ellipse'];

function Solution({ position, ellipse }: { position: Position; ellipse: Ellipse }): ReactNode {
  const t = useWording(arrivalWording);
  const formats = useFormats();
  return (
    <>
      {formatPosition(position, 'decimal')}
      <Hint>
        {t('ellipse', {
          length: formats.distance(2 * ellipse.semiMajorMetres),
          width: formats.distance(2 * ellipse.semiMinorMetres),
          axis: formats.bearing(ellipse.majorAxisDegrees),
        })}
      </Hint>
    </>
  );
}

/** Nothing, unless two stations have timed one of the beacon's bursts. */
export function ArrivalTimesPanel({
  incident: { fix },
  stations,
}: {
  incident: IncidentDetail;
  stations: Station[];
}): ReactNode {
  const t = useWording(arrivalWording);
  const formats = useFormats();
  const list = new Intl.ListFormat(useLanguage());
  if (!fix?.arrivalTimes) return null;
  const { bursts, lastBurstAt, moved, stations: timers } = fix.arrivalTimes;
  const found = fix.status === 'fix' ? fix : null;
  const other = found?.otherPosition && found.otherEllipse && (
    <Solution position={found.otherPosition} ellipse={found.otherEllipse} />
  );
  const nameOf = (stationId: string): string => {
    const station = stations.find(({ id }) => id === stationId);
    return station ? stationTitle(station) : stationId;
  };
  return (
    <Panel
      title={t('arrivalTimes')}
      aside={
        <Tag tone="caution" icon={FlaskConical}>
          {t('experimental')}
        </Tag>
      }
    >
      {fix.status === 'no-fix' && (
        <Notice tone="neutral">
          <strong>{t('noFix')}</strong> {t(fix.reason)}
        </Notice>
      )}
      {other && <Notice tone="caution">{t('twoSolutions')}</Notice>}
      {moved && <Notice tone="caution">{t('moved')}</Notice>}
      <Facts
        facts={[
          [
            t(other ? 'first' : 'solution'),
            found && <Solution position={found.position} ellipse={found.ellipse} />,
          ],
          [t('second'), other],
          [t('madeFrom'), found && list.format(found.madeFrom.map((kind) => t(`from-${kind}`)))],
          [
            t('timedBy'),
            <>
              {list.format(timers.map(({ stationId }) => nameOf(stationId)))}
              {timers.map(
                ({ stationId, lateMetres }) =>
                  lateMetres !== undefined && (
                    <Hint key={stationId}>
                      {t('reflected', {
                        station: nameOf(stationId),
                        distance: formats.distance(lateMetres),
                      })}
                    </Hint>
                  ),
              )}
            </>,
          ],
          [t('burstsUsed'), bursts],
          [t('lastBurst'), <Time at={lastBurstAt} dated />],
        ]}
      />
      <Hint>{t('caveat')}</Hint>
    </Panel>
  );
}

import { Button, Group } from '@mantine/core';
import { formatPosition } from '@veille406/beacon';
import type { Bearing, BearingFix, IncidentDetail } from '@veille406/contracts';
import { Ban, Compass, Crosshair, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useMay } from '../../../shared/access/session.ts';
import { useAction } from '../../../shared/api/hooks.ts';
import { incidentWording } from '../../../shared/incident/wording.ts';
import { useFormats, useWording } from '../../../shared/language/language.ts';
import { Time } from '../../../shared/time/time.tsx';
import { DataTable, RowMenu } from '../../../shared/ui/data-table.tsx';
import { confirmThen, openDialog } from '../../../shared/ui/dialogs.tsx';
import { Hint, Panel } from '../../../shared/ui/layout.tsx';
import { Notice, Tag } from '../../../shared/ui/tag.tsx';
import { common } from '../../../shared/ui/wording.ts';
import { BearingForm } from './bearing-form.tsx';
import { bearingWording } from './wording.ts';

const wording = { ...common, ...incidentWording, ...bearingWording };

export function AddBearingButton({ incidentId }: { incidentId: string }): ReactNode {
  const t = useWording(wording);
  if (!useMay('addBearing')) return null;
  return (
    <Button
      variant="default"
      leftSection={<Compass size={16} />}
      onClick={() => openDialog(t('addBearing'), <BearingForm incidentId={incidentId} />)}
    >
      {t('addShort')}
    </Button>
  );
}

function FixNotice({ fix }: { fix: BearingFix }): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  if (fix.status === 'no-fix') {
    return (
      <Notice tone="neutral">
        <strong>{t('noFix')}</strong> {t(fix.reason)}
      </Notice>
    );
  }
  const { semiMajorMetres, semiMinorMetres, majorAxisDegrees } = fix.ellipse;
  return (
    <Notice icon={Crosshair}>
      <strong>{t('fix', { position: formatPosition(fix.position, 'decimal') })}</strong>
      <br />
      {t('ellipse', {
        length: formats.distance(2 * semiMajorMetres),
        width: formats.distance(2 * semiMinorMetres),
        axis: formats.bearing(majorAxisDegrees),
      })}
    </Notice>
  );
}

/** A station's direction finder gives a bearing at every burst; the latest are listed. */
const BEARINGS_LISTED = 8;

export function BearingsPanel({
  incident,
  readOnly,
}: {
  incident: IncidentDetail;
  readOnly?: boolean;
}): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const mayRemove = useMay('removeBearing') && !readOnly;
  const remove = useAction('removeBearing');
  const { bearings, fix } = incident;
  const latest = [...bearings].sort((one, other) => Date.parse(other.time) - Date.parse(one.time));
  const [allShown, setAllShown] = useState(readOnly);

  const withdraw = ({ id, by, bearingDegrees }: Bearing): void =>
    confirmThen(
      t('withdraw'),
      t('withdrawQuestion', { by, bearing: formats.bearing(bearingDegrees) }),
      () => remove.mutate({ params: { id } }),
    );

  return (
    <Panel title={t('bearings')}>
      {fix && !fix.arrivalTimes ? (
        <FixNotice fix={fix} />
      ) : (
        <Hint>{t(fix ? 'withArrivalTimes' : 'none')}</Hint>
      )}
      {bearings.length > 0 && (
        <DataTable
          rows={allShown ? latest : latest.slice(0, BEARINGS_LISTED)}
          rowKey={({ id }) => id}
          columns={[
            {
              title: t('bearing'),
              place: 'lead',
              cell: ({ bearingDegrees, errorDegrees, outlier, old }) => (
                <Group gap="2px 8px">
                  <strong>{t('trueBearing', { bearing: formats.bearing(bearingDegrees) })}</strong>
                  <Hint>±{formats.number(errorDegrees)}°</Hint>
                  {old && <Tag tone="caution">{t('beforeSilence')}</Tag>}
                  {outlier && (
                    <Tag tone="caution" icon={Ban}>
                      {t('outlier')}
                    </Tag>
                  )}
                </Group>
              ),
            },
            { title: t('by'), cell: ({ by }) => by },
            { title: t('band'), cell: ({ band }) => t(band) },
            { title: t('takenFrom'), cell: ({ position }) => formatPosition(position, 'decimal') },
            { title: t('time'), cell: ({ time }) => <Time at={time} dated={readOnly} /> },
            mayRemove && {
              title: t('actions'),
              place: 'end',
              cell: (bearing) => (
                <RowMenu
                  name={formats.bearing(bearing.bearingDegrees)}
                  actions={[
                    {
                      label: t('withdraw'),
                      icon: Trash2,
                      destructive: true,
                      run: () => withdraw(bearing),
                    },
                  ]}
                />
              ),
            },
          ]}
        />
      )}
      {!allShown && bearings.length > BEARINGS_LISTED && (
        <Button variant="default" mx="auto" onClick={() => setAllShown(true)}>
          {t('showMore')}
        </Button>
      )}
    </Panel>
  );
}

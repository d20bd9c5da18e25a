import { Group, Title } from '@mantine/core';
import {
  describeClassReason,
  describeNoPosition,
  describeRemarks,
  type DecodedFrame,
} from '@veille406/beacon';
import { CircleHelp } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useBeaconFacts } from '../../shared/frame/beacon-facts.ts';
import { FourLineDisplay, FramePanel } from '../../shared/frame/frame-panel.tsx';
import { describeBeacon } from '../../shared/incident/identity.ts';
import { ClassTag, IntegrityTag } from '../../shared/incident/tags.tsx';
import { useFormats, useLanguage, useWording } from '../../shared/language/language.ts';
import { MapPanel } from '../../shared/map/map-view.tsx';
import { NavigationMenu, useWrittenPosition } from '../../shared/position/written-position.tsx';
import { CopyButton } from '../../shared/ui/copy.tsx';
import { Columns, Facts, Panel } from '../../shared/ui/layout.tsx';
import { Notice, Tag } from '../../shared/ui/tag.tsx';
import { common } from '../../shared/ui/wording.ts';
import type { Finding } from './messages.ts';
import { decoderWording } from './wording.ts';

const wording = { ...common, ...decoderWording };

/** The class, and any reason not to trust it. */
export function VerdictTags(props: { decoded: DecodedFrame; brief?: boolean }): ReactNode {
  const { classification, classReason, hasParity, integrity } = props.decoded;
  const t = useWording(wording);
  const isSyncInDoubt = classReason === 'sync-in-doubt';
  // There, `partial` stands for the doubt on the sync, and not for a damaged position.
  const isTold = isSyncInDoubt && integrity === 'partial' && !props.decoded.isCoarsePosition;
  return (
    <>
      <ClassTag classification={classification} solid={!props.brief} />
      {isSyncInDoubt && (
        <Tag tone="caution" icon={CircleHelp}>
          {t('perhapsSelfTest')}
        </Tag>
      )}
      {hasParity && !isTold && !(props.brief && integrity === 'verified') && (
        <IntegrityTag integrity={integrity} />
      )}
      {!hasParity && !props.brief && <Tag>{t('noParity')}</Tag>}
    </>
  );
}

function Whereabouts({ decoded }: { decoded: DecodedFrame }): ReactNode {
  const { hexId, classification, position, positionUncertaintyMetres, integrity } = decoded;
  const t = useWording(wording);
  const formats = useFormats();
  const written = useWrittenPosition(position);
  const uncertaintyMetres = positionUncertaintyMetres ?? 0;
  const pin = useMemo(
    () => position && { hexId, classification, position, uncertaintyMetres },
    [hexId, classification, position, uncertaintyMetres],
  );
  if (!pin) return null;
  const subject = `${hexId} ${pin.position.latitude} ${pin.position.longitude}`;
  return (
    <Columns>
      <Panel title={t('position')} aside={<NavigationMenu position={pin.position} />}>
        {integrity === 'unverified' && <Notice tone="caution">{t('uncheckedPosition')}</Notice>}
        {decoded.isCoarsePosition && <Notice tone="caution">{t('coarsePosition')}</Notice>}
        <Facts
          facts={[...written, [t('uncertainty'), `± ${formats.distance(uncertaintyMetres)}`]]}
        />
      </Panel>
      <MapPanel stations={[]} incidents={[]} focusIds={[subject]} pin={pin} />
    </Columns>
  );
}

export function FindingView({ decoded, signal, checksumHolds }: Finding): ReactNode {
  const t = useWording(wording);
  const language = useLanguage();
  const formats = useFormats();
  const facts = useBeaconFacts(decoded);
  const hexId = (
    <Group justify="space-between" gap={4} wrap="nowrap" my={-3}>
      <span className="mono">{decoded.hexId}</span>
      <CopyButton what={t('hexId')} text={decoded.hexId} />
    </Group>
  );
  return (
    <>
      <Columns>
        <Panel>
          <Group gap={6}>
            <VerdictTags decoded={decoded} />
          </Group>
          <Title order={2} fz="xl">
            {describeBeacon(decoded, language).headline}
          </Title>
          {describeRemarks(decoded, language).map((remark) => (
            <Notice key={remark} tone="caution">
              {remark}
            </Notice>
          ))}
          {checksumHolds && <Notice tone="good">{t('checksumHolds')}</Notice>}
          <FourLineDisplay decoded={decoded} />
          <Facts
            facts={[
              [t('why'), describeClassReason(decoded, language)],
              [t('position'), describeNoPosition(decoded, language)],
              [t('corrected'), decoded.correctedBits || null],
              [t('offset'), signal && `${formats.number(signal.offsetSeconds, 3)} s`],
              [t('frequency'), signal?.frequencyHz && formats.frequency(signal.frequencyHz)],
              [t('mode'), signal?.isSideband && t('sideband')],
              ['C/N0', signal?.cn0DbHz != null && formats.strength(signal.cn0DbHz)],
            ]}
          />
        </Panel>
        <Panel title={t('beacon')}>
          <Facts facts={[[t('hexId'), hexId], ...facts]} />
        </Panel>
      </Columns>
      <Whereabouts decoded={decoded} />
      <FramePanel decoded={decoded} />
    </>
  );
}

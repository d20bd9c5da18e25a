import { Text } from '@mantine/core';
import { describeFault, effectOf, type StationFault } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { useLanguage } from '../../shared/language/language.ts';
import { Notice } from '../../shared/ui/tag.tsx';

export function CauseAndRemedy(props: { cause: string; remedy: string }): ReactNode {
  return (
    <>
      <strong>{props.cause}</strong> {props.remedy}
    </>
  );
}

/** Each with its cause and its remedy, and under them the device's own words. */
export function Faults({ faults = [] }: { faults?: StationFault[] }): ReactNode {
  const language = useLanguage();
  return faults.map((fault) => (
    <Notice
      key={`${fault.code} ${fault.source}`}
      tone={effectOf(fault) === 'none' ? 'info' : 'caution'}
    >
      <CauseAndRemedy {...describeFault(fault, language)} />
      {(fault.source ?? fault.detail) && (
        <Text size="xs" mt={2} className="mono" style={{ overflowWrap: 'anywhere' }}>
          {[fault.source, fault.detail].filter(Boolean).join(' · ')}
        </Text>
      )}
    </Notice>
  ));
}

import { Text } from '@mantine/core';
import { fieldTable, fourLines, type DecodedFrame } from '@veille406/beacon';
import type { ReactNode } from 'react';
import { useLanguage, useWording } from '../language/language.ts';
import { defineWording } from '../language/translate.ts';
import { CopyBlock } from '../ui/copy.tsx';
import { Panel } from '../ui/layout.tsx';
import classes from './frame.module.css';

const wording = defineWording({
  frame: ['Frame', 'Trame'],
  fields: ['The frame, field by field', 'La trame, champ par champ'],
  display: ['Four-line display', 'Afficheur quatre lignes'],
});

export function FourLineDisplay(props: {
  decoded: DecodedFrame;
  time?: Date;
  letter?: string;
}): ReactNode {
  const t = useWording(wording);
  const { decoded, time, letter } = props;
  return (
    <figure aria-label={t('display')} style={{ margin: 0 }}>
      <pre className={`${classes.display} mono`}>
        {fourLines(decoded, { time, letter }).join('\n')}
      </pre>
    </figure>
  );
}

/** Each field's meaning, over the bits that it is read from. */
export function FramePanel({ decoded }: { decoded: DecodedFrame }): ReactNode {
  const t = useWording(wording);
  const language = useLanguage();
  return (
    <Panel title={t('fields')}>
      <CopyBlock what={t('frame')} text={decoded.frame} />
      <ol className={classes.fields}>
        {fieldTable(decoded, language).map(({ firstBit, lastBit, bits, label, value }) => (
          <li key={firstBit}>
            <div>
              <Text size="xs" c="dimmed">
                {label}
              </Text>
              <Text inherit fw={600}>
                {value}
              </Text>
            </div>
            <div className={classes.bits}>
              <span className="mono">{bits}</span>
              <span>{firstBit === lastBit ? `bit ${firstBit}` : `${firstBit}–${lastBit}`}</span>
            </div>
          </li>
        ))}
      </ol>
    </Panel>
  );
}

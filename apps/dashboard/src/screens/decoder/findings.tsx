import { Group, Progress, Radio, ScrollArea, Stack, Text } from '@mantine/core';
import { explainUnreadable } from '@veille406/beacon';
import { SearchX } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useFormats, useLanguage, useWording } from '../../shared/language/language.ts';
import { Empty, Facts, Hint, Panel, type Fact } from '../../shared/ui/layout.tsx';
import { Notice } from '../../shared/ui/tag.tsx';
import { FindingView, VerdictTags } from './finding-view.tsx';
import { MOST_FINDINGS, type DecoderProgress, type Finding, type Problem } from './messages.ts';
import { decoderWording, fileProblems } from './wording.ts';

function ProblemNotice({ problem: { code, line, message } }: { problem: Problem }): ReactNode {
  const t = useWording(decoderWording);
  const explain = useWording(fileProblems);
  const isWorded = code !== undefined && code in fileProblems;
  const aboutFile = code && t(code === 'warning' ? 'fileWarning' : 'fileFault', { cause: message });
  return (
    <Notice tone="caution" role="alert">
      {line !== undefined && <strong>{t('line', { line })}. </strong>}
      {isWorded ? explain(code as keyof typeof fileProblems) : (aboutFile ?? message)}
    </Notice>
  );
}

function UnreadableBursts({ unreadable = [] }: Pick<DecoderProgress, 'unreadable'>): ReactNode {
  const t = useWording(decoderWording);
  const formats = useFormats();
  const language = useLanguage();
  if (unreadable.length === 0) return null;
  const rows = unreadable.map(({ offsetSeconds, frequencyHz, cn0DbHz, cause }): Fact => {
    const measures = [
      frequencyHz && formats.frequency(frequencyHz),
      cn0DbHz !== null && formats.strength(cn0DbHz),
    ];
    return [
      `${formats.number(offsetSeconds, 1)} s`,
      <>
        {explainUnreadable(cause, language)}
        <Hint>{measures.filter(Boolean).join(' · ')}</Hint>
      </>,
    ];
  });
  return (
    <Panel title={t('unreadable', { count: unreadable.length })}>
      <Hint>{t('unreadableHint')}</Hint>
      <ScrollArea.Autosize mah={260} type="auto" viewportProps={{ tabIndex: 0 }}>
        <Facts facts={rows} />
      </ScrollArea.Autosize>
    </Panel>
  );
}

export function Findings(progress: DecoderProgress): ReactNode {
  const { findings, problems, problemsLeftOut, unreadable, guess, done } = progress;
  const t = useWording(decoderWording);
  const formats = useFormats();
  const [choice, setChoice] = useState(0);
  const chosen = choice < findings.length ? choice : 0;
  const caption = ({ decoded, line, signal }: Finding): ReactNode => (
    <Group gap="2px 10px" component="span">
      <Text span inherit miw="4.5em" c="dimmed">
        {signal ? `${formats.number(signal.offsetSeconds, 1)} s` : t('line', { line: line ?? 1 })}
      </Text>
      <span className="mono">{decoded.hexId}</span>
      <VerdictTags decoded={decoded} brief />
    </Group>
  );
  return (
    <>
      {done < 1 && <Progress value={100 * done} aria-label={t('decoding')} animated />}
      {problems.map((problem, index) => (
        <ProblemNotice key={index} problem={problem} />
      ))}
      {!!problemsLeftOut && <Hint>{t('moreProblems', { count: problemsLeftOut })}</Hint>}
      {guess?.foundAs && (
        <Notice>{t('foundAs', { format: guess.format, foundAs: guess.foundAs })}</Notice>
      )}
      {done === 1 && findings.length + problems.length === 0 && (
        <Empty
          icon={SearchX}
          title={t('nothing')}
          hint={guess && t('assumed', { format: guess.format, rate: guess.rateHz })}
        />
      )}
      {findings.length > 1 && (
        <Panel
          title={t('found', { count: findings.length })}
          aside={
            findings.length === MOST_FINDINGS && (
              <Hint>{t('firstOnly', { count: MOST_FINDINGS })}</Hint>
            )
          }
        >
          <ScrollArea.Autosize mah={200} type="auto">
            <Radio.Group
              aria-label={t('found', { count: findings.length })}
              value={String(chosen)}
              onChange={(value) => setChoice(Number(value))}
            >
              <Stack gap={8} p={4}>
                {findings.map((finding, index) => (
                  <Radio key={index} value={String(index)} label={caption(finding)} />
                ))}
              </Stack>
            </Radio.Group>
          </ScrollArea.Autosize>
        </Panel>
      )}
      {findings.length > 0 && <FindingView {...findings[chosen]} />}
      <UnreadableBursts unreadable={unreadable} />
    </>
  );
}

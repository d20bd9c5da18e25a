import { Group, Progress, Radio, ScrollArea, Stack, Text, Title } from '@mantine/core';
import {
  describeClassReason,
  describeNoPosition,
  formatPosition,
  POSITION_FORMATS,
} from '@veille406/beacon';
import { SearchX } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useBeaconFacts } from '../../shared/frame/beacon-facts.ts';
import { FourLineDisplay, FramePanel } from '../../shared/frame/frame-panel.tsx';
import { describeBeacon } from '../../shared/incident/identity.ts';
import { ClassTag, IntegrityTag } from '../../shared/incident/tags.tsx';
import { useFormats, useLanguage, useWording } from '../../shared/language/language.ts';
import { Columns, Empty, Facts, Hint, Panel } from '../../shared/ui/layout.tsx';
import { Notice, Tag } from '../../shared/ui/tag.tsx';
import { common } from '../../shared/ui/wording.ts';
import { MOST_FINDINGS, type DecoderProgress, type Finding, type Problem } from './messages.ts';
import { decoderWording, fileProblems } from './wording.ts';

const wording = { ...common, ...decoderWording };

function FindingView({ finding: { decoded, signal } }: { finding: Finding }): ReactNode {
  const t = useWording(wording);
  const language = useLanguage();
  const formats = useFormats();
  const facts = useBeaconFacts(decoded);
  const { position } = decoded;
  const written =
    position &&
    POSITION_FORMATS.map((format) => <div key={format}>{formatPosition(position, format)}</div>);
  return (
    <>
      <Columns>
        <Panel>
          <Group gap={6}>
            <ClassTag classification={decoded.classification} solid />
            {decoded.hasParity ? (
              <IntegrityTag integrity={decoded.integrity} />
            ) : (
              <Tag>{t('noParity')}</Tag>
            )}
          </Group>
          <Title order={2} fz="xl">
            {describeBeacon(decoded, language).headline}
          </Title>
          <FourLineDisplay decoded={decoded} />
          <Facts
            facts={[
              [t('why'), describeClassReason(decoded, language)],
              [t('position'), written ?? describeNoPosition(decoded, language)],
              [t('corrected'), decoded.correctedBits || null],
              [t('offset'), signal && `${formats.number(signal.offsetSeconds, 3)} s`],
              [t('frequency'), signal?.frequencyHz && formats.frequency(signal.frequencyHz)],
              ['C/N0', signal && formats.strength(signal.cn0DbHz)],
            ]}
          />
        </Panel>
        <Panel title={t('beacon')}>
          <Facts facts={[[t('hexId'), <span className="mono">{decoded.hexId}</span>], ...facts]} />
        </Panel>
      </Columns>
      <FramePanel decoded={decoded} />
    </>
  );
}

function ProblemNotice({ problem: { code = '', line, message } }: { problem: Problem }): ReactNode {
  const t = useWording(wording);
  const explain = useWording(fileProblems);
  return (
    <Notice tone="caution" role="alert">
      {line !== undefined && <strong>{t('line', { line })}. </strong>}
      {code in fileProblems
        ? explain(code as keyof typeof fileProblems)
        : message.replace(/^./, (first) => first.toUpperCase())}
    </Notice>
  );
}

export function Findings({ findings, problems, done }: DecoderProgress): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const [choice, setChoice] = useState(0);
  const chosen = choice < findings.length ? choice : 0;
  const caption = ({ decoded, line, signal }: Finding): ReactNode => (
    <Group gap="2px 10px" component="span">
      <Text span inherit miw="4.5em" c="dimmed">
        {signal ? `${formats.number(signal.offsetSeconds, 1)} s` : t('line', { line: line ?? 1 })}
      </Text>
      <span className="mono">{decoded.hexId}</span>
      <ClassTag classification={decoded.classification} />
      {decoded.hasParity && decoded.integrity !== 'verified' && (
        <IntegrityTag integrity={decoded.integrity} />
      )}
    </Group>
  );
  return (
    <>
      {done < 1 && <Progress value={100 * done} aria-label={t('decoding')} animated />}
      {problems.map((problem, index) => (
        <ProblemNotice key={index} problem={problem} />
      ))}
      {done === 1 && findings.length + problems.length === 0 && (
        <Empty icon={SearchX} title={t('nothing')} />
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
      {findings.length > 0 && <FindingView finding={findings[chosen]} />}
    </>
  );
}

'use client';

import '@mantine/dropzone/styles.layer.css';
import { Button, Group, NativeSelect, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { Dropzone } from '@mantine/dropzone';
import { useDebouncedValue } from '@mantine/hooks';
import { encodeFrame, parseFrameText } from '@veille406/beacon';
import { FileAudio } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { useLanguage, useWording } from '../../shared/language/language.ts';
import { Columns, Hint, Page, Panel } from '../../shared/ui/layout.tsx';
import { numberFrom } from '../../shared/ui/typed-number.ts';
import { Findings } from './findings.tsx';
import { findingsInText } from './text-findings.ts';
import { pickRecording, useFileDecoding } from './use-file-decoding.ts';
import { decoderWording } from './wording.ts';

const NO_FILES: File[] = [];
const FORMATS = [
  { value: 'wav', label: 'WAV audio' },
  { value: 'iq-wav', label: 'WAV I/Q' },
  { value: 's16', label: 's16 audio' },
  ...['cu8', 'cs8', 'cu16', 'cs16', 'cs32', 'cf32'].map((value) => ({
    value,
    label: `${value} I/Q`,
  })),
];

/** As on the command line: 48000, 240k, 2,4 M. NaN if it is no number, and undefined if blank. */
function rateFrom(typed: string): number | undefined {
  const [, digits, prefix] = /^(.*?)([km]?)\s*(?:hz|sps|s\/s)?\s*$/i.exec(typed) ?? [];
  const number = numberFrom(digits ?? '');
  return number && Math.round(number * ({ k: 1e3, m: 1e6 }[prefix.toLowerCase()] ?? 1));
}

function example(): string {
  const position = { latitude: 45.1267, longitude: 5.8789 };
  return encodeFrame({
    identity: { serialNumber: 38 },
    position,
    selfTest: true,
  });
}

export function DecoderPage(): ReactNode {
  const t = useWording(decoderWording);
  const language = useLanguage();
  const [text, setText] = useState('');
  const [files, setFiles] = useState(NO_FILES);
  const [format, setFormat] = useState('');
  const [rate, setRate] = useState('');
  const [settledText] = useDebouncedValue(text, 200);
  const [settledRate] = useDebouncedValue(rate, 500);

  const fromText = useMemo(
    () => (settledText.trim() ? findingsInText(parseFrameText(settledText, { language })) : null),
    [settledText, language],
  );
  const fromFile = useFileDecoding(files, {
    format: format || undefined,
    rateHz: rateFrom(settledRate) || undefined,
    language,
  });
  const result = fromFile ?? fromText;

  const takeText = (typed: string): void => {
    setFiles(NO_FILES);
    setText(typed);
  };
  const takeFiles = (dropped: File[]): void => {
    setFiles(dropped);
    setText('');
    setFormat('');
    setRate('');
  };

  return (
    <Page title={t('decoder')} intro={t('intro')}>
      <Panel>
        <Columns>
          <Stack gap="xs">
            <Textarea
              label={t('hex')}
              placeholder={t('hexPrompt')}
              autosize
              minRows={3}
              maxRows={8}
              spellCheck={false}
              autoCapitalize="none"
              classNames={{ input: 'mono' }}
              value={text}
              onChange={(event) => takeText(event.target.value)}
            />
            <Button variant="light" size="xs" mr="auto" onClick={() => takeText(example())}>
              {t('example')}
            </Button>
          </Stack>
          <Stack gap="xs">
            <Dropzone
              onDrop={takeFiles}
              useFsAccessApi={false}
              flex={1}
              bg="var(--sunken)"
              style={{ display: 'grid', placeItems: 'center' }}
              inputProps={{ 'aria-label': t('file') }}
            >
              <Stack gap={2} align="center" ta="center">
                <FileAudio size={26} strokeWidth={1.6} />
                <Text size="sm" fw={600} style={{ overflowWrap: 'anywhere' }}>
                  {files.length > 0 ? pickRecording(files).file.name : t('drop')}
                </Text>
                <Hint>{t('dropHint')}</Hint>
              </Stack>
            </Dropzone>
            {files.length > 0 && (
              <Group grow gap="xs" align="flex-start">
                <NativeSelect
                  label={t('format')}
                  data={[{ value: '', label: t('automatic') }, ...FORMATS]}
                  value={format}
                  onChange={(event) => setFormat(event.target.value)}
                />
                <TextInput
                  label={t('rate')}
                  placeholder={t('automatic')}
                  error={Number.isNaN(rateFrom(settledRate)) && t('badRate')}
                  value={rate}
                  onChange={(event) => setRate(event.target.value)}
                />
              </Group>
            )}
          </Stack>
        </Columns>
      </Panel>
      {result && <Findings {...result} />}
    </Page>
  );
}

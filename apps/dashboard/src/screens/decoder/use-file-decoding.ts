import { useEffect, useState } from 'react';
import type { DecoderProgress, DecoderRequest, DroppedRecording, FileHints } from './messages.ts';

const SOUND_RATE_HZ = 48_000;
/** The browser decompresses a whole file at once, into some twenty times its size. */
const MOST_COMPRESSED_BYTES = 20_000_000;
const STARTING: DecoderProgress = { findings: [], problems: [], done: 0 };

async function decompress(file: File, hints: FileHints): Promise<DecoderRequest> {
  if (file.size > MOST_COMPRESSED_BYTES) throw new RangeError('Too large to decompress.');
  const sound = await new OfflineAudioContext(1, 1, SOUND_RATE_HZ).decodeAudioData(
    await file.arrayBuffer(),
  );
  const channels = Math.min(2, sound.numberOfChannels);
  const samples = new Float32Array(sound.length * channels);
  for (let channel = 0; channel < channels; channel++) {
    sound
      .getChannelData(channel)
      .forEach((value, index) => (samples[index * channels + channel] = value));
  }
  return { samples, channels, sampleRateHz: SOUND_RATE_HZ, hints };
}

/** Of the files dropped together, the one to decode: SigMF and PortaPack recordings are pairs. */
export function pickRecording(files: File[]): DroppedRecording {
  const besideOf = (file: File, extension: string): File | undefined =>
    files.find(
      ({ name }) => name.toLowerCase() === file.name.toLowerCase().replace(/[^.]*$/, extension),
    );
  const capture = files.find(({ name }) => /\.c(16|8)$/i.test(name));
  if (capture) return { file: capture, portaPackMeta: besideOf(capture, 'txt') };
  const sigmfMeta = files.find(({ name }) => /\.sigmf-meta$/i.test(name));
  const file =
    (sigmfMeta && besideOf(sigmfMeta, 'sigmf-data')) || files.find((one) => one !== sigmfMeta);
  return file ? { file, sigmfMeta } : { file: files[0] };
}

/** Decodes in a worker, so that an alert is still heard meanwhile. Null while there is no file. */
export function useFileDecoding(
  files: File[],
  { format, rateHz, language }: FileHints,
): DecoderProgress | null {
  const [progress, setProgress] = useState(STARTING);

  useEffect(() => {
    if (files.length === 0) return;
    const recording = pickRecording(files);
    const worker = new Worker(new URL('./decoder.worker.ts', import.meta.url), { type: 'module' });
    const hints = { format, rateHz, language };
    let wanted = true;
    const show = (next: DecoderProgress): void => {
      if (wanted) setProgress(next);
    };
    worker.onerror = ({ message }) =>
      show({ findings: [], problems: [{ code: 'failed', message }], done: 1 });
    worker.onmessage = ({ data }: MessageEvent<DecoderProgress>) => {
      if (data.problems.at(0)?.code !== 'needs-conversion') return show(data);
      decompress(recording.file, hints).then(
        (request) => worker.postMessage(request),
        () => show(data),
      );
    };
    worker.postMessage({ ...recording, hints } satisfies DecoderRequest);
    return () => {
      wanted = false;
      worker.terminate();
      setProgress(STARTING);
    };
  }, [files, format, rateHz, language]);

  return files.length > 0 ? progress : null;
}

import { resolve } from 'node:path';
import { RecordingError } from '@veille406/modem';
import { EXIT_BAD_INPUT, EXIT_DONE, EXIT_NOTHING_FOUND } from '../../base/errors.ts';
import { samplesPathOf } from '../../recordings/companions.ts';
import { openSamples, readRecording } from '../../recordings/open-recording.ts';
import { readArguments } from './arguments.ts';
import type { DecodeFlags } from './command.ts';
import type { Finding, HomingFinding, Report, Unreadable } from './finding.ts';
import { homingJson, jsonView, unreadableJson } from './json-view.ts';
import { ProgressBar } from './progress-bar.ts';
import { homingText, readableView, unreadableText } from './readable-view.ts';
import { decodeRecording } from './recording-input.ts';
import { decodeTextInput, isText } from './text-input.ts';

const LONGEST_NAME = 200;

/** Keeps the exit status up to date, since a reader such as `head` may end the process at any time. */
class ConsoleReport implements Report {
  readonly progress = new ProgressBar(process.stderr);

  constructor(private readonly flags: DecodeFlags) {
    process.exitCode = EXIT_NOTHING_FOUND;
  }

  found(finding: Finding): void {
    this.print((this.flags.json ? jsonView : readableView)(finding, this.flags));
  }

  foundHoming(finding: HomingFinding): void {
    this.print(this.flags.json ? homingJson(finding) : homingText(finding, this.flags.language));
  }

  /** Programs expect a frame on every line of the JSON, unless they ask for these too. */
  heard(unreadable: Unreadable): void {
    this.progress.clear();
    if (this.flags.json && !this.flags.unreadable) {
      this.note(unreadable.file, unreadableText(unreadable, 'en', 'line'));
    } else if (this.flags.json) {
      process.stdout.write(unreadableJson(unreadable));
    } else {
      process.stdout.write(unreadableText(unreadable, this.flags.language, 'block'));
    }
  }

  problem(where: string, cause: string): void {
    process.exitCode = EXIT_BAD_INPUT;
    this.note(where, cause);
  }

  note(where: string, text: string): void {
    const name = where.replace(/^-(?=,|$)/, 'standard input').slice(0, LONGEST_NAME) || '""';
    const line = `veille406: ${name}: ${text}`.replace(/\p{Cc}/gu, ' ');
    this.progress.clear();
    process.stderr.write(`${line}\n`);
  }

  private print(finding: string): void {
    if (process.exitCode === EXIT_NOTHING_FOUND) process.exitCode = EXIT_DONE;
    this.progress.clear();
    process.stdout.write(finding);
  }
}

async function decodeFile(name: string, flags: DecodeFlags, report: ConsoleReport): Promise<void> {
  const source = await openSamples(name);
  try {
    if (isText(source, flags)) return await decodeTextInput(source, report);
    const recording = await readRecording(source, flags);
    await decodeRecording(name, recording, flags, report, report.progress).finally(recording.close);
  } finally {
    source.close();
  }
}

/** Prints every frame of every input. A bad input is named, and stops no other. */
export async function decode(words: string[], flags: DecodeFlags): Promise<void> {
  const report = new ConsoleReport(flags);
  const named = new Map<string, string>();
  for (const input of readArguments(words)) {
    if (input.kind === 'frames') {
      for (const { checksumHolds, ...decoded } of input.frames)
        report.found({ decoded, checksumHolds });
      for (const problem of input.problems) report.problem(input.name, problem);
      continue;
    }
    // A wildcard names both files of a pair, which are one recording.
    const samples = resolve(await samplesPathOf(input.name));
    if ((named.get(samples) ?? resolve(input.name)) !== resolve(input.name)) continue;
    named.set(samples, resolve(input.name));
    try {
      await decodeFile(input.name, flags, report);
    } catch (error) {
      if (!(error instanceof RecordingError)) throw error;
      report.problem(input.name, error.message);
    }
  }
}

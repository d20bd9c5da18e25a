import { decodeFrame, type ParsedText } from '@veille406/beacon';
import { MOST_FINDINGS, type DecoderProgress } from './messages.ts';

const MOST_PROBLEMS = 5;

export function findingsInText({ frames, problems }: ParsedText): DecoderProgress {
  return {
    findings: frames
      .slice(0, MOST_FINDINGS)
      .map(({ hex, kind, line }) => ({ decoded: decodeFrame(hex, { kind }), line })),
    problems: problems.slice(0, MOST_PROBLEMS),
    done: 1,
  };
}

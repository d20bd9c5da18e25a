import { decodeFrame, type ParsedText } from '@veille406/beacon';
import { MOST_FINDINGS, type DecoderProgress } from './messages.ts';

const MOST_PROBLEMS = 5;

export function findingsInText({ frames, problems }: ParsedText): DecoderProgress {
  return {
    findings: frames
      .slice(0, MOST_FINDINGS)
      .map(({ hex, kind, ...place }) => ({ decoded: decodeFrame(hex, { kind }), ...place })),
    problems: problems.slice(0, MOST_PROBLEMS),
    problemsLeftOut: Math.max(0, problems.length - MOST_PROBLEMS),
    done: 1,
  };
}

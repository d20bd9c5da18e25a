import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { arrivalsSuite } from './arrivals/index.ts';
import { audioSuites } from './audio/index.ts';
import { suite as bearingsSuite } from './bearings/index.ts';
import { historiesSuite } from './histories.ts';
import { homingSuites } from './homing/index.ts';
import { dashboardSuite, hubBacklogSuite, hubSuite } from './hub/index.ts';
import { iqSuites } from './iq/index.ts';
import { messagesSuite } from './messages.ts';
import { audioPathIntegrity, iqPathIntegrity } from './path-integrity.ts';
import { MarkdownReport } from './report.ts';
import { suite as secondGenerationSuite } from './second-generation/index.ts';
import { stationIqMemory, stationLatency, stationMemory, stationTraffic } from './station/index.ts';
import { suite as secondGenerationPathIntegrity } from './second-generation/path-integrity.ts';
import type { Suite } from './suite.ts';
import { terrainSuite } from './terrain/index.ts';
import { timingSuites } from './timing/index.ts';

const SUITES: Suite[] = [
  ...iqSuites,
  iqPathIntegrity,
  ...audioSuites,
  audioPathIntegrity,
  messagesSuite,
  stationTraffic,
  stationLatency,
  stationMemory,
  stationIqMemory,
  secondGenerationSuite,
  secondGenerationPathIntegrity,
  bearingsSuite,
  terrainSuite,
  arrivalsSuite,
  ...timingSuites,
  ...homingSuites,
  hubSuite,
  hubBacklogSuite,
  historiesSuite,
  dashboardSuite,
];

const USAGE = `Usage: npm run bench -- [SUITE...] [--quick] [--seed N]

${SUITES.map(({ name, about }) => `  ${name.padEnd(34)}${about}`).join('\n')}`;

function readArguments(): { suites: Suite[]; quick: boolean; seed: number; help: boolean } {
  const { values, positionals } = parseArgs({
    args: process.argv.slice(2).filter((argument) => argument !== '--'),
    allowPositionals: true,
    options: {
      quick: { type: 'boolean', default: false },
      seed: { type: 'string', default: '406' },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  if (!/^\d{1,9}$/.test(values.seed)) throw new Error('--seed takes a whole number');
  const named = positionals.map((name) => {
    const suite = SUITES.find((candidate) => candidate.name === name);
    if (!suite) throw new Error(`There is no suite named "${name}"`);
    return suite;
  });
  return { ...values, seed: Number(values.seed), suites: named.length > 0 ? named : SUITES };
}

async function main(): Promise<number> {
  let chosen;
  try {
    chosen = readArguments();
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    return 2;
  }
  const { suites, quick, seed, help } = chosen;
  if (help) {
    console.log(USAGE);
    return 0;
  }
  console.log(`Node ${process.version} on ${cpus()[0]?.model ?? process.arch}, seed ${seed}`);
  if (quick) console.log('A quick run has too few trials to prove a target.');
  const report = new MarkdownReport();
  for (const suite of suites) {
    console.log(`\n## ${suite.name}: ${suite.about}`);
    await suite.run({ quick, seed, report });
  }
  return report.missedTargets > 0 && !quick ? 1 : 0;
}

process.exitCode = await main();

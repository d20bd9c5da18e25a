import { formatPosition, fourLines } from '@veille406/beacon';
import { classOf } from '../homing/reports.ts';
import type { DecodedReception, HomingReception } from '../receptions/reception.ts';
import { summariseHoming } from './homing-text.ts';

const RECENT_FRAMES = 8;
const RECENT_SIGNALS = 2;
const LCD_COLUMNS = 20;
const WAITING = ['VEILLE 406', '', 'Waiting for a frame', ''];
const CLEAR_TO_END = '\x1b[J';

function lcd(lines: readonly string[]): string[] {
  const edge = `+${'-'.repeat(LCD_COLUMNS)}+`;
  return [edge, ...lines.map((line) => `|${line.padEnd(LCD_COLUMNS)}|`), edge];
}

function lcdOf({ decoded, message }: DecodedReception): string[] {
  return lcd(fourLines(decoded, { time: new Date(message.time), letter: message.letter }));
}

export function summarise({ decoded, message }: DecodedReception): string {
  const { classification, hexId, integrity, position } = decoded;
  return [
    `${message.time.slice(0, 19).replace('T', ' ')}Z`,
    classification === 'distress' ? 'DISTRESS' : classification,
    message.relayed && 'by satellite',
    hexId,
    integrity,
    position ? formatPosition(position, 'decimal') : 'no position',
    message.frequencyHz && `${(message.frequencyHz / 1e6).toFixed(4)} MHz`,
    message.cn0DbHz && `${Math.round(message.cn0DbHz)} dB-Hz`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** For a file, a pipe or a system log: one block a frame. */
export function describeReception(reception: DecodedReception): string {
  return `${[summarise(reception), ...lcdOf(reception)].join('\n')}\n`;
}

export type Terminal = Pick<NodeJS.WriteStream, 'write' | 'columns' | 'rows'>;

/** For a terminal: the four-line display, recent frames and the station's state, under the log. */
export class Panel {
  private recent: DecodedReception[] = [];
  private lastDistress: string | undefined;
  /** The latest report of each homing signal. */
  private homing: HomingReception[] = [];
  private state = '';
  private drawnLines = 0;

  constructor(private readonly terminal: Terminal) {}

  add(reception: DecodedReception): void {
    const light = { ...reception, heard: { ...reception.heard, excerpt: undefined } };
    this.recent = [light, ...this.recent].slice(0, RECENT_FRAMES);
    const isNear = reception.decoded.classification === 'distress' && !reception.message.relayed;
    if (isNear) this.lastDistress = summarise(reception);
    this.draw();
  }

  addHoming(reception: HomingReception): void {
    const others = this.homing.filter(
      ({ homing }) => homing.signalId !== reception.homing.signalId,
    );
    const rank = ({ homing }: HomingReception): number =>
      Number(classOf(homing) === 'distress' && !homing.ended);
    this.homing = [reception, ...others].sort((a, b) => rank(b) - rank(a)).slice(0, RECENT_SIGNALS);
    this.draw();
  }

  showState(state: string): void {
    if (state === this.state) return;
    this.state = state;
    this.draw();
  }

  /** Lets `write` put its text above the panel. */
  above(write: () => void): void {
    this.erase();
    write();
    this.draw();
  }

  private erase(): void {
    if (this.drawnLines > 0) this.terminal.write(`\r\x1b[${this.drawnLines}A${CLEAR_TO_END}`);
    this.drawnLines = 0;
  }

  private draw(): void {
    const frames = this.recent.map(summarise);
    // Later self-tests and exercises must not scroll a distress out of sight.
    if (this.lastDistress && !frames.includes(this.lastDistress)) frames.push(this.lastDistress);
    const [latest] = this.recent;
    const { columns, rows } = this.terminal;
    const lines = [
      ...(latest ? lcdOf(latest) : lcd(WAITING)),
      this.state,
      ...this.homing.map(summariseHoming),
      ...frames,
    ]
      .slice(0, (rows || 24) - 1)
      .map((line) => line.slice(0, (columns || 80) - 1));
    this.erase();
    this.terminal.write(`${lines.join('\n')}\n`);
    this.drawnLines = lines.length;
  }
}

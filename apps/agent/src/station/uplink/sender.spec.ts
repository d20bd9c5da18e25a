import { EventEmitter } from 'node:events';
import type { RecordFiles } from '../spool/record-files.ts';
import { PRIORITY, type NewRecord } from '../spool/record.ts';
import { Spool } from '../spool/spool.ts';
import { RecordedLog, useFakeClocks } from '../../testing/fakes.ts';
import { recordOf } from '../spool/testing/records.ts';
import { Sender, WINDOW, type Link } from './sender.ts';

const { distress, routine, bearing } = PRIORITY;
useFakeClocks();

async function setUp(...backlog: NewRecord[]) {
  const done = async () => undefined;
  const files = { write: done, remove: done, setAside: done } as unknown as RecordFiles;
  const log = new RecordedLog();
  const spool = new Spool(files, 1000, log);
  const sent: unknown[] = [];
  const link = Object.assign(new EventEmitter(), {
    isUp: false,
    hurry: jest.fn(),
    publish: (_: string, message: { label: string }) => sent.push(message.label),
  });
  const sender = new Sender(spool, link as unknown as Link, log);
  sender.on('resuming', () => sent.push('heartbeat'));
  sender.start();
  const add = async (...records: NewRecord[]) => {
    records.forEach((record) => spool.add(record));
    await jest.advanceTimersByTimeAsync(0);
  };
  await add(...backlog);
  const connect = () => {
    link.isUp = true;
    link.emit('up');
  };
  const answer = ({ message }: NewRecord, status = 'stored', reason?: string) =>
    link.emit('receipt', { id: message.id, status, reason });
  return { spool, sent, link, log, add, connect, answer, pass: jest.advanceTimersByTimeAsync };
}

const many = (count: number) => Array.from({ length: count }, (_, n) => recordOf(`r${n}`, routine));

describe('the sender', () => {
  it('after an outage sends a heartbeat, then distress, then the newest, a window at a time', async () => {
    const backlog = [recordOf('mayday', distress), ...many(100)];
    const { sent, connect, answer, spool } = await setUp(...backlog);
    connect();
    expect(sent.slice(0, 4)).toEqual(['heartbeat', 'mayday', 'r99', 'r98']);
    expect(sent).toHaveLength(1 + WINDOW);
    expect(spool.depth).toBe(101);
    answer(backlog[0]);
    expect(sent).toHaveLength(2 + WINDOW);
    expect(spool.depth).toBe(100);
  });

  it('sends a fresh distress past a full window', async () => {
    const { sent, connect, add } = await setUp(...many(100));
    connect();
    await add(recordOf('later', routine), recordOf('mayday', distress));
    expect(sent.slice(1 + WINDOW)).toEqual(['mayday']);
  });

  it('cuts the wait to reconnect short for a distress only', async () => {
    const { link, add } = await setUp(recordOf('test', routine));
    expect(link.hurry).not.toHaveBeenCalled();
    await add(recordOf('mayday', distress));
    expect(link.hurry).toHaveBeenCalled();
  });

  it('asks sparingly after a hub that is down behind its broker, and resumes at its first word', async () => {
    const backlog = many(100);
    const { sent, connect, pass, answer, log } = await setUp(...backlog);
    connect();
    await pass(3_600_000);
    expect(sent.length - WINDOW).toBeGreaterThan(100);
    expect(sent.length - WINDOW).toBeLessThan(130);
    expect(log.warnings[0]).toContain('no receipt');
    sent.length = 0;
    answer(backlog[99]);
    expect(sent.length).toBeGreaterThanOrEqual(WINDOW - 1);
  });

  it('is not blocked by a record that the hub never answers', async () => {
    const { sent, connect, pass } = await setUp(
      recordOf('next', routine),
      recordOf('odd', distress),
    );
    connect();
    await pass(60_000);
    expect(sent.slice(3)).toContain('next');
  });

  it('repeats the heartbeat before resending a time that the hub must correct', async () => {
    const { sent, connect, pass } = await setUp(recordOf('a', routine, { timeSource: 'none' }));
    connect();
    await pass(5000);
    expect(sent).toEqual(['heartbeat', 'a', 'heartbeat', 'a']);
  });

  it('sends a deferred record again later', async () => {
    const record = recordOf('a', distress);
    const { sent, connect, pass, answer, spool } = await setUp(record);
    connect();
    answer(record, 'deferred', 'too fast');
    expect([sent.length, spool.depth]).toEqual([2, 1]);
    await pass(1500);
    expect(sent).toEqual(['heartbeat', 'a', 'a']);
  });

  it('logs a refusal and does not insist', async () => {
    const record = recordOf('a', distress);
    const { sent, connect, pass, answer, log } = await setUp(record);
    connect();
    answer(record, 'refused', 'letter: not yours');
    await pass(600_000);
    expect(sent).toEqual(['heartbeat', 'a']);
    expect(log.warnings).toEqual([expect.stringContaining('letter: not yours')]);
  });

  it('sends a bearing only after the receipt for its reception', async () => {
    const reception = recordOf('reception', routine);
    const { sent, connect, answer } = await setUp(
      reception,
      recordOf('bearing', bearing, { receptionId: reception.message.id }),
    );
    connect();
    expect(sent).toEqual(['heartbeat', 'reception']);
    answer(reception);
    expect(sent.at(-1)).toBe('bearing');
  });
});

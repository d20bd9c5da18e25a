import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RecordedLog, useFolders } from '../../testing/fakes.ts';
import { recordOf } from './testing/records.ts';
import { RecordFiles } from './record-files.ts';
import { PRIORITY, type NewRecord, type SpoolRecord } from './record.ts';
import { Spool } from './spool.ts';

const { distress, routine, faint } = PRIORITY;
const newFolder = useFolders();

/** A disk with room for so many files, the reserve being one. */
class SmallDisk extends RecordFiles {
  constructor(
    private readonly root: string,
    public room: number,
  ) {
    super(root, new RecordedLog());
  }

  override async write(record: SpoolRecord): Promise<void> {
    if (readdirSync(this.root, { recursive: true }).length - 1 >= this.room) {
      throw Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' });
    }
    await super.write(record);
  }
}

async function open(folder: string, limit = 100, files?: RecordFiles) {
  const log = new RecordedLog();
  const spool = new Spool(files ?? new RecordFiles(folder, log), limit, log);
  await spool.open();
  const add = async (...records: NewRecord[]) => {
    for (const record of records) spool.add(record);
    await spool.settled();
  };
  const labels = () => [...spool.mostUrgent()].map(({ message }) => message.label);
  return { spool, log, add, labels };
}

describe('the spool', () => {
  it('offers the newest first after a restart, and a live doubtful distress before old sure ones', async () => {
    const folder = newFolder();
    const old = (record: NewRecord) => ({
      ...record,
      steady: { ...record.steady, atMs: record.steady.atMs - 3_600_000 },
    });
    const { doubtfulDistress } = PRIORITY;
    const before = [
      recordOf('a1', distress),
      recordOf('b1', doubtfulDistress),
      recordOf('a2', distress),
    ];
    await (
      await open(folder)
    ).add(...before.map(old), recordOf('c1', doubtfulDistress), recordOf('d1', routine));
    expect((await open(folder)).labels()).toEqual(['c1', 'a2', 'a1', 'b1', 'd1']);
  });

  it('has a record on disk before it offers it', async () => {
    const folder = newFolder();
    const { spool, labels } = await open(folder);
    const record = recordOf('a', distress);
    const onDisk = new Promise((resolve) =>
      spool.on('ready', () => resolve(readdirSync(join(folder, 'spool')))),
    );
    spool.add(record);
    expect(labels()).toEqual([]);
    expect(await onDisk).toEqual([`${record.message.id}.json`]);
  });

  it('gives distress first, then the newest, after a restart too', async () => {
    const folder = newFolder();
    await (await open(folder)).add(recordOf('d1', distress), recordOf('r1', routine));
    const { add, labels } = await open(folder);
    await add(recordOf('f1', faint), recordOf('d2', distress), recordOf('r2', routine));
    expect(labels()).toEqual(['d2', 'd1', 'r2', 'r1', 'f1']);
    expect((await open(folder)).labels()).toEqual(labels());
  });

  it('drops distress last, and never the only word of a beacon for a talkative one', async () => {
    const folder = newFolder();
    const { spool, add, labels } = await open(folder, 3);
    await add(recordOf('lone', distress), recordOf('test', routine), recordOf('loud1', distress));
    await add(recordOf('loud2', distress), recordOf('weak', faint), recordOf('loud3', distress));
    expect(labels()).toEqual(['loud3', 'loud2', 'lone']);
    expect(spool.dropped).toBe(3);
    expect(readdirSync(join(folder, 'spool'))).toHaveLength(3);
  });

  it('survives a write torn at any byte, and recovers a whole draft', async () => {
    const folder = newFolder();
    const [kept, draft] = [recordOf('kept', distress), recordOf('draft', distress)];
    await (await open(folder)).add(kept, draft);
    const path = (name: string) => join(folder, 'spool', name);
    renameSync(path(`${draft.message.id}.json`), path(`${draft.message.id}.draft`));
    const whole = readFileSync(path(`${kept.message.id}.json`));
    for (let length = 0; length < whole.length; length++) {
      writeFileSync(path(`torn-${length}.draft`), whole.subarray(0, length));
    }
    writeFileSync(path('zeroed.json'), Buffer.alloc(whole.length));

    expect((await open(folder)).labels()).toEqual(['draft', 'kept']);
    expect(readdirSync(path(''))).toHaveLength(2);
    expect(readdirSync(join(folder, 'refused'))).toHaveLength(whole.length + 1);
  });

  it('keeps a refused record aside, ready to be put back', async () => {
    const folder = newFolder();
    const { spool, add, log } = await open(folder);
    const record = recordOf('a', distress);
    await add(record);
    spool.setAside(spool.get(record.message.id)!, 'unknown station');
    await spool.settled();
    expect(log.warnings).toEqual([expect.stringContaining('unknown station')]);
    expect((await open(folder)).labels()).toEqual([]);

    const name = `${record.message.id}.json`;
    renameSync(join(folder, 'refused', name), join(folder, 'spool', name));
    expect((await open(folder)).labels()).toEqual(['a']);
  });

  it('on a full disk still offers everything, and finds room for distress', async () => {
    const folder = newFolder();
    const disk = new SmallDisk(folder, 2);
    const { spool, add, labels, log } = await open(folder, 100, disk);
    const onDisk = () =>
      readdirSync(join(folder, 'spool'))
        .map((name) => JSON.parse(readFileSync(join(folder, 'spool', name), 'utf8')).message.label)
        .sort();
    for (const label of ['r1', 'r2']) await add(recordOf(label, routine));
    for (const label of ['d1', 'd2', 'd3']) await add(recordOf(label, distress));
    expect(labels()).toEqual(['d3', 'd2', 'd1', 'r2', 'r1']);
    expect(onDisk()).toEqual(['d1', 'd2']);
    expect(log.warnings[0]).toContain('no space left');

    disk.room = 100;
    await spool.saveUnsaved();
    expect(onDisk()).toEqual(['d1', 'd2', 'd3', 'r1', 'r2']);
  });

  it('corrects doubtful times of this boot, across a restart, and no others', async () => {
    const folder = newFolder();
    const doubtful = { timeSource: 'none', time: '1970-01-01T00:01:00Z' };
    const [thisBoot, lastBoot] = ['this', 'last'].map((name) => recordOf(name, routine, doubtful));
    lastBoot.steady.bootId = 'another';
    await (await open(folder)).add(thisBoot, lastBoot, recordOf('good', routine));

    const { spool } = await open(folder);
    const timeOf = (atMs: number) => new Date(Date.UTC(2027, 0, 1) + atMs).toISOString();
    spool.correctTimes({
      stamp: (atMs) => ({ time: timeOf(atMs), timeSource: 'gps', clockId: 'c' }),
    });
    await spool.settled();
    expect(
      [...(await open(folder)).spool.mostUrgent()].map(({ message }) => message),
    ).toMatchObject([
      { time: '2026-02-01T12:00:00Z' },
      doubtful,
      { time: timeOf(thisBoot.steady.atMs), timeSource: 'gps' },
    ]);
  });
});

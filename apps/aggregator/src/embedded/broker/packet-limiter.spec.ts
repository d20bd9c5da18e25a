import fc from 'fast-check';
import { MAX_PACKET_BYTES, PacketLimiter } from './packet-limiter.ts';

const packet = (header: number[], length: number) =>
  Buffer.concat([Buffer.from(header), Buffer.alloc(length, 0xaa)]);

const PING = packet([0xc0, 0], 0);
const ORDINARY = packet([0x32, 0xc1, 0x02], 321);
const LONGEST = packet([0x32, 0x80, 0x88, 0x01], MAX_PACKET_BYTES);
const TOO_LONG = packet([0x32, 0xa0, 0x8d, 0x06], 100_000);

test('passes packets unchanged and cuts long ones, wherever the stream is split', () => {
  const packets = fc.array(fc.constantFrom(PING, ORDINARY, LONGEST, TOO_LONG), { maxLength: 5 });
  const sizes = fc.array(
    fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 70_000 })),
  );
  fc.assert(
    fc.property(packets, sizes, (sent, chunkSizes) => {
      const limiter = new PacketLimiter();
      const stream = Buffer.concat(sent);
      let at = 0;
      const kept = [...chunkSizes, stream.length].map((size) =>
        limiter.limit(stream.subarray(at, (at += size))),
      );
      return Buffer.concat(kept).equals(
        Buffer.concat(sent.map((each) => (each === TOO_LONG ? LONGEST : each))),
      );
    }),
    { seed: 406 },
  );
});

test('refuses a long packet of another kind from its header alone', () => {
  expect(() => new PacketLimiter().limit(Buffer.from([0x10, 0xff, 0xff, 0xff, 0x7f]))).toThrow(
    '268435455 bytes is too long',
  );
});

test('refuses a length that never ends', () => {
  expect(() => new PacketLimiter().limit(Buffer.from([0x30, 0xff, 0xff, 0xff, 0xff]))).toThrow(
    'malformed',
  );
});

import type { SerialPort } from 'serialport';
import { codeOf, messageOf } from '../../base/errors.ts';
import type { Feed, FeedSink } from './feed.ts';

export function serialFeed(path: string, baudRate: number): Feed {
  return (sink) => {
    const opening = open(path, baudRate, sink).catch((error: unknown) => {
      sink.ended(
        codeOf(error) === 'ERR_MODULE_NOT_FOUND'
          ? 'the serialport package is not installed'
          : `${path}: ${messageOf(error).replace(/^Error:? /, '')}`,
      );
    });
    return async () => {
      const port = await opening;
      if (port?.isOpen) await new Promise((resolve) => port.close(resolve));
    };
  };
}

async function open(path: string, baudRate: number, sink: FeedSink): Promise<SerialPort> {
  // It has a native part, which a station with no serial device should not depend on.
  const { SerialPort } = await import('serialport');
  const port = new SerialPort({ path, baudRate, autoOpen: false });
  await new Promise<void>((resolve, reject) => {
    port.open((error) => (error ? reject(error) : resolve()));
  });
  port.on('data', (bytes: Buffer) => sink.data(bytes));
  port.on('error', (error) => sink.ended(`${path}: ${messageOf(error)}`));
  port.once('close', () => sink.ended(`${path} was disconnected`));
  sink.opened();
  return port;
}

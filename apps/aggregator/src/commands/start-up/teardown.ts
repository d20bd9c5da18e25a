import { logger } from '../../platform/observability/logger.ts';

const log = logger('hub');

/** Undoes a start in reverse order, however far it got, and whichever step fails. */
export class Teardown {
  private readonly steps: (() => unknown)[] = [];

  static async after<T>(work: (teardown: Teardown) => Promise<T>): Promise<T> {
    const teardown = new Teardown();
    try {
      return await work(teardown);
    } finally {
      await teardown.run();
    }
  }

  add(step: () => unknown): void {
    this.steps.push(step);
  }

  async run(): Promise<void> {
    for (const step of this.steps.splice(0).reverse()) {
      try {
        await step();
      } catch (err) {
        log.warn({ err }, 'A part did not stop cleanly');
      }
    }
  }
}

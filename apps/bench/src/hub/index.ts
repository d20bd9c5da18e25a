import type { Suite } from '../suite.ts';

export const hubSuite: Suite = {
  name: 'hub',
  about: 'receptions a second, publish to webhook, lists at a million receptions (build first)',
  async run(context) {
    // Loaded here so that the other suites start without the MQTT and PostgreSQL clients.
    const [{ Rig }, { measureIngest }, { measureLists }] = await Promise.all([
      import('./rig.ts'),
      import('./ingest.ts'),
      import('./lists.ts'),
    ]);
    await Rig.run(async (rig) => measureLists(rig, await measureIngest(rig, context), context));
  },
};

export const hubBacklogSuite: Suite = {
  name: 'hub-backlog',
  about: 'publish to webhook during a backlog of 20,000 and an import (build first)',
  async run(context) {
    const [{ Rig }, { measureBacklog }] = await Promise.all([
      import('./rig.ts'),
      import('./backlog.ts'),
    ]);
    await Rig.run((rig) => measureBacklog(rig, context));
  },
};

export const dashboardSuite: Suite = {
  name: 'dashboard',
  about: 'from opening the Watch page on a slow link to an alert on screen (build first)',
  run: async (context) => (await import('./dashboard.ts')).measureDashboard(context),
};

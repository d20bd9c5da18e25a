// apps/aggregator/src, level by level. A folder may import only those after it in its list.
// Folders that share an inner list are equals: none of them imports another.
export default {
  '.': ['commands', 'embedded', 'watch', 'network', 'notifications', 'team', 'terrain', 'platform'],
  commands: ['cli', 'backup', 'start-up'],
  embedded: [['broker', 'postgres']],
  watch: [
    ['ingest', 'bearings', 'timing', 'search', 'coverage', 'exports', 'retention', 'chain'],
    'combining',
    'incidents',
    ['locating', 'journal'],
  ],
  network: [['enrolment', 'station-health']],
  notifications: [['senders', 'storage'], 'wording', 'policy'],
  team: [['event-stream', 'exercises', 'known-beacons', 'site'], 'access'],
  terrain: ['worker', 'files'],
  platform: [
    ['http', 'intake', 'timers'],
    'readiness',
    'mqtt',
    ['database', 'host', 'secrets'],
    'config',
    'observability',
  ],
};

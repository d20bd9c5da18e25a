// apps/agent/src, level by level. A folder may import only those after it in its list.
// Folders that share an inner list are equals: none of them imports another.
export default {
  '.': ['commands', 'station', 'recordings', 'nmea', 'base'],
  commands: ['enrol', ['doctor', 'listen', 'decode', 'generate']],
  station: [
    'local',
    'timing',
    'uplink',
    'receptions',
    'bearings',
    'sources',
    'homing',
    'excursions',
    'spool',
    'time',
    'feeds',
    'config',
    'relay',
  ],
};

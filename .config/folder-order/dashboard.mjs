// apps/dashboard/src, level by level. A folder may import only those after it in its list.
// Folders that share an inner list are equals: none of them imports another.
export default {
  '.': ['app', 'screens', 'shell', 'shared'],
  screens: [
    [
      'account',
      'coverage',
      'decoder',
      'exercises',
      'history',
      'incident',
      'known-beacons',
      'notifications',
      'stations',
      'users',
      'watch',
    ],
  ],
  'screens/incident': [
    ['report', 'search-map'],
    ['bearings', 'timing'],
  ],
  shared: [
    'team',
    'deliveries',
    'map',
    'frame',
    'incident',
    'station',
    'position',
    'access',
    'ui',
    'api',
    'time',
    'language',
  ],
};

// apps/aggregator/src, level by level. A folder may import only those after it in its list.
// Folders that share an inner list are equals: none of them imports another.
export default {
  '.': ['commands', 'embedded', 'watch', 'network', 'notifications', 'team', 'platform'],
  notifications: ['senders', 'wording'],
};

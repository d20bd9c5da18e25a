// Turns an app's lists in ../folder-order into zones for import-x/no-restricted-paths.
import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';

/** Test helpers may import anything, and generated code imports nothing of ours. */
const UNORDERED = ['testing', 'generated'];

function foldersIn(directory) {
  return readdirSync(directory, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !UNORDERED.includes(entry.name))
    .map((entry) => entry.name);
}

/** Why `importer` may not import its sibling `imported`, or null if it may. */
function objection(order, importer, imported) {
  const depthOf = (folder) => order.findIndex((entry) => [entry].flat().includes(folder));
  const unlisted = [importer, imported].find((folder) => depthOf(folder) < 0);
  if (unlisted) return `Give "${unlisted}" its place`;
  return depthOf(importer) < depthOf(imported)
    ? null
    : `Move what both need underneath them: "${imported}" does not come after "${importer}"`;
}

/** The folders are read from the disk, so one that no list names is cut off from its siblings. */
export function oneWayZones(source, orders, listFile, level = '.') {
  const folders = foldersIn(join(source, level));
  return folders.flatMap((importer) => [
    ...folders.flatMap((imported) => {
      const problem = imported !== importer && objection(orders[level] ?? [], importer, imported);
      if (!problem) return [];
      return {
        target: join(source, level, importer),
        from: join(source, level, imported),
        message: `${problem} in the list "${level}" of ${listFile}.`,
      };
    }),
    ...oneWayZones(source, orders, listFile, posix.join(level, importer)),
  ]);
}

// Writes the format of deb(5) without dpkg-deb, so that the hub can be built on any system.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import tar from 'tar-stream';

function foldersOf(path) {
  const parent = posix.dirname(path);
  return parent === '.' ? [] : [...foldersOf(parent), parent];
}

function tarball(files, mtime) {
  const pack = tar.pack();
  const owned = { uid: 0, gid: 0, uname: 'root', gname: 'root', mtime };
  for (const folder of new Set(['', ...files.flatMap(({ path }) => foldersOf(path))]))
    pack.entry({ ...owned, name: `./${folder}`, type: 'directory', mode: 0o755 });
  for (const { path, content, linkTo, executable } of files) {
    const name = `./${path}`;
    // Past this a name needs a kind of header that dpkg refuses.
    if (name.length > 255) throw new Error(`Too long a path for a package: ${path}`);
    if (linkTo) pack.entry({ ...owned, name, type: 'symlink', linkname: linkTo, mode: 0o777 });
    else pack.entry({ ...owned, name, mode: executable ? 0o755 : 0o644 }, content);
  }
  pack.finalize();
  return buffer(pack).then((bytes) => gzipSync(bytes, { level: 9 }));
}

function archiveMember(name, bytes, mtime) {
  const fields = [
    [name, 16],
    [Math.floor(mtime / 1000), 12],
    [0, 6],
    [0, 6],
    [100644, 8],
    [bytes.length, 10],
  ];
  const header = fields.map(([value, width]) => String(value).padEnd(width)).join('');
  return [Buffer.from(`${header}\`\n`), bytes, Buffer.from('\n'.repeat(bytes.length % 2))];
}

/** Each of `files` and `scripts` is `{ path, content, executable }`, or `{ path, linkTo }`. */
export async function debianPackage({ control, version, scripts, files, mtime }) {
  const regular = files.filter(({ content }) => content !== undefined);
  const kibibytes = regular.reduce((sum, { content }) => sum + Math.ceil(content.length / 1024), 0);
  const md5 = (content) => createHash('md5').update(content).digest('hex');
  const controlFiles = [
    {
      path: 'control',
      content: control.replace('\n', `\nVersion: ${version}\nInstalled-Size: ${kibibytes}\n`),
    },
    {
      path: 'md5sums',
      content: regular.map(({ path, content }) => `${md5(content)}  ${path}\n`).join(''),
    },
    ...scripts,
  ];
  return Buffer.concat([
    Buffer.from('!<arch>\n'),
    ...archiveMember('debian-binary', Buffer.from('2.0\n'), mtime),
    ...archiveMember('control.tar.gz', await tarball(controlFiles, mtime), mtime),
    ...archiveMember('data.tar.gz', await tarball(files, mtime), mtime),
  ]);
}

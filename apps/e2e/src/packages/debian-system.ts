import { Running, waitFor } from '@veille406/testing';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folder, run } from './installing.ts';

const RELEASE = 'trixie';
/** What a Raspberry Pi's image has, and our checks use. Neither Node nor the dongle's tools. */
const BASE = 'systemd,systemd-sysv,dbus,udev,kmod,ca-certificates,curl,wget,sudo,procps';
const ENVIRONMENT = [
  'env',
  '-i',
  'PATH=/usr/local/bin:/usr/sbin:/usr/bin',
  'DEBIAN_FRONTEND=noninteractive',
];

/** Debian 13 in a folder, booted by systemd in namespaces of its own, with loopback alone. */
export class DebianSystem {
  readonly root = join(folder, 'debian');
  private container?: Running;
  private init = '';

  /** From this machine's own Debian source, or as a copy of `base`, made so earlier. */
  static async create(base?: string): Promise<DebianSystem> {
    const system = new DebianSystem();
    if (base) {
      await run(folder, 'cp', '-a', base, system.root);
    } else {
      const sources = await run(
        folder,
        'apt-get',
        'indextargets',
        '--format',
        '$(REPO_URI)',
        'Label: Debian',
      );
      const [source] = sources.split('\n');
      await run(
        folder,
        'debootstrap',
        '--variant=minbase',
        `--include=${BASE}`,
        RELEASE,
        system.root,
        source,
      );
    }
    return system;
  }

  path(inside: string): string {
    return join(this.root, inside);
  }

  write(inside: string, content: string): void {
    mkdirSync(dirname(this.path(inside)), { recursive: true });
    writeFileSync(this.path(inside), content);
  }

  copy(from: string, inside: string): void {
    cpSync(from, this.path(inside), { recursive: true });
  }

  /** As root. Before the boot it has this machine's network, and afterwards none. */
  sh(script: string): Promise<string> {
    const enter = this.init ? ['nsenter', '--all', '--target', this.init] : ['chroot', this.root];
    return run(folder, enter[0], ...enter.slice(1), ...ENVIRONMENT, 'sh', '-ec', script);
  }

  async boot(): Promise<void> {
    const apart = ['--private-network', '--register=no', '--keep-unit', '--link-journal=no'];
    const container = new Running(
      'systemd-nspawn',
      ['--quiet', '--boot', '--console=pipe', `--directory=${this.root}`, ...apart],
      // Debian 13's systemd refuses the older kind of control groups.
      { SYSTEMD_NSPAWN_UNIFIED_HIERARCHY: '1' },
    );
    this.container = container;
    const { pid } = container.child;
    const isUp = async (): Promise<boolean> => {
      if (!container.alive) return true;
      this.init = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').trim();
      // Until it is systemd, the child may still see this machine's files.
      if (readFileSync(`/proc/${this.init}/comm`, 'utf8') !== 'systemd\n') return false;
      return /running|degraded/.test(await this.sh('systemctl is-system-running || true'));
    };
    await waitFor('the system to boot', isUp, 180_000);
    if (!container.alive) throw new Error(`systemd-nspawn did not boot:\n${container.stderr}`);
  }

  async shutDown(): Promise<void> {
    await this.container?.stop();
    this.init = '';
  }
}

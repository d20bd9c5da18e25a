import { projectRoot } from '@veille406/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

// These read the files only: the tests have no Docker engine.
const read = (name: string) => readFileSync(join(projectRoot, 'infra/docker', name), 'utf8');

test('the Docker station is given the USB bus itself, and not the devices of its start', () => {
  const compose = read('station.compose.yaml');
  expect(compose).toContain('- /dev/bus/usb:/dev/bus/usb');
  expect(compose).toContain("device_cgroup_rules: ['c 189:* rmw']");
  expect(compose).not.toMatch(/^\s*devices:/m);
});

test("the Docker station has Debian 13's rtl-sdr, which can tune a Blog V4", () => {
  expect(
    read('station.Dockerfile')
      .match(/^FROM .*/gm)!
      .at(-1),
  ).toContain('trixie');
});

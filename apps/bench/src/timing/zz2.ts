import { Air, SimulatedDongle } from '@veille406/simulator';
import { cpuSeconds } from '../suite.ts';
const air = new Air();
const position = { latitude: 45, longitude: 5 };
console.log(
  cpuSeconds(() => air.broadcast({ frequencyHz: 98.2e6, position, paths: { cn0DbHz: 74 } })),
);
const d = new SimulatedDongle(air, { name: 'a', position, seed: 1 });
for (const f of [406e6, 406e6, 98.2e6, 98.2e6]) {
  d.tune(f, d.seconds);
  console.log(
    f,
    cpuSeconds(() => {
      for (let i = 0; i < 59; i++) d.read(4096);
    }),
  );
}

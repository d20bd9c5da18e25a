import { overwrite } from '../bits.ts';
import { FrameInputError } from '../errors.ts';
import { offsetFromCoarse } from './angles.ts';
import {
  findField,
  readLayout,
  type Field,
  type Layout,
  type Reading,
  type Step,
  type ValueName,
  type Values,
} from './layout.ts';

/** One way through every choice of a layout, with the values that those choices imply. */
type Path = Reading;

const pathsByLayout = new WeakMap<Layout, Path[]>();

function listPaths(layout: Layout): Path[] {
  let paths: Path[] = [{ values: {}, steps: [] }];
  for (const item of layout) {
    const branches: Path[] =
      item.type === 'choice'
        ? item.variants.flatMap((taken) =>
            listPaths(taken.layout).map(({ values, steps }) => ({
              values: { ...taken.implies, ...values },
              steps: [{ ...item, taken }, ...steps],
            })),
          )
        : [{ values: {}, steps: [item] }];
    paths = paths.flatMap((path) =>
      branches.map((branch) => ({
        values: { ...path.values, ...branch.values },
        steps: [...path.steps, ...branch.steps],
      })),
    );
  }
  return paths;
}

/** Test codings and cancellations come last, so that they are taken only when asked for. */
function pathsOf(layout: Layout): Path[] {
  const rank = ({ values }: Path): number =>
    Number(values.isTestCoded ?? false) + Number(values.isCancellation ?? false);
  const paths = pathsByLayout.get(layout) ?? listPaths(layout).sort((a, b) => rank(a) - rank(b));
  pathsByLayout.set(layout, paths);
  return paths;
}

const SPOKEN_NAMES: Partial<Record<ValueName, string>> = {
  mmsi: 'MMSI',
  latitude: 'position',
  longitude: 'position',
  isCancellation: 'cancellation',
};

function spoken(name: ValueName): string {
  return SPOKEN_NAMES[name] ?? name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

function carries(path: Path, name: ValueName, value: unknown): boolean {
  return findField(path.steps, name) !== undefined || path.values[name] === value;
}

function candidatePaths(layout: Layout, given: Values): Path[] {
  let paths = pathsOf(layout);
  const placed: string[] = [];
  for (const name of Object.keys(given) as ValueName[]) {
    const value = given[name];
    if (value === undefined) continue;
    const remaining = paths.filter((path) => carries(path, name, value));
    const what = typeof value === 'string' ? `${spoken(name)} "${value}"` : spoken(name);
    if (remaining.length === 0) {
      const context = placed.length > 0 ? ` with ${placed.join(', ')}` : '';
      throw new FrameInputError(`No frame${context} has a place for the ${what}.`);
    }
    if (remaining.length < paths.length) placed.push(what);
    paths = remaining;
  }
  return paths;
}

function withOffsets(steps: Step[], given: Values, isCoarse: boolean): Values {
  const grid = findField(steps, 'latitude')?.codec.grid;
  const { latitude, longitude } = given;
  if (!grid || typeof latitude !== 'number' || typeof longitude !== 'number') return given;
  const latitudeOffset = offsetFromCoarse(latitude, grid);
  const longitudeOffset = offsetFromCoarse(longitude, grid);
  // Offsets of zero would pass a coarse position off as a fine one.
  if (isCoarse && latitudeOffset === 0 && longitudeOffset === 0) return given;
  return { ...given, latitudeOffset, longitudeOffset };
}

function fieldBits({ name, first, last, codec }: Field, values: Values, message: string): string {
  const value = values[name];
  const width = last - first + 1;
  if (value === undefined) return codec.blank?.(width, message) ?? '';
  try {
    return codec.write(value, width, message);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const shown = typeof value === 'object' ? JSON.stringify(value) : `"${value}"`;
    throw new FrameInputError(`The ${spoken(name)} ${error.message}, not ${shown}.`);
  }
}

function writePath(layout: Layout, { steps }: Path, values: Values, length: number): string {
  let message = '0'.repeat(length);
  for (const step of steps) {
    if (step.type === 'field') {
      message = overwrite(message, step.first, fieldBits(step, values, message));
    } else {
      const bits = step.type === 'fixed' ? step.pattern : step.taken.when;
      if (typeof bits === 'string') message = overwrite(message, step.first, bits);
    }
  }
  const variants = (list: Step[]): unknown[] =>
    list.flatMap((step) => (step.type === 'choice' ? [step.taken] : []));
  const readBack = variants(readLayout(layout, message, length).steps);
  if (variants(steps).some((taken, index) => taken !== readBack[index])) {
    throw new FrameInputError('This identity is reserved: it would be read as another coding.');
  }
  return message;
}

/** The message, as 0 and 1, in the first variant of the layout that can hold all the values. */
export function writeLayout(
  layout: Layout,
  given: Values,
  length: number,
  isCoarse = false,
): string {
  let firstRefusal: unknown;
  for (const path of candidatePaths(layout, given)) {
    if (path.values.isCancellation && !given.isCancellation) continue;
    try {
      return writePath(layout, path, withOffsets(path.steps, given, isCoarse), length);
    } catch (error) {
      if (!(error instanceof FrameInputError)) throw error;
      firstRefusal ??= error;
    }
  }
  throw firstRefusal ?? new FrameInputError('Only a cancellation has a place for these values.');
}

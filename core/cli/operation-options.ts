import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Values } from '../model/field.ts';
import { describeOperation } from '../model/operations/registry.ts';
import type { RequestedOperation } from '../project/run-operations.ts';
import { t } from '../support/i18n.ts';

const AXES: Readonly<Partial<Record<string, string>>> = { x: '1,0,0', y: '0,1,0', z: '0,0,1' };

function numbers(text: string, counts: readonly number[], advice: string): number[] {
  const values = text.split(',').map((word) => (word.trim() === '' ? NaN : Number(word)));
  if (counts.includes(values.length) && values.every(Number.isFinite)) return values;
  throw new InvalidArgumentError(advice);
}

function scaleValues(text: string): Values {
  const [factorX, factorY = factorX, factorZ = factorX] = numbers(
    text,
    [1, 3],
    t`It must be one number, or three as in -1,1,1.`,
  );
  return { factorX, factorY, factorZ };
}

function moveValues(text: string): Values {
  const [offsetX, offsetY, offsetZ] = numbers(text, [3], t`It must be three numbers, as in 10,0,0.`);
  return { offsetX, offsetY, offsetZ };
}

function rotateValues(text: string): Values {
  const [axisX, axisY, axisZ, degrees, pointX = 0, pointY = 0, pointZ = 0] = numbers(
    text.toLowerCase().replace(/^[xyz]/, (axis) => AXES[axis] ?? axis),
    [4, 7],
    t`It must be an axis and degrees, as in z,90 or 1,1,0,45; a point on the axis may follow.`,
  );
  return { axisX, axisY, axisZ, degrees, pointX, pointY, pointZ };
}

function toleranceValues(text: string): Values {
  const advice = t`It must be a distance, or be left out.`;
  const [tolerance] = numbers(text, [1], advice);
  if (tolerance < 0) throw new InvalidArgumentError(advice);
  return { tolerance };
}

function orderValues(text: string): Values {
  if (text !== '1' && text !== '2') throw new InvalidArgumentError(t`It must be 1 or 2.`);
  return { order: Number(text) };
}

/** Adds an option for each operation. Parsing fills the list that is returned, in the order of the command line. */
export function addOperationOptions(command: Command): readonly RequestedOperation[] {
  const requested: RequestedOperation[] = [];
  const add = (flags: string, help: string, parse: (text: string) => RequestedOperation): void => {
    const option = new Option(flags, help).argParser((text) => {
      const operation = parse(text);
      const fault = describeOperation(operation.kind).fault?.(operation.values);
      if (fault) throw new InvalidArgumentError(fault);
      return requested.push(operation);
    });
    command.addOption(option);
  };
  add(
    '--scale <x>',
    t`multiply the coordinates, by one factor or by X,Y,Z; a negative one mirrors`,
    (text) => ({ kind: 'scale', values: scaleValues(text) }),
  );
  add('--move <x,y,z>', t`move the mesh`, (text) => ({ kind: 'move', values: moveValues(text) }));
  add('--rotate <axis,degrees>', t`rotate the mesh, as in z,90 or 1,1,0,45`, (text) => ({
    kind: 'rotate',
    values: rotateValues(text),
  }));
  add('--order <n>', t`make the elements linear (1) or quadratic (2)`, (text) => ({
    kind: 'order',
    values: orderValues(text),
  }));
  add('--join <mesh>', t`add another mesh; --merge then connects them`, (source) => ({
    kind: 'join',
    values: {},
    source,
  }));
  add(
    '--merge [tolerance]',
    t`merge coincident nodes (default: within a thousandth of the shortest edge)`,
    (text) => ({ kind: 'merge', values: toleranceValues(text) }),
  );
  command.option('--repair', t`turn inverted solids round, and make the normals of shells agree`);
  // Commander calls no parser for an option that has no value.
  command.on(
    'option:merge',
    (text: string | null) => text === null && requested.push({ kind: 'merge', values: {} }),
  );
  command.on('option:repair', () => requested.push({ kind: 'repair', values: {} }));
  return requested;
}

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readResult, readResultGlobals } from '../../../core/formats/frontistr/results/read-result.ts';
import { writeResult } from '../../../core/formats/frontistr/results/write-result.ts';
import { writeFileAtomically } from '../../../core/formats/text/file-writer.ts';
import { boxMesh } from '../../../core/mesh/box-mesh.ts';
import { UserError } from '../../../core/support/errors.ts';
import { scratchFolder } from '../../helpers/scratch-folder.ts';

const cube = boxMesh(361, [1, 1, 1], [1, 1, 1]);

function frameOn(mesh) {
  const field = (location, count, components) => ({
    name: `${location}${components}`,
    location,
    components,
    values: Float64Array.from(
      { length: count * components },
      (_, k) => Math.sin(k) * 10 ** ((k % 400) - 200),
    ),
  });
  const widths = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
  return {
    globals: { TOTALTIME: [0.1], PAIR: [1, -2] },
    fields: [
      ...widths.map((width) => field('node', mesh.nodeIds.length, width)),
      field('element', mesh.elementIds.length, 5),
    ],
  };
}

function written(mesh, binary, frame = frameOn(mesh)) {
  const path = join(scratchFolder(), 'a.res.0.1');
  writeFileAtomically(path, (writer) => writeResult(writer, mesh, frame, { binary }));
  return path;
}

describe.each([
  ['text', false],
  ['binary', true],
])('a %s result', (_, binary) => {
  test('reads back bit for bit, across many buffers', () => {
    const mesh = boxMesh(361, [1, 1, 1], [10, 10, 10]);
    const path = written(mesh, binary);
    expect(readResult(path, mesh)).toEqual(frameOn(mesh));
    expect(readResultGlobals(path)).toEqual(frameOn(mesh).globals);
  });

  test('is mapped onto a mesh by id', () => {
    const reversed = { ...cube, nodeIds: cube.nodeIds.toReversed() };
    const [field] = readResult(written(cube, binary), reversed).fields;
    expect(field.values).toEqual(frameOn(cube).fields[0].values.toReversed());
  });

  test('of another mesh is refused', () => {
    const longer = boxMesh(361, [2, 1, 1], [2, 1, 1]);
    expect(() => readResult(written(longer, binary), cube)).toThrow('has no node 9');
    expect(() => readResult(written(cube, binary), longer)).toThrow('no values for node 9');
  });

  test('is refused wherever it is cut short', () => {
    const frame = frameOn(cube);
    const path = written(cube, binary, { ...frame, fields: [frame.fields[0], frame.fields.at(-1)] });
    const whole = readFileSync(path);
    for (let length = 0; length < whole.length; length++) {
      writeFileSync(path, whole.subarray(0, length));
      expect(() => readResult(path, cube), `${length} bytes`).toThrow(UserError);
    }
  });
});

test("the older format, CRLF and Fortran's exponents are read, and a bad number is placed", () => {
  const path = join(scratchFolder(), 'old.res.0.1');
  const write = (values) => writeFileSync(path, `*fstrresult\r\n8 1\r\n0 1\r\n3\r\nX\r\n1\r\n${values}\r\n`);
  write('1.5-120 2.0D+01 -NAN');
  expect([...readResult(path, cube).fields[0].values]).toEqual([1.5e-120, 20, NaN]);
  write('1.0 -1.o 2.0');
  expect(() => readResult(path, cube)).toThrow('old.res.0.1:7: -1.o is not a number');
});

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readMesh } from '../../core/formats/read-mesh.ts';
import { writableFormats, writeMesh } from '../../core/formats/write-mesh.ts';
import { ELEMENT_TYPES } from '../../core/mesh/element-types.ts';
import { summariseMesh } from '../../core/mesh/summary.ts';
import { UserError } from '../../core/support/errors.ts';
import { byIds, readContent, recordingReporter } from '../helpers/mesh-files.ts';
import { randomMesh } from '../helpers/random-mesh.ts';
import { scratchFolder } from '../helpers/scratch-folder.ts';

const CODES = ELEMENT_TYPES.filter(
  ({ family, shape, nodeCount }) =>
    ['solid', 'shell', 'plane', 'beam'].includes(family) && nodeCount === shape.nodeCount,
).map(({ code }) => code);

/** The types that a format has no element for. It must say so. */
const LACKS = { unv: [743] };

describe.each(writableFormats().filter(({ reader }) => reader))('$title', ({ name, writer }) => {
  const lacking = LACKS[name] ?? [];
  const codes = CODES.filter((code) => !lacking.includes(code));

  function written(mesh) {
    const path = join(scratchFolder(), `メッシュ${writer.extensions[0]}`);
    const { reporter, warnings } = recordingReporter();
    writeMesh(path, { mesh }, reporter);
    return { path, warnings };
  }

  function expectUnchanged(mesh) {
    const back = readMesh(written(mesh).path, recordingReporter().reporter);
    expect(back.format.name).toBe(name);
    const { nodes, ...topology } = byIds(back.mesh);
    const { nodes: expectedNodes, ...expectedTopology } = byIds(mesh);
    expect(topology).toEqual(expectedTopology);
    // A format may have fewer columns for a number than a double needs.
    const near = ([id, xyz]) => [id, xyz.map((x) => expect.closeTo(x, 11))];
    expect(nodes).toEqual(Object.fromEntries(Object.entries(expectedNodes).map(near)));
    expect(summariseMesh(back.mesh).volume).toBeCloseTo(summariseMesh(mesh).volume, 10);
  }

  test.each(codes)('type %i comes back unchanged', (code) => {
    expectUnchanged(randomMesh([code, code, code], code));
  });

  test('any mixture of types, ids and groups comes back unchanged', () => {
    const mixtures = fc.array(fc.constantFrom(...codes), { minLength: 1, maxLength: 12 });
    fc.assert(
      fc.property(mixtures, fc.nat(), fc.constantFrom(999, 2 ** 31 - 1), (mixture, seed, highestId) =>
        expectUnchanged(randomMesh(mixture, seed, highestId)),
      ),
      { seed: 3, numRuns: 25 },
    );
  });

  test.runIf(lacking.length > 0)('the types that it lacks are listed', () => {
    for (const code of lacking)
      expect(written(randomMesh([341, code], 1)).warnings.join()).toContain(String(code));
  });

  test('a damaged file is read or refused with its name, and never crashes the reader', () => {
    const { path } = written(randomMesh([342, 361, 741, 611], 5));
    const whole = readFileSync(path);
    const damage = fc.tuple(
      fc.nat(whole.length - 1),
      fc.constantFrom('', 'x', '9999999999', '-', '\n', '\0'),
    );
    fc.assert(
      fc.property(damage, ([at, insert]) => {
        const rest = insert === '' ? [] : [Buffer.from(insert), whole.subarray(at + 1)];
        writeFileSync(path, Buffer.concat([whole.subarray(0, at), ...rest]));
        try {
          readMesh(path, recordingReporter().reporter);
        } catch (error) {
          expect(error).toBeInstanceOf(UserError);
          expect(error.place.file).toContain('メッシュ');
        }
      }),
      { seed: 4, numRuns: 150 },
    );
  });

  test.runIf(name !== 'vtu')('it is known behind a byte-order mark, in UTF-16 and with CRLF', () => {
    const mesh = randomMesh([341], 6);
    const text = `\ufeff${readFileSync(written(mesh).path, 'utf8').replaceAll('\n', '\r\n')}`;
    for (const bytes of [
      Buffer.from(text),
      Buffer.from(text, 'utf16le'),
      Buffer.from(text, 'utf16le').swap16(),
    ])
      expect(byIds(readContent(bytes).mesh).elements).toEqual(byIds(mesh).elements);
  });
});

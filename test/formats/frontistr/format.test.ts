import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { frontistrFormat } from '../../../core/formats/frontistr/format.ts';
import { Reporter } from '../../../core/support/reporter.ts';
import { fullModel, withoutPlaces } from '../../helpers/full-model.ts';
import { scratchFolder } from '../../helpers/scratch-folder.ts';
import { SOLID_TYPES } from '../../helpers/static-model.ts';

const { reader, writer } = frontistrFormat;

test.each(SOLID_TYPES)('a mesh of type %i reads back as it was, and what is left out is listed', (type) => {
  const { mesh, model } = fullModel(type);
  const path = join(scratchFolder(), 'a.msh');
  const warnings = [];
  writer.write(
    path,
    { mesh, model },
    new Reporter((event) => event.kind === 'warning' && warnings.push(event.message)),
  );
  expect(warnings).toEqual([
    expect.stringMatching(/no supports, loads/),
    expect.stringMatching(/Alloy.*expansion/),
  ]);
  expect(reader.recognises(readFileSync(path, 'utf8'))).toBe(true);
  const again = reader.read(path, new Reporter());
  expect(again.mesh).toEqual(mesh);
  for (const part of ['sections', 'amplitudes', 'equations', 'initialTemperatures'])
    expect(withoutPlaces(again.model[part])).toEqual(withoutPlaces(model[part]));
  expect(withoutPlaces(again.model.materials[0])).toEqual(model.materials[0]);
  expect(again.model.materials[1].properties.elastic.rows).toEqual(
    model.materials[1].properties.elastic.rows,
  );
});

test('it is known by its first keyword', () => {
  const heads = [
    '# a\r\n!!b\r\n !node\r\n',
    '$MeshFormat\n4.1 0 8\n',
    '*NODE\n',
    '!SOLUTION, TYPE=STATIC\n',
    '',
  ];
  expect(heads.map(reader.recognises)).toEqual([true, false, false, false, false]);
});

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCad } from '../../../core/formats/cad/read-cad.ts';
import { Projection } from '../../../core/geometry/projection.ts';
import { Reporter } from '../../../core/support/reporter.ts';
import { scratchFolder } from '../../helpers/scratch-folder.ts';

/** Entities are their parameters, with a form after `f` and a matrix after `m`. The nth has the pointer 2n - 1. */
function read(entities, scale = 1) {
  const line = (text, section, number) => `${text.padEnd(72)}${section}${String(number).padStart(7)}\n`;
  const fields = (...values) => values.map((value) => String(value).padStart(8)).join('');
  const directory = entities.flatMap((entity, at) => {
    const [form, matrix] = [/f(\d+)/, /m(\d+)/].map((pattern) => pattern.exec(entity)?.[1] ?? 0);
    const type = parseInt(entity);
    return [fields(type, at + 1, 0, 0, 0, 0, matrix, 0, '00000000'), fields(type, 0, 0, 1, form)];
  });
  const path = join(scratchFolder(), 'shape');
  const sections = {
    S: [''],
    G: [`,,,,,,,,,,,,${scale},1,2HIN;`],
    D: directory,
    P: entities.map((entity) => `${entity.split(' ')[0]};`),
    T: [''],
  };
  writeFileSync(
    path,
    Object.entries(sections)
      .flatMap(([section, lines]) => lines.map((text, at) => line(text, section, at + 1)))
      .join(''),
  );
  return readCad(path, new Reporter());
}

const CIRCLE = '100,0,0,0,2,0,2,0';
const DISC = [CIRCLE, '108,0,0,1,0,1,0,0,0,0 f1'];
const CYLINDER = ['110,0,0,0,0,0,1', '110,2,0,0,2,0,3', `120,1,3,0,${2 * Math.PI}`];

// Entities, a point, and its distance from the shape.
const CASES = {
  'a bounded plane': [DISC, [5, 0, 4], 5],
  'a surface of revolution': [CYLINDER, [-3, -4, 1], 3],
  'a trim given only in the domain': [
    [...CYLINDER, '106,1,5,0,0,0,1,0,1,3.1,0,3.1,0,0 f63', '142,0,5,7,0,1', '144,5,1,0,9'],
    [2, -1, 1],
    1,
  ],
  'an extruded ellipse': [['104,1,0,4,0,0,-4,0,2,0,2,0 f1', '122,1,2,0,3'], [0, -3, 1], 2],
  'an extruded parabola': [['104,1,0,0,0,-1,0,0,-1,1,2,4 f3', '122,1,-1,1,3'], [2, 4, 5], 2],
  'an extruded hyperbola': [['104,1,0,-1,0,0,-9,0,-5,-4,-5,4 f2', '122,1,-5,-4,3'], [0, 0, 1], 3],
  'a ruled surface': [[CIRCLE, '100,3,0,0,2,0,2,0', '118,1,3,0,0 f1'], [0, 5, 2], 3],
  'a bounded surface': [[CIRCLE, '108,0,0,1,0,0,0,0,0,0', '141,0,1,3,1,1,2,0', '143,0,3,1,5'], [0, -5, 4], 5],
  'a torus': [['116,0,0,1', '123,0,0,1', '198,1,3,5,1'], [0, 5, 4], 2],
  'an offset': [[CIRCLE, '122,1,2,0,3', '140,1,0,0,1,3'], [0, 7, 1], 4],
  'a placed subfigure': [
    [...DISC, '308,0,1HA,1,3', '124,0,0,1,0,0,1,0,0,-1,0,0,0', '408,5,0,0,7,2 m7'],
    [9, 3.9, 0],
    2,
  ],
};

test.each(Object.entries(CASES))('%s', (_, [entities, point, distance]) => {
  const model = read(entities);
  const foot = new Projection();
  model.nearestFace(...point, foot);
  expect(model.missingFaces).toEqual([]);
  expect(foot.distance).toBeCloseTo(distance, 9);
});

test('a whole cylinder has a seam, in its true size and unit', () => {
  const model = read(CYLINDER, 0.5);
  expect(model.edges.map((edge) => edge.seam).sort()).toEqual([false, false, true]);
  expect(model.vertices.map(({ point }) => point[2]).sort()).toEqual([0, 6]);
  expect(model.metresPerUnit).toBe(0.0254);
});

test('what cannot be read is named with its line', () => {
  expect(read([...DISC, '114,3,1']).missingFaces).toMatchObject([{ name: 'D5', place: { line: 11 } }]);
  const unevenRails = ['110,0,0,0,9,0,0', '106,2,3,0,1,0,1,1,1,9,1,0 f12', '118,1,3,0,0'];
  expect(() => read(unevenRails)).toThrow(/D5 has type 118, form 0/);
  expect(() => read(['102,1,1', '122,1,0,0,1'])).toThrow('shape:7: D1 refers to itself');
  expect(() => read(['110,0,0,x,1,0,0', '122,1,0,0,1'])).toThrow(/shape:7: parameter 3 of D1/);
});

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFileAtomically } from '../../../core/formats/text/file-writer.ts';
import { writePvtu, writeVtu } from '../../../core/formats/vtk/write-vtu.ts';
import { ELEMENT_TYPES } from '../../../core/mesh/element-types.ts';
import { elementSize } from '../../../core/mesh/measure.ts';
import { accumulate, sequence } from '../../../core/support/arrays.ts';
import { hasVtk, readWithVtk } from '../../helpers/real-vtk.ts';
import { scratchFolder } from '../../helpers/scratch-folder.ts';

const sheared = ([x, y = 0, z = 0]) => [2 * x + 0.3 * y, 3 * y + 0.2 * z, 5 * z + 0.1 * x];

/** One sheared element of each type, after a node that none uses. */
function everyType() {
  const types = ELEMENT_TYPES.filter(({ nodeCount, shape }) => nodeCount === shape.nodeCount);
  const points = types.flatMap(({ shape }) => shape.naturalCoordinates.flatMap(sheared));
  const offsets = Int32Array.of(0, ...types.map(({ nodeCount }) => nodeCount));
  accumulate(offsets);
  const mesh = {
    coordinates: Float64Array.of(9, 9, 9, ...points),
    elementTypes: Uint16Array.from(types, ({ code }) => code),
    elementNodes: { offsets, items: sequence(points.length / 3).map((node) => node + 1) },
  };
  return { types, mesh };
}

test.skipIf(!hasVtk)('VTK finds every shape with its size and its nodes in place, and the fields', () => {
  const { types, mesh } = everyType();
  const fields = [
    { name: 'a <"&> b', location: 'node', components: 3, values: mesh.coordinates },
    { name: 'code', location: 'element', components: 1, values: Float64Array.from(mesh.elementTypes) },
  ];
  const folder = scratchFolder();
  const content = { mesh, fields, time: 0.25 };
  writeFileAtomically(join(folder, 'a&b/piece.vtu'), (writer) => writeVtu(writer, content));
  writeFileAtomically(join(folder, 'all.pvtu'), (writer) => writePvtu(writer, content, './a&b/piece.vtu'));

  for (const grid of readWithVtk(join(folder, 'a&b/piece.vtu'), join(folder, 'all.pvtu'))) {
    expect(grid.points).toEqual([...mesh.coordinates.subarray(3)]);
    expect(grid.node).toEqual({ 'a <"&> b': grid.points });
    expect(grid.element).toEqual({ Mesh_Type: [...mesh.elementTypes], code: [...mesh.elementTypes] });
    expect(grid.global).toEqual({ TimeValue: [0.25] });
    types.forEach(({ shape }, element) => {
      expect(grid.sizes[element], shape.name).toBeCloseTo(elementSize(mesh, element), 9);
      // With straight edges and mid-side nodes in their places, a cell maps points as its linear cell does.
      const linear = types.findIndex((type) => type.shape === shape.linear);
      const expected = grid.innerPoints[linear].map((value) => expect.closeTo(value, 9));
      expect(grid.innerPoints[element], shape.name).toEqual(expected);
    });
  }
});

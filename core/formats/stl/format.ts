import { elementType } from '../../mesh/element-types.ts';
import { skinFaces } from '../../mesh/face-neighbours.ts';
import { isInverted } from '../../mesh/measure.ts';
import { elementCount, elementOfKey, faceOfKey, type Mesh, shapeOf } from '../../mesh/mesh.ts';
import { perShape } from '../../mesh/shapes/mapping.ts';
import type { Shape } from '../../mesh/shapes/shape.ts';
import { GrowableArray } from '../../support/arrays.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { MeshFormat } from '../mesh-format.ts';
import { type FileWriter, writeFileAtomically } from '../text/file-writer.ts';

/** Triangles through all the nodes of a face, each node given by the corners at whose centre it lies. */
const TRIANGULATIONS: Readonly<Record<string, string>> = {
  tri3: '1 2 3',
  tri6: '1 12 31, 2 23 12, 3 31 23, 12 23 31',
  quad4: '1 2 3, 1 3 4',
  quad8: '1 12 41, 2 23 12, 3 34 23, 4 41 34, 12 23 34, 12 34 41',
  quad9: '1 12 41, 2 23 12, 3 34 23, 4 41 34, 12 23 1234, 23 34 1234, 34 41 1234, 41 12 1234',
};

const trianglesOf = perShape((shape) =>
  TRIANGULATIONS[shape.name]
    .split(/,? /)
    .map((word) => shape.nodeAt([...word].map((digit) => Number(digit) - 1))),
);

/** Three nodes for each triangle of the solids' skin, facing outward, and of the surface elements. */
function skinTriangles(mesh: Mesh): Int32Array {
  const { offsets, items } = mesh.elementNodes;
  const triangles = new GrowableArray(Int32Array);
  const addFace = (element: number, shape: Shape, local?: readonly number[]): void => {
    const corners = trianglesOf(shape).map((a) => items[offsets[element] + (local?.[a] ?? a)]);
    if (isInverted(mesh, element)) corners.reverse();
    for (let k = 0; k < corners.length; k += 3) {
      const [a, b, c] = [corners[k], corners[k + 1], corners[k + 2]];
      if (a !== b && b !== c && c !== a) for (const node of [a, b, c]) triangles.push(node);
    }
  };
  for (const key of skinFaces(mesh)) {
    const { shape, nodes } = shapeOf(mesh, elementOfKey(key)).faces[faceOfKey(key)];
    addFace(elementOfKey(key), shape, nodes);
  }
  for (let element = 0; element < elementCount(mesh); element++) {
    const { family, shape } = elementType(mesh.elementTypes[element]);
    if (family === 'shell' || family === 'plane') addFace(element, shape);
  }
  return triangles.toArray();
}

function writeTriangles(writer: FileWriter, x: Float64Array, triangles: Int32Array): void {
  writer.text('Kumiki mesh skin'.padEnd(80));
  writer.int32(triangles.length / 3);
  // The normal, then the three corners, in single precision.
  const record = new Float32Array(12);
  const words = new Int32Array(record.buffer);
  const normal = new Float64Array(3);
  for (let k = 0; k < triangles.length; k += 3) {
    const a = 3 * triangles[k];
    const b = 3 * triangles[k + 1];
    const c = 3 * triangles[k + 2];
    for (let axis = 0; axis < 3; axis++) {
      const i = (axis + 1) % 3;
      const j = (axis + 2) % 3;
      normal[axis] =
        (x[b + i] - x[a + i]) * (x[c + j] - x[a + j]) - (x[b + j] - x[a + j]) * (x[c + i] - x[a + i]);
      for (let corner = 0; corner < 3; corner++)
        record[3 + 3 * corner + axis] = x[3 * triangles[k + corner] + axis];
    }
    const length = Math.hypot(normal[0], normal[1], normal[2]) || 1;
    for (let axis = 0; axis < 3; axis++) record[axis] = normal[axis] / length;
    for (let word = 0; word < words.length; word++) writer.int32(words[word]);
    writer.byte(0);
    writer.byte(0);
  }
}

function writeStl(path: string, mesh: Mesh, reporter: Reporter): void {
  const triangles = skinTriangles(mesh);
  if (triangles.length === 0)
    throw new UserError(t`the mesh has no solids or surface elements, so it has no skin`);
  writeFileAtomically(path, (writer) => writeTriangles(writer, mesh.coordinates, triangles));
  reporter.warn(
    t`an STL file holds the skin alone: the interior, line elements, ids, groups and materials are left out`,
  );
}

/** Binary STL. */
export const stlFormat: MeshFormat = {
  name: 'stl',
  title: 'STL',
  writer: { extensions: ['.stl'], write: (path, { mesh }, reporter) => writeStl(path, mesh, reporter) },
};

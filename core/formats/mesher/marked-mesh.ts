import { dropElements } from '../../mesh/drop-elements.ts';
import { elementType } from '../../mesh/element-types.ts';
import { IdIndex } from '../../mesh/id-index.ts';
import { elementCount, elementOfKey, faceOfKey, type Groups, type Mesh, shapeOf } from '../../mesh/mesh.ts';
import type { Shape } from '../../mesh/shapes/shape.ts';
import { GrowableArray, sortedUnique } from '../../support/arrays.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { ImportedMesh } from '../mesh-format.ts';
import { MAX_ID } from '../text/field-scanner.ts';
import { defaultType } from './default-types.ts';

/** Stands in for the shell of nine nodes, the one shape that a format may lack. */
const EIGHT_NODE_SHELL = 742;

/**
 * A mesh as meshers hold it: the faces of its surface groups are further elements, after the structural ones. An
 * element's list may hold more nodes than its type uses.
 */
export interface MarkedMesh extends Omit<Mesh, 'surfaceGroups'> {
  readonly structuralCount: number;
  /** The surface groups, as indices of those further elements. */
  readonly boundaryGroups: Groups;
}

/** Ids that are not in use: above the highest if they fit there, else from the gaps. */
export function unusedIds(ids: Int32Array, count: number): Int32Array {
  let id = 0;
  for (let k = 0; k < ids.length; k++) id = Math.max(id, ids[k]);
  if (id + count <= MAX_ID) return new Int32Array(count).map(() => ++id);
  const used = IdIndex.of(ids);
  id = 0;
  return new Int32Array(count).map(() => {
    do id++;
    while (used.get(id) >= 0);
    return id;
  });
}

/** Gives each element a type that has no nodes but those of a shape that the format holds. */
function simplify(mesh: Mesh, holds: (shape: Shape) => boolean, reporter: Reporter): Mesh {
  const counts = new Int32Array(1000);
  for (let element = 0; element < elementCount(mesh); element++) counts[mesh.elementTypes[element]]++;
  let { elementTypes } = mesh;
  counts.forEach((count, code) => {
    if (count === 0) return;
    const { family, shape, nodeCount } = elementType(code);
    if (family === 'interface')
      reporter.warn(t`${count} elements of type ${code} are left out, since this format has none like them`);
    else if (nodeCount > shape.nodeCount || !holds(shape)) {
      const simpler = holds(shape) ? defaultType(shape).code : EIGHT_NODE_SHELL;
      reporter.warn(t`${count} elements of type ${code} are written as type ${simpler}, with fewer nodes`);
      elementTypes = elementTypes.map((other) => (other === code ? simpler : other));
    }
  });
  const isInterface = (element: number): boolean => elementType(elementTypes[element]).family === 'interface';
  return dropElements({ ...mesh, elementTypes }, isInterface);
}

/** The surface groups without the tops and bottoms of shells, which no boundary element can stand for. */
function markableGroups(mesh: Mesh, reporter: Reporter): Groups {
  const isMarkable = (key: number): boolean =>
    elementType(mesh.elementTypes[elementOfKey(key)]).family !== 'shell';
  const groups = new Map<string, Int32Array>();
  for (const [name, keys] of mesh.surfaceGroups) {
    const markable = keys.filter(isMarkable);
    const lost = keys.length - markable.length;
    if (lost > 0)
      reporter.warn(
        t`${lost} faces of shells are left out of the surface group ${name}; this format has none`,
      );
    if (markable.length > 0 || lost === 0) groups.set(name, markable);
  }
  return groups;
}

function joined(first: Int32Array, second: Int32Array): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** Prepares a mesh for a mesher's format, and warns of what that cannot hold. */
export function markBoundaries(
  content: ImportedMesh,
  holds: (shape: Shape) => boolean,
  reporter: Reporter,
): MarkedMesh {
  if (content.model) reporter.warn(t`this format holds only the mesh, with no materials, sections or steps`);
  const mesh = simplify(content.mesh, holds, reporter);
  if (elementCount(mesh) === 0) throw new UserError(t`the mesh has no elements that this format can hold`);
  const groups = markableGroups(mesh, reporter);
  const allKeys = new GrowableArray(Int32Array);
  for (const members of groups.values()) for (const key of members) allKeys.push(key);
  const keys = sortedUnique(allKeys.toArray());

  const { offsets, items } = mesh.elementNodes;
  const structuralCount = elementCount(mesh);
  const elementTypes = new Uint16Array(structuralCount + keys.length);
  elementTypes.set(mesh.elementTypes);
  const faceNodes = new GrowableArray(Int32Array);
  const faceEnds = keys.map((key, k) => {
    const face = shapeOf(mesh, elementOfKey(key)).faces[faceOfKey(key)];
    elementTypes[structuralCount + k] = defaultType(face.shape).code;
    for (const local of face.nodes) faceNodes.push(items[offsets[elementOfKey(key)] + local]);
    return items.length + faceNodes.length;
  });
  const indexOfKey = IdIndex.of(keys);
  return {
    ...mesh,
    structuralCount,
    elementTypes,
    elementIds: joined(mesh.elementIds, unusedIds(mesh.elementIds, keys.length)),
    elementNodes: { offsets: joined(offsets, faceEnds), items: joined(items, faceNodes.toArray()) },
    boundaryGroups: new Map(
      [...groups].map(([name, members]) => [
        name,
        members.map((key) => structuralCount + indexOfKey.get(key)),
      ]),
    ),
  };
}

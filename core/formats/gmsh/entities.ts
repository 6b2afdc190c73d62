import { elementType } from '../../mesh/element-types.ts';
import { ALL } from '../../mesh/groups.ts';
import { elementCount, type Groups, nodeCount } from '../../mesh/mesh.ts';
import { groupByKey, listAt } from '../../support/arrays.ts';
import type { MarkedMesh } from '../mesher/marked-mesh.ts';

/** Gmsh puts whole entities into groups, so each holds the elements that have one type and the same groups. */
export interface Entity {
  readonly dimension: number;
  /** From 1 in each dimension. */
  readonly tag: number;
  readonly groupNames: readonly string[];
  /** Indices of elements; of nodes, in dimension 0. */
  readonly members: Int32Array;
  /** Whether it is part of the model, and does not only mark a group of faces or nodes. */
  readonly isStructural: boolean;
}

type Part = Pick<Entity, 'groupNames' | 'members'>;

/** Splits the items into parts that agree in their kind and in each group (partition refinement). */
function splitByGroups(kinds: Int32Array, groupings: readonly Groups[]): Part[] {
  const partOf = kinds.slice();
  const names: string[][] = Array.from({ length: kinds.reduce((a, b) => Math.max(a, b), 0) + 1 }, () => []);
  for (const [name, members] of groupings.flatMap((groups) => [...groups])) {
    const splitOff = new Map<number, number>();
    for (let k = 0; k < members.length; k++) {
      const before = partOf[members[k]];
      if (!splitOff.has(before)) splitOff.set(before, names.push([...names[before], name]) - 1);
      partOf[members[k]] = splitOff.get(before) ?? before;
    }
  }
  const lists = groupByKey(partOf, names.length);
  return names
    .map((groupNames, part) => ({ groupNames, members: listAt(lists, part) }))
    .filter(({ members }) => members.length > 0)
    .sort((a, b) => a.members[0] - b.members[0]);
}

/** In the order of their dimensions. */
export function entitiesOf(mesh: MarkedMesh): Entity[] {
  const counts = [0, 0, 0, 0];
  const entity = (part: Part, dimension: number, isStructural: boolean): Entity => {
    return { ...part, dimension, isStructural, tag: ++counts[dimension] };
  };
  const kinds = new Int32Array(elementCount(mesh));
  for (let element = 0; element < kinds.length; element++)
    kinds[element] = 2 * mesh.elementTypes[element] + Number(element < mesh.structuralCount);
  const entities = [
    ...splitByGroups(new Int32Array(nodeCount(mesh)), [mesh.nodeGroups])
      .filter(({ groupNames }) => groupNames.length > 0)
      .map((part) => entity(part, 0, false)),
    ...splitByGroups(kinds, [mesh.elementGroups, mesh.boundaryGroups]).map((part) => {
      const [first] = part.members;
      return entity(
        part,
        elementType(mesh.elementTypes[first]).shape.dimension,
        first < mesh.structuralCount,
      );
    }),
  ].sort((a, b) => a.dimension - b.dimension);

  // Once there is any group, Gmsh saves only the elements that are in one, and meshio refuses the others.
  const groupedCount = entities.filter(({ groupNames }) => groupNames.length > 0).length;
  if (groupedCount === 0 || groupedCount === entities.length) return entities;
  return entities.map((each) =>
    each.isStructural ? { ...each, groupNames: [...each.groupNames, ALL] } : each,
  );
}

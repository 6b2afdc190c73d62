import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { ELEMENT_TYPES } from '../../../mesh/element-types.ts';
import { boundsOf } from '../../../mesh/measure.ts';
import { elementCount, type Groups, type Mesh, nodeCount } from '../../../mesh/mesh.ts';
import { folderProcedure } from '../open-folder.ts';

function groupSizes(groups: Groups): { name: string; size: number }[] {
  return [...groups].map(([name, members]) => ({ name, size: members.length }));
}

function countTypes(mesh: Mesh): { code: number; shape: string; count: number }[] {
  const counts = new Int32Array(2 ** 16);
  for (let element = 0; element < elementCount(mesh); element++) counts[mesh.elementTypes[element]]++;
  return ELEMENT_TYPES.filter(({ code }) => counts[code] > 0).map(({ code, shape }) => ({
    code,
    shape: shape.name,
    count: counts[code],
  }));
}

const stamps = new WeakMap<object, string>();

function stampOf(part: object): string {
  let stamp = stamps.get(part);
  if (!stamp) stamps.set(part, (stamp = randomUUID()));
  return stamp;
}

export const mesh = {
  summary: folderProcedure(z.void(), (_, { folder }) => {
    const { mesh } = folder;
    return {
      /** Changes with the nodes and the elements, but not with the groups. */
      stamp: [mesh.coordinates, mesh.elementNodes, mesh.nodeIds, mesh.elementIds].map(stampOf).join(),
      nodes: nodeCount(mesh),
      elements: elementCount(mesh),
      types: countTypes(mesh),
      bounds: boundsOf(mesh.coordinates),
      groups: {
        node: groupSizes(mesh.nodeGroups),
        element: groupSizes(mesh.elementGroups),
        surface: groupSizes(mesh.surfaceGroups),
      },
    };
  }),

  surface: folderProcedure(z.void(), (_, { folder }) => folder.surface),
};

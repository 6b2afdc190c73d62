import { z } from 'zod';
import { elementType } from '../../../mesh/element-types.ts';
import { boundsOf } from '../../../mesh/measure.ts';
import { elementCount, type Groups, type Mesh, nodeCount } from '../../../mesh/mesh.ts';
import { folderProcedure } from '../open-folder.ts';

function groupSizes(groups: Groups): { name: string; size: number }[] {
  return [...groups].map(([name, members]) => ({ name, size: members.length }));
}

function countTypes(mesh: Mesh): { code: number; shape: string; count: number }[] {
  const counts = new Map<number, number>();
  for (const code of mesh.elementTypes) counts.set(code, (counts.get(code) ?? 0) + 1);
  return [...counts].map(([code, count]) => ({ code, shape: elementType(code).shape.name, count }));
}

export const mesh = {
  summary: folderProcedure(z.void(), (_, { folder }) => {
    const { mesh } = folder;
    return {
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

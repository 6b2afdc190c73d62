import { elementType } from '../../core/mesh/element-types.ts';
import { type Mesh, nodeCount } from '../../core/mesh/mesh.ts';
import { sequence } from '../../core/support/arrays.ts';

export const SOLIDS = [341, 342, 351, 352, 361, 362];

export function pointsOf(mesh: Mesh): number[][] {
  return Array.from({ length: nodeCount(mesh) }, (_, node) => [
    ...mesh.coordinates.subarray(3 * node, 3 * node + 3),
  ]);
}

export function nodesWhere(mesh: Mesh, holds: (x: number, y: number, z: number) => boolean): Int32Array {
  const x = mesh.coordinates;
  return sequence(nodeCount(mesh)).filter((node) => holds(x[3 * node], x[3 * node + 1], x[3 * node + 2]));
}

/** Straight-sided elements from their types and corners. Nodes at the same place are one. */
export function meshOfCells(cells: [code: number, corners: number[][]][]): Mesh {
  const nodeAt = new Map<string, number>();
  const coordinates: number[] = [];
  const offsets = [0];
  const items: number[] = [];
  for (const [code, corners] of cells) {
    for (const around of elementType(code).shape.nodeCorners) {
      const point = [0, 1, 2].map(
        (axis) => around.reduce((sum, k) => sum + corners[k][axis], 0) / around.length,
      );
      if (!nodeAt.has(point.join())) nodeAt.set(point.join(), coordinates.push(...point) / 3 - 1);
      items.push(nodeAt.get(point.join()));
    }
    offsets.push(items.length);
  }
  return {
    coordinates: Float64Array.from(coordinates),
    nodeIds: sequence(nodeAt.size).map((node) => node + 1),
    elementIds: sequence(cells.length).map((element) => element + 1),
    elementTypes: Uint16Array.from(cells, ([code]) => code),
    elementNodes: { offsets: Int32Array.from(offsets), items: Int32Array.from(items) },
    nodeGroups: new Map(),
    elementGroups: new Map(),
    surfaceGroups: new Map(),
  };
}

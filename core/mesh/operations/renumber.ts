import { sortedUnique } from '../../support/arrays.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { ALL, findGroup, sameName } from '../groups.ts';
import type { Groups, Mesh } from '../mesh.ts';

/** A mesh whose nodes have changed. */
export interface RenumberedMesh {
  readonly mesh: Mesh;
  /** The new index of each node of the old mesh, or -1 where it is gone. */
  readonly nodeMap: Int32Array;
}

const LARGEST_ID = 2 ** 31 - 1;

/** The largest of these ids, provided that `room` more can follow it. */
export function largestId(ids: Int32Array, room: number): number {
  const largest = ids.reduce((a, b) => Math.max(a, b), 0);
  if (largest + room <= LARGEST_ID) return largest;
  throw new UserError(t`new ids after ${largest} would pass the largest possible id, ${LARGEST_ID}`);
}

export function mapGroups(groups: Groups, change: (members: Int32Array) => Int32Array): Groups {
  return new Map([...groups].map(([name, members]) => [name, change(members)]));
}

/** The name itself, or the first of NAME_2, NAME_3, ... that none of the groups has. */
export function freeGroupName(name: string, ...taken: Groups[]): string {
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? name : `${name}_${number}`;
    if (!sameName(candidate, ALL) && taken.every((groups) => !findGroup(groups, candidate))) return candidate;
  }
}

/** Replaces each node by its stand-in: itself, an earlier node, or -1 for a node that no element uses. */
export function replaceNodes(mesh: Mesh, standIns: Int32Array): RenumberedMesh {
  const nodeMap = new Int32Array(standIns.length).fill(-1);
  const nodeIds = mesh.nodeIds.filter((_, node) => standIns[node] === node);
  const coordinates = new Float64Array(3 * nodeIds.length);
  for (let node = 0, kept = 0; node < standIns.length; node++) {
    if (standIns[node] === node) {
      for (let axis = 0; axis < 3; axis++) coordinates[3 * kept + axis] = mesh.coordinates[3 * node + axis];
      nodeMap[node] = kept++;
    } else if (standIns[node] >= 0) {
      nodeMap[node] = nodeMap[standIns[node]];
    }
  }
  const renumbered = (nodes: Int32Array): Int32Array => nodes.map((node) => nodeMap[node]);
  const elementNodes = { offsets: mesh.elementNodes.offsets, items: renumbered(mesh.elementNodes.items) };
  const nodeGroups = mapGroups(mesh.nodeGroups, (members) =>
    sortedUnique(renumbered(members).filter((node) => node >= 0)),
  );
  return { mesh: { ...mesh, nodeIds, coordinates, elementNodes, nodeGroups }, nodeMap };
}

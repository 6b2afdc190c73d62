import { sequence } from '../support/arrays.ts';
import { type Place, UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import { withNearest } from '../support/nearest.ts';
import { IdIndex } from './id-index.ts';
import type { Groups, Mesh } from './mesh.ts';

/** The implied group of every node, and of every element. */
export const ALL = 'ALL';

export function sameName(a: string, b: string): boolean {
  return a.toUpperCase() === b.toUpperCase();
}

export function findGroup(groups: Groups, name: string): Int32Array | undefined {
  return groups.get(name) ?? [...groups].find(([other]) => sameName(other, name))?.[1];
}

const indices = new WeakMap<Int32Array, IdIndex>();

/** The index of an id among a mesh's node or element ids, or -1. */
export function indexOfId(ids: Int32Array, id: number): number {
  let index = indices.get(ids);
  if (!index) indices.set(ids, (index = IdIndex.of(ids)));
  return index.get(id);
}

/** A deck may name one node or element by its id wherever it may name a group. */
export function isId(target: string): boolean {
  return /^\d+$/.test(target);
}

function members(ids: Int32Array, groups: Groups, target: string): Int32Array | undefined {
  if (!isId(target)) return sameName(target, ALL) ? sequence(ids.length) : findGroup(groups, target);
  const index = indexOfId(ids, Number(target));
  return index < 0 ? undefined : Int32Array.of(index);
}

/** The nodes that a group's name or a node's id stands for. */
export function nodesOf(mesh: Mesh, target: string, place?: Place): Int32Array {
  const found = members(mesh.nodeIds, mesh.nodeGroups, target);
  if (found) return found;
  if (isId(target)) throw new UserError(t`unknown node ${target}`, place);
  throw new UserError(withNearest(t`unknown node group ${target}`, target, mesh.nodeGroups.keys()), place);
}

/** The elements that a group's name or an element's id stands for. */
export function elementsOf(mesh: Mesh, target: string, place?: Place): Int32Array {
  const found = members(mesh.elementIds, mesh.elementGroups, target);
  if (found) return found;
  if (isId(target)) throw new UserError(t`unknown element ${target}`, place);
  throw new UserError(
    withNearest(t`unknown element group ${target}`, target, mesh.elementGroups.keys()),
    place,
  );
}

/** The face keys of a surface group. */
export function facesOf(mesh: Mesh, target: string, place?: Place): Int32Array {
  const found = findGroup(mesh.surfaceGroups, target);
  if (found) return found;
  throw new UserError(
    withNearest(t`unknown surface group ${target}`, target, mesh.surfaceGroups.keys()),
    place,
  );
}

import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { findGroup } from '../groups.ts';
import { IdIndex } from '../id-index.ts';
import { elementCount, faceKey, type Groups, type Mesh, nodeCount } from '../mesh.ts';
import { freeGroupName, largestId } from './renumber.ts';

export interface JoinedMesh {
  readonly mesh: Mesh;
  /** The name that an element group of the second mesh has now. */
  readonly elementGroupName: (name: string) => string;
  readonly surfaceGroupName: (name: string) => string;
}

function concatenate<Values extends Int32Array | Uint16Array | Float64Array>(
  kind: new (length: number) => Values,
  first: Values,
  second: Values,
): Values {
  const both = new kind(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

function shifted(values: Int32Array, shift: number): Int32Array {
  return values.map((value) => value + shift);
}

/** What to add to the second ids: nothing, unless one of them is taken. */
function idShift(first: Int32Array, second: Int32Array): number {
  const taken = IdIndex.of(first);
  return second.some((id) => taken.get(id) >= 0) ? largestId(first, largestId(second, 0)) : 0;
}

/** Puts two meshes into one, unconnected. Where ids or the names of groups clash, the second mesh's give way. */
export function joinMeshes(first: Mesh, second: Mesh, reporter: Reporter): JoinedMesh {
  const nodeShift = idShift(first.nodeIds, second.nodeIds);
  const elementShift = idShift(first.elementIds, second.elementIds);
  if (nodeShift > 0) reporter.warn(t`node ids clash, so ${nodeShift} is added to those of the joined mesh`);
  if (elementShift > 0)
    reporter.warn(t`element ids clash, so ${elementShift} is added to those of the joined mesh`);

  const joinGroups = (
    ours: Groups,
    theirs: Groups,
    shift: number,
    names = new Map<string, string>(),
  ): Groups => {
    const groups = new Map(ours);
    for (const [name, members] of theirs) {
      const free = findGroup(ours, name) ? freeGroupName(name, groups, theirs) : name;
      if (free !== name) reporter.warn(t`the name ${name} is taken, so the joined mesh's group is ${free}`);
      groups.set(free, shifted(members, shift));
      names.set(name.toUpperCase(), free);
    }
    return groups;
  };
  const [elementNames, surfaceNames] = [new Map<string, string>(), new Map<string, string>()];
  const { offsets, items } = first.elementNodes;
  const mesh: Mesh = {
    nodeIds: concatenate<Int32Array>(Int32Array, first.nodeIds, shifted(second.nodeIds, nodeShift)),
    coordinates: concatenate<Float64Array>(Float64Array, first.coordinates, second.coordinates),
    elementIds: concatenate<Int32Array>(
      Int32Array,
      first.elementIds,
      shifted(second.elementIds, elementShift),
    ),
    elementTypes: concatenate<Uint16Array>(Uint16Array, first.elementTypes, second.elementTypes),
    elementNodes: {
      offsets: concatenate<Int32Array>(
        Int32Array,
        offsets,
        shifted(second.elementNodes.offsets.subarray(1), items.length),
      ),
      items: concatenate<Int32Array>(Int32Array, items, shifted(second.elementNodes.items, nodeCount(first))),
    },
    nodeGroups: joinGroups(first.nodeGroups, second.nodeGroups, nodeCount(first)),
    elementGroups: joinGroups(first.elementGroups, second.elementGroups, elementCount(first), elementNames),
    surfaceGroups: joinGroups(
      first.surfaceGroups,
      second.surfaceGroups,
      faceKey(elementCount(first), 0),
      surfaceNames,
    ),
  };
  return {
    mesh,
    elementGroupName: (name) => elementNames.get(name.toUpperCase()) ?? name,
    surfaceGroupName: (name) => surfaceNames.get(name.toUpperCase()) ?? name,
  };
}

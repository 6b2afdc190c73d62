import { sequence } from '../../support/arrays.ts';
import { type Groups, type Mesh, nodeCount } from '../mesh.ts';
import type { Scheme } from './choose-pattern.ts';
import { childElements, childFaces, followNodeGroup } from './follow-groups.ts';
import { subdivide, type Subdivision } from './subdivide.ts';

/** One level of refinement. Coarse nodes keep their ids and their indices; elements are numbered anew from 1. */
export interface Refinement extends Omit<Subdivision, 'geometry'> {
  readonly coarse: Mesh;
  readonly mesh: Mesh;
}

const LARGEST_ID = 2 ** 31 - 1;

/** New ids follow the largest old one, or fill the gaps where there is no room above it. */
function extendIds(ids: Int32Array, count: number): Int32Array {
  const extended = new Int32Array(count);
  extended.set(ids);
  let id = ids.reduce((a, b) => Math.max(a, b), 0);
  const taken = id + count - ids.length > LARGEST_ID ? new Set(ids) : undefined;
  if (taken) id = 0;
  for (let node = ids.length; node < count; node++) {
    do id++;
    while (taken?.has(id));
    extended[node] = id;
  }
  return extended;
}

function mapGroups(groups: Groups, follow: (members: Int32Array, name: string) => Int32Array): Groups {
  return new Map([...groups].map(([name, members]) => [name, follow(members, name)]));
}

function refine(coarse: Mesh, scheme: Scheme): Refinement {
  const { geometry, ...lineage } = subdivide(coarse, scheme);
  const none: Groups = new Map();
  const bare: Refinement = {
    ...lineage,
    coarse,
    mesh: {
      ...geometry,
      nodeIds: extendIds(coarse.nodeIds, nodeCount(geometry)),
      elementIds: sequence(geometry.elementTypes.length + 1).subarray(1),
      nodeGroups: none,
      elementGroups: none,
      surfaceGroups: none,
    },
  };
  return {
    ...bare,
    mesh: {
      ...bare.mesh,
      nodeGroups: mapGroups(coarse.nodeGroups, (nodes, name) => followNodeGroup(bare, nodes, name)),
      elementGroups: mapGroups(coarse.elementGroups, (elements) => childElements(bare, elements)),
      surfaceGroups: mapGroups(coarse.surfaceGroups, (faces) => childFaces(bare, faces)),
    },
  };
}

/** Halves every edge. New nodes lie where the parent's shape functions put them, and the groups follow. */
export function refineUniformly(mesh: Mesh): Refinement {
  return refine(mesh, 'uniform');
}

/** Cuts a tetrahedron into 4 hexahedra, a wedge into 6, a brick into 8, and a triangle into 3 quadrilaterals. */
export function splitIntoHexahedra(mesh: Mesh): Refinement {
  return refine(mesh, 'bricks');
}

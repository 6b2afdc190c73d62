import type { NodeInterpolation, Space } from '../linalg/multigrid/space.ts';
import { cornerInterpolation } from '../mesh/corner-interpolation.ts';
import type { MeshGeometry } from '../mesh/mesh.ts';
import { RigidFrame } from './constraints/rigid-bodies.ts';
import type { Enforcement } from './constraints/enforcement.ts';
import type { Discretisation } from './discretisation.ts';

/** Where a refined mesh came from. */
export interface Ancestry {
  readonly coarsest: MeshGeometry;
  /** From each level to its parent, finest first. A parent's nodes are the first of its child's. */
  readonly interpolations: readonly NodeInterpolation[];
}

/** What multigrid needs to know of a structure: its parents, its corner nodes and its rigid motions. */
export function multigridSpace(
  discretisation: Discretisation,
  enforcement: Enforcement,
  ancestry?: Ancestry,
): Space {
  const { structure, nodeOfRow } = discretisation;
  const frame = new RigidFrame(structure.mesh.coordinates, nodeOfRow);
  const modes = new Float64Array(18 * nodeOfRow.length);
  nodeOfRow.forEach((node, row) => {
    for (let i = 0; i < 3; i++) frame.addMotions(3 * node + i, 1, modes, 6 * (3 * row + i));
  });
  const toCorners = cornerInterpolation(ancestry?.coarsest ?? structure.mesh);
  return {
    inactive: discretisation.toRows(enforcement.inactive, enforcement.inactive.slice()),
    modes,
    modeCount: 6,
    nodes: nodeOfRow,
    interpolations: [...(ancestry?.interpolations ?? []), ...(toCorners ? [toCorners] : [])],
    expansion: enforcement.expansion,
  };
}

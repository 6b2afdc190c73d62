import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readMesh } from '../../core/formats/read-mesh.ts';
import { elementOfKey, faceOfKey, type Mesh, shapeOf } from '../../core/mesh/mesh.ts';
import { listAt } from '../../core/support/arrays.ts';
import { withPlace } from '../../core/support/errors.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { scratchFolder } from './scratch-folder.ts';

/** The system's own Python, which is the one that has Debian's python3-meshio. */
export const PYTHON = '/usr/bin/python3';
export const hasGmsh = () => spawnSync('gmsh', ['--version']).status === 0;
export const hasMeshio = () => spawnSync(PYTHON, ['-c', 'import meshio']).status === 0;

export function recordingReporter() {
  const warnings: string[] = [];
  const reporter = new Reporter((event) => {
    if (event.kind === 'warning') warnings.push(withPlace(event.message, event.place));
  });
  return { reporter, warnings };
}

/** Reads content from a file whose name says nothing of its format. */
export function readContent(content: string | Uint8Array, options?) {
  const path = join(scratchFolder(), 'mesh');
  writeFileSync(path, content);
  const { reporter, warnings } = recordingReporter();
  return { ...readMesh(path, reporter, options), warnings };
}

/** A mesh in the user's ids, so that the order of its nodes and elements plays no part. */
export function byIds(mesh: Mesh) {
  const { nodeIds, elementIds } = mesh;
  const groups = (members, idOf) =>
    Object.fromEntries(
      [...members].map(([name, list]) => [name, Array.from(list, idOf).sort((a, b) => a - b)]),
    );
  return {
    nodes: Object.fromEntries(
      Array.from(nodeIds, (id, node) => [id, [...mesh.coordinates.subarray(3 * node, 3 * node + 3)]]),
    ),
    elements: Object.fromEntries(
      Array.from(elementIds, (id, element) => [
        id,
        [mesh.elementTypes[element], ...listAt(mesh.elementNodes, element).map((node) => nodeIds[node])],
      ]),
    ),
    nodeGroups: groups(mesh.nodeGroups, (node) => nodeIds[node]),
    elementGroups: groups(mesh.elementGroups, (element) => elementIds[element]),
    /** Element 12's face 3 is 12.3. */
    surfaceGroups: groups(
      mesh.surfaceGroups,
      (key) => +`${elementIds[elementOfKey(key)]}.${faceOfKey(key) + 1}`,
    ),
  };
}

/** How far the worst node lies from the centre of its corners: zero on straight elements whose nodes are in order. */
export function worstMidNodeOffset(mesh: Mesh) {
  let worst = 0;
  mesh.elementIds.forEach((_, element) => {
    const nodes = listAt(mesh.elementNodes, element);
    shapeOf(mesh, element).nodeCorners.forEach((corners, local) => {
      for (let axis = 0; axis < 3; axis++) {
        const x = (k) => mesh.coordinates[3 * nodes[k] + axis];
        worst = Math.max(
          worst,
          Math.abs(x(local) - corners.reduce((sum, k) => sum + x(k), 0) / corners.length),
        );
      }
    });
  });
  return worst;
}

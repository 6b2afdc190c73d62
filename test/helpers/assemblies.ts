import { findTies } from '../../core/fem/ties/find-ties.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { skinFaces } from '../../core/mesh/face-neighbours.ts';
import { facetOf } from '../../core/fem/ties/facet.ts';
import { concatenateLists, sequence } from '../../core/support/arrays.ts';
import { deformed, pointOf } from './static-model.ts';

export const block = (type, origin, size, cells) =>
  deformed(boxMesh(type, size, cells), (point) => point.map((x, axis) => x + origin[axis]));

/** The blocks as one mesh with no shared node. They are the element groups P0, P1, ... */
export function assembly(...blocks) {
  const elementGroups = new Map();
  let elementNodes = { offsets: Int32Array.of(0), items: new Int32Array(0) };
  let nodes = 0;
  blocks.forEach((part, k) => {
    elementGroups.set(
      `P${k}`,
      sequence(part.elementIds.length).map((element) => element + elementNodes.offsets.length - 1),
    );
    elementNodes = concatenateLists(elementNodes, {
      ...part.elementNodes,
      items: part.elementNodes.items.map((node) => node + nodes),
    });
    nodes += part.nodeIds.length;
  });
  return {
    coordinates: Float64Array.from(blocks.flatMap((part) => [...part.coordinates])),
    elementTypes: Uint16Array.from(blocks.flatMap((part) => [...part.elementTypes])),
    elementNodes,
    nodeIds: sequence(nodes).map((node) => node + 1),
    elementIds: sequence(elementNodes.offsets.length - 1).map((element) => element + 1),
    nodeGroups: new Map(),
    elementGroups,
    surfaceGroups: new Map(),
  };
}

/** Adds node and surface groups, each of what lies where `test(x, y, z)` holds. */
export function withGroups(mesh, tests) {
  const [nodeGroups, surfaceGroups] = [new Map(mesh.nodeGroups), new Map(mesh.surfaceGroups)];
  for (const [name, test] of Object.entries(tests)) {
    const holds = (node) => test(...pointOf(mesh, node));
    nodeGroups.set(name, sequence(mesh.nodeIds.length).filter(holds));
    surfaceGroups.set(
      name,
      skinFaces(mesh).filter((key) => facetOf(mesh, key).nodes.every(holds)),
    );
  }
  return { ...mesh, nodeGroups, surfaceGroups };
}

/** Ties all that touches. */
export function tied(mesh) {
  const found = findTies(mesh);
  const groups = found.flatMap(({ tie, faces }) => tie.surfaces.map((name, side) => [name, faces[side]]));
  return {
    mesh: { ...mesh, surfaceGroups: new Map([...mesh.surfaceGroups, ...groups]) },
    ties: found.map(({ tie }) => tie),
    found,
  };
}

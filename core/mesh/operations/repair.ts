import { GrowableArray } from '../../support/arrays.ts';
import { DisjointSets } from '../../support/disjoint-sets.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { elementType } from '../element-types.ts';
import { elementSize, invertedElements } from '../measure.ts';
import { elementCount, type Mesh, nodeCount, shapeOf } from '../mesh.ts';
import { EdgeTable } from './edge-table.ts';
import { flipElements, type FlippedMesh } from './flip.ts';

/** Whether the corners run clockwise as seen from above the x-y plane (the shoelace formula). */
function isClockwise(mesh: Mesh, element: number): boolean {
  const { coordinates: x, elementNodes } = mesh;
  const first = elementNodes.offsets[element];
  const origin = 3 * elementNodes.items[first];
  let area = 0;
  for (let corner = 2; corner < shapeOf(mesh, element).cornerCount; corner++) {
    const a = 3 * elementNodes.items[first + corner - 1];
    const b = 3 * elementNodes.items[first + corner];
    area += (x[a] - x[origin]) * (x[b + 1] - x[origin + 1]) - (x[b] - x[origin]) * (x[a + 1] - x[origin + 1]);
  }
  return area < 0;
}

/**
 * Each shell has two states, 2 e as it is and 2 e + 1 flipped. States that agree across an edge are joined: that is,
 * those that run along it in opposite directions. An edge of three shells or more says nothing.
 */
function agreeingStates(mesh: Mesh, shells: Int32Array): DisjointSets {
  const { offsets, items } = mesh.elementNodes;
  const edges = new EdgeTable(nodeCount(mesh));
  const uses = new Int32Array(4 * shells.length);
  const ascendingStates = new Int32Array(2 * uses.length);
  shells.forEach((element, shell) => {
    const { cornerCount } = shapeOf(mesh, element);
    for (let corner = 0; corner < cornerCount; corner++) {
      const a = items[offsets[element] + corner];
      const b = items[offsets[element] + ((corner + 1) % cornerCount)];
      if (a === b) continue;
      const edge = edges.numberOf(a, b);
      ascendingStates[2 * edge + (uses[edge]++ & 1)] = 2 * shell + Number(a > b);
    }
  });
  const states = new DisjointSets(2 * shells.length);
  for (let edge = 0; edge < uses.length; edge++) {
    if (uses[edge] !== 2) continue;
    states.join(ascendingStates[2 * edge], ascendingStates[2 * edge + 1] ^ 1);
    states.join(ascendingStates[2 * edge] ^ 1, ascendingStates[2 * edge + 1]);
  }
  return states;
}

/** Marks the shells that face against most of their sheet. */
function markContraryShells(mesh: Mesh, shells: Int32Array, flipped: Uint8Array, reporter: Reporter): void {
  const states = agreeingStates(mesh, shells);
  const votes = new Int32Array(2 * shells.length);
  for (let shell = 0; shell < shells.length; shell++) votes[states.find(2 * shell)]++;
  shells.forEach((element, shell) => {
    const asItIs = states.find(2 * shell);
    const reversed = states.find(2 * shell + 1);
    if (asItIs === reversed && asItIs === 2 * shell) {
      const id = mesh.elementIds[element];
      reporter.warn(t`the sheet that holds shell ${id} has only one side, so its normals cannot agree`);
    }
    flipped[element] = Number((votes[reversed] - votes[asItIs] || asItIs - reversed) > 0);
  });
}

/** Turns inverted solids and clockwise plane elements round, and makes the normals of each sheet of shells agree. */
export function repairOrientation(mesh: Mesh, reporter: Reporter): FlippedMesh {
  const flipped = new Uint8Array(elementCount(mesh));
  const inverted = invertedElements(mesh);
  for (const element of inverted) flipped[element] = Number(elementSize(mesh, element) < 0);
  const shells = new GrowableArray(Int32Array);
  for (let element = 0; element < flipped.length; element++) {
    const { family } = elementType(mesh.elementTypes[element]);
    if (family === 'plane') flipped[element] = Number(isClockwise(mesh, element));
    if (family === 'shell') shells.push(element);
  }
  markContraryShells(mesh, shells.toArray(), flipped, reporter);
  const repaired = flipElements(mesh, flipped, 'exchange');
  reporter.info(t`Elements turned round: ${flipped.reduce((sum, mark) => sum + mark, 0)}.`);
  const left = inverted.length > 0 ? invertedElements(repaired.mesh) : [];
  if (left.length > 0) {
    const id = mesh.elementIds[left[0]];
    reporter.warn(t`element ${id} is flat or twisted, which only remeshing mends (${left.length} in all)`);
  }
  return repaired;
}

import { GrowableArray, sortedUnique } from '../support/arrays.ts';
import { t } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';
import { findHosts, type Hosts, NO_HOST, partsOf } from './boundary-hosts.ts';
import { dropElements } from './drop-elements.ts';
import { elementType } from './element-types.ts';
import { sameName } from './groups.ts';
import { elementCount, faceKey, type Mesh, shapeOf } from './mesh.ts';

export interface AbsorbOptions {
  /** Whether the element of an index is known to be structural, as one with a section is. It stays wherever it lies. */
  readonly keep?: (element: number) => boolean;
  /**
   * What becomes of the boundary elements' nodes: a node group unless one has the name already (`create`, the
   * default), a part of that group (`merge`), or nothing (`none`).
   */
  readonly nodeGroups?: 'create' | 'merge' | 'none';
}

/** The lines and surface elements that might only mark a boundary. */
function candidates(mesh: Mesh, keep?: (element: number) => boolean): Int32Array {
  const found = new GrowableArray(Int32Array);
  for (let element = 0; element < elementCount(mesh); element++) {
    const { family, shape, nodeCount } = elementType(mesh.elementTypes[element]);
    const isPlain = family !== 'solid' && family !== 'connector' && nodeCount === shape.nodeCount;
    if (isPlain && !keep?.(element)) found.push(element);
  }
  return found.toArray();
}

/** The nodes and the faces that the boundary elements among `members` cover. */
function covered(mesh: Mesh, hosts: Hosts, members: Int32Array): { nodes: Int32Array; faces: Int32Array } {
  const { offsets, items } = mesh.elementNodes;
  const nodes = new GrowableArray(Int32Array);
  const faces = new GrowableArray(Int32Array);
  for (let k = 0; k < members.length; k++) {
    const host = hosts.element[members[k]];
    if (host === NO_HOST) continue;
    const { family, shape } = elementType(mesh.elementTypes[host]);
    const part = hosts.part[members[k]];
    for (const local of partsOf(shape)[part].nodes) nodes.push(items[offsets[host] + local]);
    // A shell's faces are its top and bottom, so its sides make no surface group.
    const isFace = (family === 'solid' || family === 'plane') && part < shape.faces.length;
    if (isFace) faces.push(faceKey(host, part));
  }
  return { nodes: sortedUnique(nodes.toArray()), faces: sortedUnique(faces.toArray()) };
}

function spellingIn(groups: Map<string, Int32Array>, name: string): string {
  return groups.has(name) ? name : ([...groups.keys()].find((other) => sameName(other, name)) ?? name);
}

function addMembers(groups: Map<string, Int32Array>, name: string, members: Int32Array): void {
  const spelling = spellingIn(groups, name);
  const before = groups.get(spelling);
  groups.set(spelling, before ? sortedUnique(Int32Array.from([...before, ...members])) : members);
}

function withBoundaryGroups(mesh: Mesh, hosts: Hosts, options: AbsorbOptions, reporter: Reporter): Mesh {
  const { nodeGroups: rule = 'create' } = options;
  const nodeGroups = new Map(mesh.nodeGroups);
  const surfaceGroups = new Map(mesh.surfaceGroups);
  for (const [name, members] of mesh.elementGroups) {
    const { nodes, faces } = covered(mesh, hosts, members);
    if (faces.length > 0) addMembers(surfaceGroups, name, faces);
    if (nodes.length === 0 || rule === 'none') continue;
    const listed = nodeGroups.get(spellingIn(nodeGroups, name));
    if (!listed || rule === 'merge') addMembers(nodeGroups, name, nodes);
    else if (listed.length !== nodes.length || listed.some((node, k) => node !== nodes[k]))
      reporter.warn(
        t`the node group ${name} stays as listed, though the boundary elements of that name cover other nodes`,
      );
  }
  return { ...mesh, nodeGroups, surfaceGroups };
}

function report(mesh: Mesh, guests: Int32Array, hosts: Hosts, reporter: Reporter): void {
  const dropped = [0, 0, 0];
  const free = [0, 0, 0];
  for (const guest of guests)
    (hosts.element[guest] === NO_HOST ? free : dropped)[shapeOf(mesh, guest).dimension]++;
  const [, lines, surfaces] = dropped;
  // Beside free shells or beams, one that lies on another element may be structural too, and the user must judge.
  if (surfaces > 0 && free[2] > 0)
    reporter.warn(
      t`${surfaces} surface elements on the faces of solids were dropped, and their groups kept as groups of nodes and faces; ${free[2]} others lie on no solid and stay`,
    );
  else if (surfaces > 0)
    reporter.info(
      t`${surfaces} surface elements on the faces of solids were dropped, and their groups kept as groups of nodes and faces`,
    );
  if (lines > 0 && free[1] > 0)
    reporter.warn(
      t`${lines} line elements on the edges of other elements were dropped, and their groups kept as node groups; ${free[1]} others lie on no edge and stay`,
    );
  else if (lines > 0)
    reporter.info(
      t`${lines} line elements on the edges of other elements were dropped, and their groups kept as node groups`,
    );
}

/**
 * Meshers mark boundaries with elements of a lower dimension, which would add stiffness if they were solved. Drops
 * those that lie on a face or an edge of another element, and turns their groups into node and surface groups of
 * the same names. Shells and beams that lie on nothing stay.
 */
export function absorbBoundaryElements(mesh: Mesh, reporter: Reporter, options: AbsorbOptions = {}): Mesh {
  const guests = candidates(mesh, options.keep);
  if (guests.length === 0) return mesh;
  const hosts = findHosts(mesh, guests);
  report(mesh, guests, hosts, reporter);
  const grouped = withBoundaryGroups(mesh, hosts, options, reporter);
  return dropElements(grouped, (element) => hosts.element[element] !== NO_HOST);
}

import { MAX_ELEMENT_NODES } from '../../mesh/element-types.ts';
import { IdIndex } from '../../mesh/id-index.ts';
import { MeshBuilder } from '../../mesh/mesh-builder.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { toGlobal } from '../frame.ts';
import { MAX_ID } from '../text/field-scanner.ts';
import type { Part, SetKind } from './part.ts';
import type { Deck } from './read-deck.ts';

/** A part whose ids clash with earlier ones is moved past every id of the file. */
function separateIds(parts: readonly Part[], kind: SetKind, reporter: Reporter): void {
  const filled = parts.filter((part) => (kind === 'node' ? part.nodes : part.elements).length > 0);
  if (filled.length < 2) return;
  const taken = new IdIndex();
  let highest = 0;
  for (const part of filled) part.forEachId(kind, (id) => (highest = Math.max(highest, id)));
  for (const part of filled) {
    let clashes = 0;
    part.forEachId(kind, (id) => (clashes += Number(taken.get(id) >= 0)));
    if (clashes === 0) {
      part.forEachId(kind, (id) => taken.set(id, 0));
      continue;
    }
    const offset = (part.offset[kind] = highest);
    part.forEachId(kind, (id) => (highest = Math.max(highest, id + offset)));
    const name = part.name || '*ASSEMBLY';
    if (highest > MAX_ID)
      throw new UserError(t`the ids of ${name} are too large to be kept apart from the others`);
    reporter.warn(
      kind === 'node'
        ? t`the node ids of ${name} clash with earlier ones, so ${offset} is added to them`
        : t`the element ids of ${name} clash with earlier ones, so ${offset} is added to them`,
    );
  }
}

function addNodes(builder: MeshBuilder, { nodes, frame, offset }: Part): void {
  const point = new Float64Array(3);
  for (const { ids, coordinates, places } of nodes) {
    for (let k = 0; k < ids.length; k++) {
      for (let axis = 0; axis < 3; axis++) point[axis] = coordinates.values[3 * k + axis];
      if (frame) toGlobal(frame, point);
      builder.addNode(ids.values[k] + offset.node, point, places.moveTo(k));
    }
  }
}

function addElements(builder: MeshBuilder, part: Part, isAlone: boolean): void {
  const nodes = new Int32Array(MAX_ELEMENT_NODES);
  const { offset } = part;
  for (const { ids, nodeIds, places, element } of part.elements) {
    const count = element.type.nodeCount;
    builder.expectElements(ids.length, count);
    for (let k = 0; k < ids.length; k++) {
      for (let a = 0; a < count; a++) {
        const node = nodeIds.values[count * k + a];
        // Another instance may well have a node of this id.
        if (!isAlone && !part.has('node', node))
          throw new UserError(t`unknown node ${node} in element ${ids.values[k]}`, places.at(k));
        nodes[a] = node + offset.node;
      }
      builder.addElement(ids.values[k] + offset.element, element.type, nodes, places.moveTo(k));
    }
  }
}

/** The nodes and elements of every instance in one mesh, as yet without groups. */
export function assemble(deck: Deck, reporter: Reporter): Mesh {
  const builder = new MeshBuilder();
  const { placed } = deck;
  separateIds(placed, 'node', reporter);
  separateIds(placed, 'element', reporter);
  const isAlone = placed.filter(({ nodes }) => nodes.length > 0).length < 2;
  for (const part of placed) {
    addNodes(builder, part);
    addElements(builder, part, isAlone);
  }
  return builder.build(reporter).mesh;
}

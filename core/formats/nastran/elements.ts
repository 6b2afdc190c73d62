import { type ElementType, elementType, MAX_ELEMENT_NODES } from '../../mesh/element-types.ts';
import type { MeshBuilder } from '../../mesh/mesh-builder.ts';
import type { Cursor } from '../../mesh/place-log.ts';
import { GrowableArray } from '../../support/arrays.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { cross, subtract, dot } from '../../geometry/vec3.ts';
import { type NodeOrder, nodeOrder, toOwnOrder } from '../node-order.ts';
import { type Card, idAt } from './cards.ts';
import type { Grids } from './grids.ts';

interface Variant {
  readonly type: ElementType;
  readonly order: NodeOrder;
  /** For a solid whose first face goes round the other way, which Nastran allows. */
  readonly mirrored: NodeOrder;
}

interface Kind {
  readonly linear: Variant;
  readonly quadratic?: Variant;
  /** The corners that span a solid from its first. */
  readonly spanning?: readonly number[];
}

function variant(code: number, text: string, mirror = '12345678'): Variant {
  const type = elementType(code);
  const mirroredText = text.replace(/\d/g, (corner) => mirror[Number(corner) - 1]);
  return { type, order: nodeOrder(type.shape, text), mirrored: nodeOrder(type.shape, mirroredText) };
}

function kind(code: number, corners: string, edges?: string, mirror?: string, spanning?: number[]): Kind {
  const quadratic = edges ? variant(code + 1, `${corners} ${edges}`, mirror) : undefined;
  return { linear: variant(code, corners, mirror), quadratic, spanning };
}

const FAMILIES: readonly (readonly [string, Kind])[] = [
  ['CTETRA', kind(341, '1 2 3 4', '12 23 13 14 24 34', '1324', [1, 2, 3])],
  ['CPENTA', kind(351, '1 2 3 4 5 6', '12 23 13 14 25 36 45 56 46', '132465', [1, 2, 3])],
  ['CHEXA', kind(361, '1 2 3 4 5 6 7 8', '12 23 34 14 15 26 37 48 56 67 78 58', '14325876', [1, 3, 4])],
  ['CTRIA3 CTRIAR', kind(731, '1 2 3')],
  ['CTRIA6', kind(731, '1 2 3', '12 23 13')],
  ['CQUAD4 CQUADR CSHEAR', kind(741, '1 2 3 4')],
  ['CQUAD8', kind(741, '1 2 3 4', '12 23 34 14')],
  ['CPLSTN3 CPLSTS3', kind(231, '1 2 3')],
  ['CPLSTN4 CPLSTS4', kind(241, '1 2 3 4')],
  ['CBAR CBEAM', kind(611, '1 2')],
  ['CROD CTUBE CONROD', kind(301, '1 2')],
];

const FAMILY_OF = new Map(
  FAMILIES.flatMap(([names], index) => names.split(' ').map((name) => [name, index])),
);

/** The property of an element that carries its own. */
export const NO_PROPERTY = 0;

/** Element cards, kept as numbers until every grid point is known. */
export class Elements {
  /** For each: its family, id, property, file, line and node count, then its nodes, with 0 for an omitted one. */
  readonly #records = new GrowableArray(Int32Array);
  readonly #files: string[] = [];
  readonly #midpoints = new Map<string, number>();
  #lastNodeId = 0;

  /** Returns whether the card is an element that is carried over. */
  take(card: Card): boolean {
    const family = FAMILY_OF.get(card.name);
    if (family === undefined) return false;
    const { linear, quadratic = linear } = FAMILIES[family][1];
    const id = idAt(card, 0);
    const first = card.name === 'CONROD' ? 1 : 2;
    const nodes = Array.from({ length: quadratic.type.nodeCount }, (_, a) => idAt(card, first + a, 0));
    const corners = linear.type.nodeCount;
    if (nodes.slice(0, corners).includes(0))
      throw new UserError(t`${card.name} ${id} lacks a corner node`, card.place);
    if (!nodes.slice(corners).some(Boolean)) nodes.length = corners;
    if (this.#files.at(-1) !== card.place.file) this.#files.push(card.place.file);
    const property = first === 1 ? NO_PROPERTY : idAt(card, 1, id);
    for (const value of [
      family,
      id,
      property,
      this.#files.length - 1,
      card.place.line,
      nodes.length,
      ...nodes,
    ])
      this.#records.push(value);
    return true;
  }

  /** Adds the elements to a builder, and tells `onElement` of each. */
  addTo(
    builder: MeshBuilder,
    grids: Grids,
    reporter: Reporter,
    onElement: (id: number, property: number, at: Cursor) => void,
  ): void {
    const { values, length } = this.#records;
    const own = new Int32Array(MAX_ELEMENT_NODES);
    this.#lastNodeId = grids.ids.values.reduce((highest, id) => Math.max(highest, id), 0);
    let mirroredCount = 0;
    for (let at = 0; at < length; at += 6 + values[at + 5]) {
      const [family, id, property, file, line, count] = values.subarray(at, at + 6);
      const place = { file: this.#files[file], line };
      const nodes = values.subarray(at + 6, at + 6 + count);
      const unknown = nodes.find((node) => node !== 0 && !grids.has(node));
      if (unknown) throw new UserError(t`unknown node ${unknown} in element ${id}`, place);
      const { linear, quadratic = linear, spanning } = FAMILIES[family][1];
      const { type, order, mirrored } = count === linear.type.nodeCount ? linear : quadratic;
      const isMirrored = spanning !== undefined && isLeftHanded(grids, nodes, spanning, place);
      if (isMirrored) mirroredCount++;
      toOwnOrder(isMirrored ? mirrored : order, nodes, own);
      for (let a = 0; a < count; a++) {
        if (own[a] !== 0) continue;
        const [from, to] = type.shape.nodeCorners[a];
        own[a] = this.#midpoint(builder, grids, own[from], own[to], place);
      }
      builder.addElement(id, type, own, place);
      onElement(id, property, place);
    }
    if (mirroredCount > 0) reporter.info(t`${mirroredCount} left-handed solids were turned right-handed`);
    if (this.#midpoints.size > 0)
      reporter.warn(
        t`${this.#midpoints.size} omitted mid-side nodes were added; they are not tied to linear neighbours`,
      );
  }

  #midpoint(builder: MeshBuilder, grids: Grids, from: number, to: number, place: Cursor): number {
    const key = `${Math.min(from, to)} ${Math.max(from, to)}`;
    const known = this.#midpoints.get(key);
    if (known) return known;
    const [a, b] = [grids.positionOf(from, place), grids.positionOf(to, place)];
    builder.addNode(
      ++this.#lastNodeId,
      Float64Array.from(a, (x, axis) => (x + b[axis]) / 2),
      place,
    );
    this.#midpoints.set(key, this.#lastNodeId);
    return this.#lastNodeId;
  }
}

function isLeftHanded(grids: Grids, nodes: Int32Array, spanning: readonly number[], place: Cursor): boolean {
  const origin = grids.positionOf(nodes[0], place);
  const [a, b, c] = spanning.map((corner) => subtract(grids.positionOf(nodes[corner], place), origin));
  return dot(cross(a, b), c) < 0;
}

import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { ELEMENT_TYPES, type ElementType, elementType } from '../element-types.ts';
import type { Mesh } from '../mesh.ts';
import type { Cell } from '../shapes/shape.ts';
import { brickCut, uniformCuts } from './cuts.ts';
import { cornerSet, findForm, type Form } from './forms.ts';
import { derivePattern, type Pattern } from './pattern.ts';

/** `uniform` halves every edge and keeps the types; `bricks` leaves only hexahedra, quadrilaterals and lines. */
export type Scheme = 'uniform' | 'bricks';

const BRICK_CELLS: readonly Cell[] = ['line', 'quadrilateral', 'hexahedron'];
const TRUSS = 301;

/** A node in the middle of a truss would be a hinge, and a connector has no length to halve. */
export function staysWhole({ code, family }: ElementType): boolean {
  return code === TRUSS || family === 'connector';
}

export function brickTypeFor(type: ElementType): ElementType {
  const { family, shape } = type;
  const cell = BRICK_CELLS[shape.dimension - 1];
  const isLinear = shape.linear === shape;
  if (shape.cell === cell) return type;
  return ELEMENT_TYPES.filter(
    (other) =>
      other.family === family &&
      other.shape.cell === cell &&
      (other.shape.linear === other.shape) === isLinear,
  )[0];
}

function patternsOf(type: ElementType, form: Form, scheme: Scheme): Pattern[] {
  const { shape } = type;
  if (staysWhole(type)) return [derivePattern(shape, form, type, { children: [form.corners] })];
  if (scheme === 'uniform')
    return uniformCuts(shape, form).map((cut) => derivePattern(shape, form, type, cut));
  const brick = brickTypeFor(type);
  return [derivePattern(shape, form, brick, brickCut(brick.shape, form))];
}

/** Three bits for each corner: how far back the first corner with the same node stands. 0 if all differ. */
function collapseOf(nodes: Int32Array, first: number, cornerCount: number): number {
  let collapse = 0;
  for (let corner = 1; corner < cornerCount; corner++) {
    let twin = 0;
    while (nodes[first + twin] !== nodes[first + corner]) twin++;
    collapse |= (corner - twin) << (3 * (corner - 1));
  }
  return collapse;
}

function twinsOf(collapse: number, cornerCount: number): number[] {
  return Array.from({ length: cornerCount }, (_, k) => (k === 0 ? 0 : k - ((collapse >> (3 * (k - 1))) & 7)));
}

function derive(mesh: Mesh, element: number, collapse: number, scheme: Scheme): Pattern[] {
  const type = elementType(mesh.elementTypes[element]);
  const id = mesh.elementIds[element];
  if (type.nodeCount > type.shape.nodeCount)
    throw new UserError(t`element ${id} is of type ${type.code}, whose extra nodes cannot be refined`);
  const form = findForm(type.shape, twinsOf(collapse, type.shape.cornerCount));
  if (!form)
    throw new UserError(
      t`element ${id} repeats a node, and cannot be refined: it is no triangle, tetrahedron, pyramid or wedge`,
    );
  if (form.cell === 'pyramid' && scheme === 'bricks')
    throw new UserError(t`element ${id} is a pyramid, which cannot be split into hexahedra`);
  return patternsOf(type, form, scheme);
}

/** Mid-side nodes must coincide wherever their edges do, or the children would drop some. */
function checkMidsideNodes(mesh: Mesh, element: number): void {
  const { shape } = elementType(mesh.elementTypes[element]);
  const nodes = mesh.elementNodes.items.subarray(mesh.elementNodes.offsets[element]);
  const spans = shape.nodeCorners.map((around) => cornerSet(around.map((k) => nodes.indexOf(nodes[k]))));
  if (spans.some((span, local) => nodes[spans.indexOf(span)] !== nodes[local]))
    throw new UserError(
      t`element ${mesh.elementIds[element]} cannot be refined: its corners coincide, but its mid-side nodes do not`,
    );
}

function squaredDiagonal(mesh: Mesh, first: number, { sites, diagonal }: Pattern): number {
  const { items } = mesh.elementNodes;
  const from = sites[diagonal[0]];
  const to = sites[diagonal[1]];
  let sum = 0;
  for (let axis = 0; axis < 3; axis++) {
    let gap = 0;
    for (let k = 0; k < from.parents.length; k++) {
      gap += to.weights[k] * mesh.coordinates[3 * items[first + to.parents[k]] + axis];
      gap -= from.weights[k] * mesh.coordinates[3 * items[first + from.parents[k]] + axis];
    }
    sum += gap * gap;
  }
  return sum;
}

/** By scheme, then by type number, then by collapse. */
const derived: Record<Scheme, (Map<number, Pattern[]> | undefined)[]> = { uniform: [], bricks: [] };

/** Rounding must not choose among equal diagonals, or a regular mesh would be cut irregularly. */
const CLEARLY_SHORTER = 1 - 1e-9;

/** A tetrahedron is cut along its shortest diagonal, which keeps quality bounded (Zhang, 1995). */
export function choosePattern(mesh: Mesh, element: number, scheme: Scheme): Pattern {
  const type = elementType(mesh.elementTypes[element]);
  const first = mesh.elementNodes.offsets[element];
  const collapse = collapseOf(mesh.elementNodes.items, first, type.shape.cornerCount);
  const byCollapse = (derived[scheme][type.code] ??= new Map<number, Pattern[]>());
  let patterns = byCollapse.get(collapse);
  if (!patterns) byCollapse.set(collapse, (patterns = derive(mesh, element, collapse, scheme)));
  if (collapse !== 0 && type.shape.linear !== type.shape) checkMidsideNodes(mesh, element);

  let best = patterns[0];
  let shortest = Infinity;
  for (let k = 0; patterns.length > 1 && k < patterns.length; k++) {
    const length = squaredDiagonal(mesh, first, patterns[k]);
    if (length >= CLEARLY_SHORTER * shortest) continue;
    shortest = length;
    best = patterns[k];
  }
  return best;
}

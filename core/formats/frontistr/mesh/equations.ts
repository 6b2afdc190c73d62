import { isId, nodesOf } from '../../../mesh/groups.ts';
import type { Mesh } from '../../../mesh/mesh.ts';
import type { Equations } from '../../../model/model.ts';
import { type Place, UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Header } from '../syntax/header.ts';
import { integerAt, numberAt, optionalNumber, requireAtMost, type Row } from '../syntax/row.ts';
import type { MeshFileDraft, WrittenEquation } from './mesh-file.ts';
import type { MeshLines } from './mesh-lines.ts';

/** The direction that stands for each of x, y and z. */
const EVERY_DIRECTION = 0;

/** `LINK, a, b`: two nodes that move together. */
function parseLink(row: Row): WrittenEquation {
  requireAtMost(row, 3);
  const terms = [1, -1].map((coefficient, k) => ({
    target: String(integerAt(row, k + 1)),
    dof: EVERY_DIRECTION,
    coefficient,
  }));
  return { terms, constant: 0, place: row.place };
}

/** The row `terms, constant`, and the triples on the rows after it, however they are wrapped. */
function parseEquation(first: Row, rest: Iterator<Row, undefined>): WrittenEquation {
  const { place } = first;
  requireAtMost(first, 2);
  const count = integerAt(first, 0);
  if (count < 2) throw new UserError(t`an equation needs at least two terms`, place);
  const cells: { row: Row; column: number }[] = [];
  while (cells.length < 3 * count) {
    const row = rest.next().value;
    if (!row) break;
    row.fields.forEach((_, column) => cells.push({ row, column }));
  }
  if (cells.length !== 3 * count)
    throw new UserError(t`the equation needs ${count} terms, each a node, a direction and a factor`, place);
  const terms = Array.from({ length: count }, (_, term) => {
    const [target, direction, factor] = cells.slice(3 * term, 3 * term + 3);
    const dof = integerAt(direction.row, direction.column);
    if (dof < 0 || dof > 6) throw new UserError(t`there is no direction ${dof}`, direction.row.place);
    return {
      target: target.row.fields[target.column],
      dof,
      coefficient: numberAt(factor.row, factor.column),
    };
  });
  return { terms, constant: optionalNumber(first, 1) ?? 0, place };
}

export function readEquations(_header: Header, lines: MeshLines, draft: MeshFileDraft): void {
  const rows = lines.rows().values();
  for (const row of rows) {
    draft.equations.push(row.fields[0].toUpperCase() === 'LINK' ? parseLink(row) : parseEquation(row, rows));
  }
}

/** The nodes of each term. Groups are paired off in the order of their nodes' ids. */
function nodesOfTerms(mesh: Mesh, { terms, place }: WrittenEquation): Int32Array[] {
  if (terms.some(({ target }) => isId(target) !== isId(terms[0].target)))
    throw new UserError(t`an equation names either nodes or node groups, not both`, place);
  const lists = terms.map(({ target }) =>
    nodesOf(mesh, target, place).toSorted((a, b) => mesh.nodeIds[a] - mesh.nodeIds[b]),
  );
  const odd = lists.findIndex(({ length }) => length !== lists[0].length);
  if (odd < 0) return lists;
  throw new UserError(t`the groups ${terms[0].target} and ${terms[odd].target} differ in size`, place);
}

/** One equation on node indices for each node of the groups, and for each direction that is meant. */
export function expandEquations(mesh: Mesh, written: readonly WrittenEquation[]): Equations {
  const offsets = [0];
  const nodes: number[] = [];
  const dofs: number[] = [];
  const coefficients: number[] = [];
  const constants: number[] = [];
  const places: Place[] = [];
  for (const equation of written) {
    const { terms } = equation;
    const lists = nodesOfTerms(mesh, equation);
    const directions = terms.some(({ dof }) => dof === EVERY_DIRECTION) ? [1, 2, 3] : [undefined];
    for (let member = 0; member < lists[0].length; member++) {
      for (const direction of directions) {
        terms.forEach(({ dof, coefficient }, term) => {
          nodes.push(lists[term][member]);
          dofs.push(direction ?? dof);
          coefficients.push(coefficient);
        });
        offsets.push(nodes.length);
        constants.push(equation.constant);
        places.push(equation.place);
      }
    }
  }
  return {
    offsets: Int32Array.from(offsets),
    nodes: Int32Array.from(nodes),
    dofs: Uint8Array.from(dofs),
    coefficients: Float64Array.from(coefficients),
    constants: Float64Array.from(constants),
    places,
  };
}

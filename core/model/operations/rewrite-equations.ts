import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Equations } from '../model.ts';

export interface Term {
  readonly node: number;
  readonly dof: number;
  readonly coefficient: number;
}

/** A sum below this share of the largest coefficient is rounding noise. */
const NEGLIGIBLE = 1e-13;

function collectLikeTerms(terms: readonly Term[]): Term[] {
  const sums = new Map<number, Term>();
  let largest = 0;
  for (const term of terms) {
    const key = 8 * term.node + term.dof;
    sums.set(key, { ...term, coefficient: term.coefficient + (sums.get(key)?.coefficient ?? 0) });
    largest = Math.max(largest, Math.abs(term.coefficient));
  }
  return [...sums.values()].filter(({ coefficient }) => Math.abs(coefficient) > NEGLIGIBLE * largest);
}

/** Replaces the terms of each equation. One is dropped if `rewrite` returns nothing, or if it has become 0 = 0. */
export function rewriteEquations(
  equations: Equations,
  rewrite: (terms: readonly Term[]) => readonly Term[] | undefined,
): Equations {
  const rows: { terms: Term[]; constant: number; place?: Place }[] = [];
  equations.constants.forEach((constant, row) => {
    const before: Term[] = [];
    for (let k = equations.offsets[row]; k < equations.offsets[row + 1]; k++) {
      before.push({
        node: equations.nodes[k],
        dof: equations.dofs[k],
        coefficient: equations.coefficients[k],
      });
    }
    const after = rewrite(before);
    if (!after) return;
    const terms = collectLikeTerms(after);
    const place = equations.places[row];
    if (terms.length > 0) rows.push({ terms, constant, place });
    else if (constant !== 0)
      throw new UserError(t`this equation keeps apart nodes that would be merged`, place);
  });
  const terms = rows.flatMap((row) => row.terms);
  let end = 0;
  return {
    offsets: Int32Array.from([0, ...rows.map((row) => (end += row.terms.length))]),
    nodes: Int32Array.from(terms, ({ node }) => node),
    dofs: Uint8Array.from(terms, ({ dof }) => dof),
    coefficients: Float64Array.from(terms, ({ coefficient }) => coefficient),
    constants: Float64Array.from(rows, ({ constant }) => constant),
    places: rows.map(({ place }) => place),
  };
}

import type { Place } from '../support/errors.ts';
import type { Equations } from './model.ts';

/** One row of `Equations`, for code that makes or picks them one at a time. */
export interface Equation {
  /** `node` is an index, and `dof` counts from 1. */
  readonly terms: readonly { readonly node: number; readonly dof: number; readonly coefficient: number }[];
  readonly constant: number;
  readonly place?: Place;
}

export function packEquations(rows: readonly Equation[]): Equations {
  const offsets = new Int32Array(rows.length + 1);
  rows.forEach(({ terms }, row) => (offsets[row + 1] = offsets[row] + terms.length));
  const terms = rows.flatMap((row) => row.terms);
  return {
    offsets,
    nodes: Int32Array.from(terms, ({ node }) => node),
    dofs: Uint8Array.from(terms, ({ dof }) => dof),
    coefficients: Float64Array.from(terms, ({ coefficient }) => coefficient),
    constants: Float64Array.from(rows, ({ constant }) => constant),
    places: rows.map(({ place }) => place),
  };
}

export function unpackEquations({
  offsets,
  nodes,
  dofs,
  coefficients,
  constants,
  places,
}: Equations): Equation[] {
  return Array.from(constants, (constant, row) => ({
    terms: Array.from(nodes.subarray(offsets[row], offsets[row + 1]), (node, k) => ({
      node,
      dof: dofs[offsets[row] + k],
      coefficient: coefficients[offsets[row] + k],
    })),
    constant,
    place: places[row],
  }));
}

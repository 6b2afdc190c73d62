import type { Equations } from '../../model/model.ts';
import { UserError, withPlace } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { Loading } from '../conditions/loading.ts';
import type { Structure } from '../structure.ts';

/** u[dof] = constant + Σ coefficient · u[master]. A master is free or held, and never dependent itself. */
export interface DependentDof {
  readonly dof: number;
  readonly masters: readonly number[];
  readonly coefficients: readonly number[];
  readonly constant: number;
}

/** A coefficient below this share of its equation's largest has cancelled. */
const CANCELLED = 1e-10;
/** The term that the user put first is solved for, unless another is this many times larger. */
const PIVOT_RATIO = 100;
/** Decks give their numbers to about six digits. */
const AGREEMENT = 1e-6;
const MAX_WARNINGS = 5;

/** Σ coefficient · u = constant, with the equations that went into it. */
interface Row {
  readonly terms: Map<number, number>;
  constant: number;
  readonly sources: Set<number>;
}

/** Sparse Gaussian elimination, one equation at a time. */
class Elimination {
  readonly #held: Uint8Array;
  /** By their pivots, whose coefficient is 1 and is not among the terms; in the order of elimination. */
  readonly #solved = new Map<number, Row & { readonly equation: number }>();

  constructor(held: Uint8Array) {
    this.#held = held;
  }

  /** Solves a row for one of its unknowns. Returns false if it has none left: `row` is then what remains of it. */
  add(row: Row, equation: number): boolean {
    const written = [...row.terms.keys()];
    const scale = Math.max(...Array.from(row.terms.values(), Math.abs));
    this.#substitute(row);
    let largest = 0;
    for (const [dof, coefficient] of row.terms) {
      if (Math.abs(coefficient) <= CANCELLED * scale) row.terms.delete(dof);
      else if (!this.#held[dof]) largest = Math.max(largest, Math.abs(coefficient));
    }
    if (largest === 0) return false;
    const suits = (dof: number): boolean =>
      !this.#held[dof] && PIVOT_RATIO * Math.abs(row.terms.get(dof) ?? 0) >= largest;
    const [pivot] = [...written, ...row.terms.keys()].filter(suits);
    const divisor = row.terms.get(pivot) as number;
    row.terms.delete(pivot);
    for (const [dof, coefficient] of row.terms) row.terms.set(dof, coefficient / divisor);
    this.#solved.set(pivot, { ...row, constant: row.constant / divisor, equation });
    return true;
  }

  /** Back substitution. */
  finish(): DependentDof[] {
    return [...this.#solved].reverse().map(([dof, row]) => {
      this.#substitute(row);
      const coefficients = Array.from(row.terms.values(), (coefficient) => -coefficient);
      return { dof, masters: [...row.terms.keys()], coefficients, constant: row.constant };
    });
  }

  /** A map's iteration also visits what is added meanwhile, so chains are followed to their ends. */
  #substitute(row: Row): void {
    for (const [dof, factor] of row.terms) {
      const solved = this.#solved.get(dof);
      if (!solved) continue;
      row.terms.delete(dof);
      row.constant -= factor * solved.constant;
      row.sources.add(solved.equation);
      for (const [other, coefficient] of solved.terms)
        row.terms.set(other, (row.terms.get(other) ?? 0) - factor * coefficient);
    }
  }
}

function rowOf({ mesh, nodeIsUsed }: Structure, equations: Equations, equation: number): Row {
  const place = equations.places[equation];
  const terms = new Map<number, number>();
  for (let k = equations.offsets[equation]; k < equations.offsets[equation + 1]; k++) {
    const [node, direction] = [equations.nodes[k], equations.dofs[k]];
    const id = mesh.nodeIds[node];
    if (!nodeIsUsed[node]) throw new UserError(t`node ${id} of this equation belongs to no element`, place);
    if (direction > 3)
      throw new UserError(t`node ${id} of this equation has no direction ${direction}`, place);
    terms.set(
      3 * node + direction - 1,
      (terms.get(3 * node + direction - 1) ?? 0) + equations.coefficients[k],
    );
  }
  return { terms, constant: equations.constants[equation], sources: new Set() };
}

/** Solves the equations for one degree of freedom each. Those that conflict, or go round in a circle, are named. */
export function dependentDofs(
  structure: Structure,
  equations: Equations,
  loading: Loading,
  reporter: Reporter,
): DependentDof[] {
  const elimination = new Elimination(loading.held);
  const describe = (equation: number): string => {
    const first = equations.offsets[equation];
    return t`the equation on node ${structure.mesh.nodeIds[equations.nodes[first]]}, direction ${equations.dofs[first]}`;
  };
  let circles = 0;
  equations.constants.forEach((constant, equation) => {
    const row = rowOf(structure, equations, equation);
    if (elimination.add(row, equation)) return;
    let [gap, size] = [row.constant, Math.abs(constant)];
    for (const [dof, coefficient] of row.terms) {
      gap -= coefficient * loading.displacement[dof];
      size += Math.abs(coefficient * loading.displacement[dof]);
    }
    for (const source of row.sources) size += Math.abs(equations.constants[source]);
    const place = equations.places[equation];
    const others = [...row.sources]
      .slice(0, MAX_WARNINGS)
      .map((source) => withPlace(describe(source), equations.places[source]))
      .join('; ');
    if (Math.abs(gap) > AGREEMENT * size) {
      const reason = others
        ? t`${describe(equation)} conflicts with these and the supports on their nodes: ${others}`
        : t`${describe(equation)} conflicts with the prescribed displacements of its nodes`;
      throw new UserError(reason, place);
    }
    if (others && row.terms.size === 0 && ++circles <= MAX_WARNINGS) {
      reporter.warn(
        t`${describe(equation)} is circular: it follows from these, and is left out: ${others}`,
        place,
      );
    }
  });
  if (circles > MAX_WARNINGS)
    reporter.warn(t`${circles - MAX_WARNINGS} more circular equations are left out`);
  return elimination.finish();
}

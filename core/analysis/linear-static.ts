import { enforceByElimination, enforceByPenalty, type Enforcement } from '../fem/constraints/enforcement.ts';
import { Discretisation } from '../fem/discretisation.ts';
import { multigridSpace } from '../fem/multigrid-space.ts';
import type { Space } from '../linalg/multigrid/space.ts';
import { SingularMatrix } from '../linalg/singular-matrix.ts';
import type { Team } from '../linalg/threads/team.ts';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import type { AnalysisOptions, AnalysisSummary } from './analysis.ts';
import { Equilibrium } from './equilibrium.ts';
import type { LinearSolution } from './solvers/linear-solver.ts';
import { createSolver } from './solvers/registry.ts';
import type { StaticProblem } from './static-problem.ts';

/** The residual may be this share of the forces that really act. */
const MAX_IMBALANCE = 1e-4;

function norm(vector: Float64Array): number {
  return Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0));
}

function solveIncrements(
  team: Team,
  problem: StaticProblem,
  discretisation: Discretisation,
  enforcement: Enforcement,
  options: AnalysisOptions,
): LinearSolution {
  const { reporter } = options;
  const { substeps, duration } = problem.step;
  const equilibrium = new Equilibrium(team, problem, discretisation, enforcement, options.keepPointValues);
  const report = (number: number): void =>
    options.onIncrement({
      number,
      step: 1,
      substep: number,
      time: duration * (number / substeps),
      timeIncrement: duration / substeps,
      endsStep: number === substeps,
      state: equilibrium.state,
    });
  report(0);

  const space = (): Space => multigridSpace(discretisation, enforcement, options.ancestry);
  using solver = createSolver(options.solver, {
    team,
    matrix: enforcement.matrix,
    settings: problem.model.solver,
    space,
  });
  const [b, x] = [team.heap.reals(problem.known.length), team.heap.reals(problem.known.length)];

  // To move the support of a stiff part takes a b far above any real force, which hides an iterative solver's error.
  const isMoved = [problem.loading.displacement, problem.equations.constants].some((values) =>
    values.some(Boolean),
  );
  const hidesError = ({ solver: name, residual }: LinearSolution, share: number): boolean =>
    isMoved &&
    name !== 'direct' &&
    options.solver !== 'deck' &&
    residual * norm(b) >
      MAX_IMBALANCE * (norm(equilibrium.state.reaction) + share * norm(problem.loading.force));
  const correct = (first: LinearSolution, share: number): LinearSolution => {
    const guess = x.slice();
    equilibrium.outOfBalance(b);
    const second = solver.solve(b, x.fill(0));
    for (let k = 0; k < x.length; k++) x[k] += guess[k];
    equilibrium.load(share, b);
    equilibrium.settle(x);
    return { ...first, iterations: first.iterations + second.iterations };
  };

  for (let substep = 1; ; substep++) {
    const share = substep / substeps;
    reporter.phase('assemble', () => equilibrium.load(share, b));
    for (let k = 0; substep > 1 && k < x.length; k++) x[k] *= substep / (substep - 1);
    const first = reporter.phase('solve', () => solver.solve(b, x));
    reporter.phase('recover', () => equilibrium.settle(x));
    const solution = hidesError(first, share) ? reporter.phase('solve', () => correct(first, share)) : first;
    report(substep);
    if (substep === substeps) return solution;
  }
}

/** K u = f, with the loads raised in equal increments. */
export function solveLinearStatic(
  team: Team,
  problem: StaticProblem,
  options: AnalysisOptions,
): AnalysisSummary {
  const { reporter } = options;
  const { structure, equations, known, dependents } = problem;
  const { solver } = problem.model;
  const unknowns = 3 * structure.nodeIsUsed.reduce((count, used) => count + used, 0);
  reporter.info(
    t`linear static analysis: ${structure.mesh.elementIds.length} elements, ${unknowns} unknowns`,
  );
  // Elimination is exact, so a penalty is used only where the deck is to be obeyed.
  const byPenalty = options.solver === 'deck' && solver.equationMethod === 'penalty';
  const count = equations.constants.length;
  if (count > 0)
    reporter.info(
      byPenalty
        ? t`${count} equations, enforced by a penalty`
        : t`${count} equations, enforced by elimination`,
    );

  const coupled = byPenalty ? { offsets: equations.offsets, items: equations.nodes } : undefined;
  const discretisation = reporter.phase('prepare', () => new Discretisation(team, structure, coupled));
  const enforcement = reporter.phase('assemble', () => {
    discretisation.assemble();
    return byPenalty
      ? enforceByPenalty(discretisation, known, equations)
      : enforceByElimination(team, discretisation, known, dependents);
  });
  try {
    const solution = solveIncrements(team, problem, discretisation, enforcement, options);
    return { analysis: 'static', unknowns, ...solution, threads: team.size };
  } catch (error) {
    if (!(error instanceof SingularMatrix)) throw error;
    const id = structure.mesh.nodeIds[discretisation.nodeOfRow[Math.floor(error.unknown / 3)]];
    throw new UserError(
      t`node ${id} has next to no stiffness along ${'XYZ'[error.unknown % 3]}; look there for a mechanism, or for materials whose stiffness differs by many orders`,
    );
  }
}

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
  for (let substep = 1; ; substep++) {
    reporter.phase('assemble', () => equilibrium.load(substep / substeps, b));
    for (let k = 0; substep > 1 && k < x.length; k++) x[k] *= substep / (substep - 1);
    const solution = reporter.phase('solve', () => solver.solve(b, x));
    reporter.phase('recover', () => equilibrium.settle(x));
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

import { Discretisation } from '../fem/discretisation.ts';
import { SingularMatrix } from '../linalg/singular-matrix.ts';
import { decouple } from '../linalg/sparse/symmetric-matrix.ts';
import type { Team } from '../linalg/threads/team.ts';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import type { AnalysisOptions, AnalysisSummary } from './analysis.ts';
import type { LinearSolution } from './solvers/linear-solver.ts';
import { createSolver } from './solvers/registry.ts';
import type { StaticProblem } from './static-problem.ts';

/** The degrees of freedom that are not solved for: held ones, pins, and those of nodes with no element. */
function knownDofs({ structure, loading, freeMotions }: StaticProblem): Uint8Array {
  const known = loading.held.map((held, dof) => held | (1 - structure.nodeIsUsed[Math.floor(dof / 3)]));
  for (const pin of freeMotions.pins) known[pin] = 1;
  return known;
}

function solveIncrements(
  team: Team,
  problem: StaticProblem,
  equations: Discretisation,
  options: AnalysisOptions,
): LinearSolution {
  const { model, structure, step, loading, thermal, freeMotions } = problem;
  const { reporter } = options;
  const known = knownDofs(problem);
  const [displacement, force, b, x] = Array.from({ length: 4 }, () => team.heap.reals(known.length));
  const temperatureRise = team.heap.reals(known.length / 3);
  const temperature = thermal?.start.slice();
  const tensors = equations.createTensorOutput(options.keepPointValues);
  const { strain, stress, pointsPerElement } = tensors;
  const { sectionOfElement } = structure;
  const state = {
    displacement,
    reaction: force,
    strain,
    stress,
    pointsPerElement,
    temperature,
    sectionOfElement,
  };
  const timeIncrement = step.duration / step.substeps;
  const report = (number: number): void => {
    const time = step.duration * (number / step.substeps);
    options.onIncrement({
      number,
      step: 1,
      substep: number,
      time,
      timeIncrement,
      endsStep: number === step.substeps,
      state,
    });
  };
  report(0);

  reporter.phase('assemble', () => {
    equations.assemble();
    decouple(equations.matrix, equations.toRows(known, new Uint8Array(known.length)));
  });
  using solver = createSolver(options.solver, { team, matrix: equations.matrix, settings: model.solver });
  const external = loading.force.slice();
  freeMotions.removeFrom(external);

  for (let substep = 1; ; substep++) {
    const share = substep / step.substeps;
    // The unknowns balance what the prescribed displacements and the heating leave of the external force.
    reporter.phase('assemble', () => {
      for (let node = 0; thermal && temperature && node < temperature.length; node++) {
        temperature[node] = thermal.start[node] + share * (thermal.end[node] - thermal.start[node]);
        temperatureRise[node] = temperature[node] - thermal.stressFree[node];
      }
      for (let dof = 0; dof < known.length; dof++) displacement[dof] = share * loading.displacement[dof];
      equations.recover(displacement, temperatureRise, force);
      for (let dof = 0; dof < known.length; dof++)
        force[dof] = known[dof] ? 0 : share * external[dof] - force[dof];
      equations.toRows(force, b);
    });
    for (let k = 0; substep > 1 && k < x.length; k++) x[k] *= substep / (substep - 1);
    const solution = reporter.phase('solve', () => solver.solve(b, x));

    reporter.phase('recover', () => {
      equations.toNodes(x, force);
      for (let dof = 0; dof < known.length; dof++) if (!known[dof]) displacement[dof] = force[dof];
      freeMotions.removeFrom(displacement);
      equations.recover(displacement, temperatureRise, force, tensors);
      for (let dof = 0; dof < known.length; dof++) if (!loading.held[dof]) force[dof] = 0;
    });
    report(substep);
    if (substep === step.substeps) return solution;
  }
}

/** K u = f, with the loads raised in equal increments. */
export function solveLinearStatic(
  team: Team,
  problem: StaticProblem,
  options: AnalysisOptions,
): AnalysisSummary {
  const { mesh, nodeIsUsed } = problem.structure;
  const unknowns = 3 * nodeIsUsed.reduce((count, used) => count + used, 0);
  options.reporter.info(t`linear static analysis: ${mesh.elementIds.length} elements, ${unknowns} unknowns`);
  const equations = options.reporter.phase('prepare', () => new Discretisation(team, problem.structure));
  try {
    return {
      analysis: 'static',
      unknowns,
      ...solveIncrements(team, problem, equations, options),
      threads: team.size,
    };
  } catch (error) {
    if (!(error instanceof SingularMatrix)) throw error;
    const id = mesh.nodeIds[equations.nodeOfRow[Math.floor(error.unknown / 3)]];
    throw new UserError(
      t`node ${id} has next to no stiffness along ${'XYZ'[error.unknown % 3]}; look there for a mechanism, or for materials whose stiffness differs by many orders`,
    );
  }
}

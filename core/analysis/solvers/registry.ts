import { BlockDiagonal } from '../../linalg/preconditioners/block-diagonal.ts';
import { ssor } from '../../linalg/preconditioners/ssor.ts';
import { t } from '../../support/i18n.ts';
import type { SolverName } from '../analysis.ts';
import { directSolver, fitsInMemory, planDirect } from './direct.ts';
import { iterativeSolver } from './iterative.ts';
import type { LinearSolver, LinearSystem } from './linear-solver.ts';

/** Unless the deck is to be obeyed, its tolerance is only the least that is reached. */
const DEFAULT_TOLERANCE = 1e-8;
const DEFAULT_MAX_ITERATIONS = 20_000;

function automatic(system: LinearSystem): LinearSolver {
  const plan = planDirect(system);
  return fitsInMemory(system, plan) ? directSolver(system, plan) : SOLVERS['cg-ssor'](system);
}

function asInDeck(system: LinearSystem): LinearSolver {
  const { method, preconditioner, place } = system.settings;
  if (/^(DIRECT|MUMPS|MKL)/.test(method)) return directSolver(system);
  const name = preconditioner === 3 ? 'cg-diagonal' : 'cg-ssor';
  if (method !== 'CG' || preconditioner > 3) {
    system.team.reporter.warn(
      t`METHOD=${method} with PRECOND=${preconditioner} runs as the nearest that there is, ${name}`,
      place,
    );
  }
  return SOLVERS[name](system);
}

const SOLVERS: Readonly<Record<SolverName, (system: LinearSystem) => LinearSolver>> = {
  auto: automatic,
  deck: asInDeck,
  direct: (system) => directSolver(system),
  'cg-ssor': (system) => iterativeSolver(system, 'cg-ssor', () => ssor(system.team, system.matrix)),
  'cg-diagonal': (system) =>
    iterativeSolver(system, 'cg-diagonal', () => new BlockDiagonal(system.team, system.matrix)),
};

export function createSolver(name: SolverName, system: LinearSystem): LinearSolver {
  if (name === 'deck') return SOLVERS.deck(system);
  const tolerance = Math.min(system.settings.tolerance, DEFAULT_TOLERANCE);
  const maxIterations = Math.max(system.settings.maxIterations, DEFAULT_MAX_ITERATIONS);
  return SOLVERS[name]({ ...system, settings: { ...system.settings, tolerance, maxIterations } });
}

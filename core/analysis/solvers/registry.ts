import { BlockDiagonal } from '../../linalg/preconditioners/block-diagonal.ts';
import { ssor } from '../../linalg/preconditioners/ssor.ts';
import { t } from '../../support/i18n.ts';
import type { SolverName } from '../analysis.ts';
import { automaticSolver } from './automatic.ts';
import { directSolver } from './direct.ts';
import { iterativeSolver } from './iterative.ts';
import type { LinearSolver, LinearSystem } from './linear-solver.ts';
import { multigridSolver } from './multigrid.ts';

/** Unless the deck is to be obeyed, its tolerance is only the least that is reached. */
const DEFAULT_TOLERANCE = 1e-8;
const DEFAULT_MAX_ITERATIONS = 20_000;

/** By PRECOND. */
const DECK_PRECONDITIONERS: Readonly<Partial<Record<number, SolverName>>> = {
  1: 'cg-ssor',
  2: 'cg-ssor',
  3: 'cg-diagonal',
  5: 'multigrid',
  22: 'multigrid',
};

function asInDeck(system: LinearSystem): LinearSolver {
  const { method, preconditioner, place } = system.settings;
  if (/^(DIRECT|MUMPS|MKL)/.test(method)) return directSolver(system);
  const name = DECK_PRECONDITIONERS[preconditioner] ?? 'cg-ssor';
  if (method !== 'CG' || !DECK_PRECONDITIONERS[preconditioner]) {
    system.team.reporter.warn(
      t`METHOD=${method} with PRECOND=${preconditioner} runs as the nearest that there is, ${name}`,
      place,
    );
  }
  return SOLVERS[name](system);
}

const SOLVERS: Readonly<Record<SolverName, (system: LinearSystem) => LinearSolver>> = {
  auto: automaticSolver,
  deck: asInDeck,
  direct: (system) => directSolver(system),
  multigrid: (system) => multigridSolver(system, 'v'),
  'multigrid-w': (system) => multigridSolver(system, 'w'),
  'multigrid-full': (system) => multigridSolver(system, 'full'),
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

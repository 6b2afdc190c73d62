import { EMPTY_MODEL, type SolverSettings } from '../../../../model/model.ts';
import { UserError } from '../../../../support/errors.ts';
import { t } from '../../../../support/i18n.ts';
import { optionalNumber, type Row } from '../../syntax/row.ts';
import type { Block } from '../deck.ts';
import type { Keywords, ModelDraft } from '../draft.ts';
import { requireNoRows } from '../values.ts';

const METHODS = 'CG BICGSTAB GMRES GPBICG GMRESR GMRESREN CR DIRECT DIRECTMKL DIRECTLAG MUMPS MKL'.split(' ');
const NUMBERED_METHODS: Readonly<Partial<Record<string, string>>> = {
  1: 'CG',
  2: 'BICGSTAB',
  3: 'GMRES',
  4: 'GPBICG',
  101: 'DIRECT',
};
const EQUATION_METHODS: Readonly<Partial<Record<number, SolverSettings['equationMethod']>>> = {
  1: 'penalty',
  2: 'elimination',
  3: 'elimination',
};

/** They tune FrontISTR's own solvers and logs, and leave the answer as it is. */
const TUNING = 'NSET ITERLOG TIMELOG STEPLOG SCALING DUMPTYPE USEJAD ESTCOND METHOD2 CONTACT_ELIM LOGLEVEL';

function leadingValue(row: Row | undefined): number | undefined {
  return row && optionalNumber(row, 0);
}

function readSolver(block: Block, draft: ModelDraft): void {
  const { header, rows } = block;
  const defaults = EMPTY_MODEL.solver;
  requireNoRows(block, 4);
  for (const row of rows) row.fields.forEach((_, column) => optionalNumber(row, column));
  header.choice('DUMPEXIT', ['NO'], ['YES']);
  const method =
    header.choice('METHOD', [...METHODS, ...Object.keys(NUMBERED_METHODS)]) ?? header.missing('METHOD');
  const isIterative = !/DIRECT|MUMPS|MKL|101/.test(method);

  const maxIterations = leadingValue(rows[0]) ?? defaults.maxIterations;
  const tolerance = leadingValue(rows[1]) ?? defaults.tolerance;
  const iterationsValid = Number.isInteger(maxIterations) && maxIterations >= 1;
  const toleranceValid = tolerance > 0 && tolerance < 1;
  if (isIterative && !iterationsValid)
    throw new UserError(
      t`the limit on iterations is ${maxIterations}, but must be a whole number from 1`,
      rows[0].place,
    );
  if (isIterative && !toleranceValid)
    throw new UserError(
      t`the solver's tolerance is ${tolerance}, but must lie between 0 and 1`,
      rows[1].place,
    );
  draft.solver = {
    method: NUMBERED_METHODS[method] ?? method,
    preconditioner: header.integer('PRECOND', 0) ?? defaults.preconditioner,
    maxIterations: iterationsValid ? maxIterations : defaults.maxIterations,
    tolerance: toleranceValid ? tolerance : defaults.tolerance,
    equationMethod: EQUATION_METHODS[header.integer('MPCMETHOD') ?? 0],
    place: header.place,
  };
}

export const SOLVER_KEYWORDS: Keywords = {
  SOLVER: {
    parameters: ['METHOD', 'PRECOND', 'MPCMETHOD', 'DUMPEXIT', ...TUNING.split(' ')],
    read: readSolver,
  },
};

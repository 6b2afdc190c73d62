import { t } from '../../../../support/i18n.ts';
import { numberAt } from '../../syntax/row.ts';
import { parseAmplitude, parseInitialTemperatures, singleNumber } from '../../syntax/shared-blocks.ts';
import type { Block } from '../deck.ts';
import type { Keywords, ModelDraft } from '../draft.ts';
import { requireNoRows } from '../values.ts';

const OTHER_SOLUTIONS = ['NLSTATIC', 'EIGEN', 'HEAT', 'DYNAMIC', 'STATICEIGEN', 'ELEMCHECK', 'NZPROF'];

function readSolution(block: Block): void {
  const { header } = block;
  if (!header.choice('TYPE', ['STATIC'], OTHER_SOLUTIONS)) header.missing('TYPE');
  header.refuseAny('NONLINEAR');
  requireNoRows(block);
}

/** Its rows are left over from old versions, and change nothing. */
function readStatic({ header, rows }: Block): void {
  header.choice('TYPE', ['INFINITESIMAL', 'INFINITE'], ['NLGEOM']);
  for (const row of rows) numberAt(row, 0);
}

function readVersion({ header, rows }: Block, draft: ModelDraft): void {
  draft.version = rows.length === 0 ? 0 : singleNumber(header, rows);
}

function readRestart({ header }: Block, { reporter }: ModelDraft): void {
  const frequency = header.integer('FREQUENCY') ?? 0;
  if (frequency < 0) header.refuse(`FREQUENCY=${frequency}`);
  if (frequency > 0) reporter.warn(t`no restart file is written for a linear static analysis`, header.place);
}

function readReferenceTemperature({ header, rows }: Block, draft: ModelDraft): void {
  draft.referenceTemperature = singleNumber(header, rows);
}

/** In FrontISTR each such block sets every node, and those that it does not name start from zero. */
function readInitialCondition({ header, rows }: Block, draft: ModelDraft): void {
  const earlier = draft.initialTemperatures.length > 0;
  draft.initialTemperatures = parseInitialTemperatures(header, rows);
  if (earlier)
    draft.reporter.warn(
      t`these initial temperatures replace all earlier ones, as in FrontISTR`,
      header.place,
    );
}

function readAmplitude({ header, rows }: Block, draft: ModelDraft): void {
  draft.amplitudes.push(parseAmplitude(header, rows));
}

export const ANALYSIS_KEYWORDS: Keywords = {
  VERSION: { parameters: [], read: readVersion },
  SOLUTION: { parameters: ['TYPE', 'NONLINEAR'], read: readSolution },
  STATIC: { parameters: ['TYPE'], read: readStatic },
  RESTART: { parameters: ['FREQUENCY', 'VERSION'], read: readRestart },
  REFTEMP: { parameters: [], read: readReferenceTemperature },
  INITIAL_CONDITION: { parameters: ['TYPE'], read: readInitialCondition },
  'INITIAL CONDITION': { parameters: ['TYPE'], read: readInitialCondition },
  AMPLITUDE: { parameters: ['NAME', 'DEFINITION', 'TIME', 'VALUE'], read: readAmplitude },
};

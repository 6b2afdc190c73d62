import type { Step } from '../../../../model/model.ts';
import { UserError } from '../../../../support/errors.ts';
import { t } from '../../../../support/i18n.ts';
import { withNearest } from '../../../../support/nearest.ts';
import { excerpt } from '../../../text/field-scanner.ts';
import { integerAt, numberAt, requireAtMost, type Row, unwrapShort } from '../../syntax/row.ts';
import type { Block } from '../deck.ts';
import type { Keyword, Keywords, ModelDraft } from '../draft.ts';

/** The row `increment, duration`, which overrides SUBSTEPS. */
function readTimeLine(row: Row): Pick<Step, 'substeps' | 'duration'> {
  const increment = numberAt(row, 0);
  const duration = numberAt(row, 1);
  if (increment <= 0 || duration <= 0)
    throw new UserError(t`the increment and the duration of a step must be greater than 0`, row.place);
  const substeps = Math.max(Math.round(duration / increment), 1);
  if (increment < duration && Math.abs(substeps * increment - duration) > 1e-9 * duration)
    throw new UserError(t`an increment that does not divide the step's duration is not supported`, row.place);
  return { substeps, duration };
}

function readActiveGroups(rows: readonly Row[]): Step['active'] {
  const active: Record<'BOUNDARY' | 'LOAD', number[]> = { BOUNDARY: [], LOAD: [] };
  for (const row of unwrapShort(rows, 2)) {
    const word = row.fields[0].toUpperCase();
    requireAtMost(row, 2);
    if (word === 'BOUNDARY' || word === 'LOAD') active[word].push(integerAt(row, 1));
    else if (word === 'CONTACT' || word === 'ELEMACT')
      throw new UserError(t`${word} in a step is not supported`, row.place);
    // FrontISTR passes over TEMPERATURE: temperatures are switched on as a LOAD.
    else if (word !== 'TEMPERATURE') {
      const message = t`unknown word ${excerpt(word)} in a step`;
      throw new UserError(withNearest(message, word, Object.keys(active)), row.place);
    }
  }
  return active;
}

function readStep({ header, rows }: Block, draft: ModelDraft): void {
  if (header.keyword === 'STEP' && draft.version === 0) {
    const message = t`!STEP is ignored, as FrontISTR ignores it unless a !VERSION of 1 or more comes first; all conditions act at once`;
    draft.reporter.warn(message, header.place);
    return;
  }
  header.choice('TYPE', ['STATIC'], ['VISCO']);
  header.choice('INC_TYPE', ['FIXED'], ['AUTO']);
  header.choice('AMPLITUDE', ['RAMP'], ['STEP']);
  header.refuseAny('AMP', 'TIMEPOINTS');
  for (const name of ITERATION_CONTROLS) header.number(name);
  const substeps = header.integer('SUBSTEPS', 1) ?? 1;
  const hasTimeLine = /^[-+.\d]/.test(rows.at(0)?.fields[0] ?? '');
  draft.steps.push({
    ...(hasTimeLine ? readTimeLine(rows[0]) : { substeps, duration: 1 }),
    active: readActiveGroups(rows.slice(hasTimeLine ? 1 : 0)),
    place: header.place,
  });
}

/** They steer Newton's iterations, of which a linear step has one. */
const ITERATION_CONTROLS = [
  'ITMAX',
  'MAXITER',
  'MAXCONTITER',
  'CONVERG',
  'CONVERG_LAG',
  'CONVERG_DDISP',
  'MAXRES',
];

const step: Keyword = {
  parameters: [
    'TYPE',
    'INC_TYPE',
    'SUBSTEPS',
    'AMP',
    'AMPLITUDE',
    'TIMEPOINTS',
    'AUTOINCPARAM',
    ...ITERATION_CONTROLS,
  ],
  read: readStep,
};

export const STEP_KEYWORDS: Keywords = { STEP: step, ISTEP: step };

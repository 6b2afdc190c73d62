import { ALL, sameName } from '../../../../mesh/groups.ts';
import type { OutputSwitch } from '../../../../model/model.ts';
import { UserError } from '../../../../support/errors.ts';
import { t } from '../../../../support/i18n.ts';
import { excerpt } from '../../../text/field-scanner.ts';
import { isNumber, type Row, unwrap } from '../../syntax/row.ts';
import type { Block } from '../deck.ts';
import type { Keyword, Keywords, ModelDraft } from '../draft.ts';
import { requireNoRows } from '../values.ts';

function readWrite(block: Block, { output, reporter }: ModelDraft): void {
  const { header } = block;
  requireNoRows(block);
  const frequency = Math.max(header.integer('FREQUENCY') ?? 1, 1);
  if (header.has('RESULT')) output.result = { ...output.result, enabled: true, frequency };
  if (header.has('VISUAL')) output.visual = { ...output.visual, enabled: true, frequency };
  if (header.has('UTABLE')) reporter.warn(t`the table that UTABLE asks for is not written`, header.place);
}

function parseSwitch({ fields, place }: Row, { reporter }: ModelDraft): OutputSwitch {
  const [item, state = 'ON'] = fields.map((field) => field.toUpperCase());
  if (fields.some(isNumber)) throw new UserError(t`an output item and ON or OFF are expected here`, place);
  if (state !== 'ON' && state !== 'OFF')
    reporter.warn(t`${excerpt(state)} is neither ON nor OFF, and counts as ON`, place);
  return { item, on: state !== 'OFF', place };
}

function outputItems(request: 'result' | 'visual'): Keyword {
  return {
    parameters: ['GROUP', 'ACTION'],
    read({ header, rows }, draft) {
      if (!sameName(header.text('GROUP') ?? ALL, ALL) || header.has('ACTION'))
        draft.reporter.warn(t`GROUP and ACTION are ignored: the whole model is written`, header.place);
      const switches = unwrap(
        rows,
        (row, next) => row.fields.length === 1 && /^(ON|OFF)$/i.test(next.fields[0]),
      );
      const before = draft.output[request];
      draft.output[request] = {
        ...before,
        switches: [...before.switches, ...switches.map((row) => parseSwitch(row, draft))],
      };
    },
  };
}

export const OUTPUT_KEYWORDS: Keywords = {
  WRITE: { parameters: ['RESULT', 'VISUAL', 'LOG', 'UTABLE', 'FILE', 'FREQUENCY'], read: readWrite },
  OUTPUT_RES: outputItems('result'),
  OUTPUT_VIS: outputItems('visual'),
  VISUAL: { read: (block) => requireNoRows(block) },
};

import { parse } from 'node:path';
import { blocksOf } from '../../../formats/frontistr/edit/patch.ts';
import {
  OUTPUT_SYNTAX,
  type OutputKind,
  switchCells,
  VISUAL_LINES,
  writeLine,
} from '../../../formats/frontistr/write/control-lines.ts';
import { headerLine, rowLine } from '../../../formats/frontistr/write/line-text.ts';
import type { OutputRequest } from '../../../model/model.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { EditHandlers, Editor } from '../editor.ts';

/** FrontISTR stops at output that has no name in `hecmw_ctrl.dat`, and at pictures with no `!VISUAL`. */
function prepareFor(editor: Editor, kind: OutputKind): void {
  const { state, patch, files } = editor;
  const { name } = parse(files.controlFile);
  const enter = (NAME: string, stem: string): void =>
    patch.insertAfter(files.places.controlFile, [headerLine('RESULT', { NAME, IO: 'OUT' }), stem]);
  if (kind === 'result' && !files.result) {
    enter('fstrRES', `${name}.res`);
    editor.files = { ...files, result: { stem: `${name}.res`, binary: false } };
  }
  if (kind === 'visual' && files.visualStem === undefined) {
    enter('vis_out', `${name}_vis`);
    editor.files = { ...files, visualStem: `${name}_vis` };
  }
  if (kind === 'visual' && blocksOf(state.deck, 'VISUAL').length === 0)
    patch.append(state.deck, VISUAL_LINES);
}

function setWriting(editor: Editor, kind: OutputKind, { enabled, frequency }: OutputRequest): void {
  const { state, patch } = editor;
  const { flag } = OUTPUT_SYNTAX[kind];
  let isWritten = false;
  for (const { header } of blocksOf(state.deck, 'WRITE').filter(({ header }) => header.has(flag))) {
    const isShared = header.parameters.some(({ name }) => name !== flag && name !== 'FREQUENCY');
    if (isShared) patch.setParameters(header, { [flag]: undefined });
    else if (enabled) patch.setParameters(header, { FREQUENCY: frequency });
    else patch.remove(header.place);
    isWritten ||= !isShared;
  }
  if (enabled && !isWritten) editor.addToDeck([writeLine(kind, frequency)]);
  if (enabled) prepareFor(editor, kind);
}

function setSwitches(editor: Editor, kind: OutputKind, cells: readonly string[][]): void {
  const { deck } = editor.state;
  const { keyword } = OUTPUT_SYNTAX[kind];
  const blocks = blocksOf(deck, keyword);
  editor.requireReadable(blocks);
  if (cells.length === 0) for (const block of blocks) editor.patch.removeBlock(block, deck);
  else if (blocks.length === 0)
    editor.addToDeck([headerLine(keyword), ...cells.map((row) => rowLine(...row))]);
  else
    editor.patch.setRows(
      blocks[0].header.place,
      blocks.flatMap(({ rows }) => rows),
      cells,
    );
}

export const OUTPUT_EDITS: EditHandlers<'setOutput'> = {
  setOutput(editor, { output: kind, request }) {
    const before = editor.state.written.output[kind];
    const odd = request.switches.find(({ item }) => !/^[A-Za-z]\w*$/.test(item));
    if (odd) throw new UserError(t`"${odd.item}" is not the name of an output item`);
    if (request.enabled !== before.enabled || (request.enabled && request.frequency !== before.frequency))
      setWriting(editor, kind, request);
    const cells = request.switches.map(switchCells);
    if (String(cells) !== String(before.switches.map(switchCells))) setSwitches(editor, kind, cells);
  },
};

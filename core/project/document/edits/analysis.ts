// Steps, the solver and temperatures.
import type { Block } from '../../../formats/frontistr/deck/deck.ts';
import { blocksOf } from '../../../formats/frontistr/edit/patch.ts';
import { sameCells } from '../../../formats/frontistr/edit/retype.ts';
import { isNumber } from '../../../formats/frontistr/syntax/row.ts';
import {
  activeCells,
  initialTemperatureLines,
  isImpliedStep,
  referenceTemperatureLines,
  solverCells,
  solverLines,
  solverParameters,
  stepLines,
  timeCells,
  VERSION_LINES,
} from '../../../formats/frontistr/write/control-lines.ts';
import { realText } from '../../../formats/frontistr/write/line-text.ts';
import { nodesOf, sameName } from '../../../mesh/groups.ts';
import type { Step } from '../../../model/model.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { EditHandlers, Editor } from '../editor.ts';

function changeStep({ state, patch }: Editor, { header, rows }: Block, step: Step): void {
  const before = state.written.steps.find(({ place }) => place === header.place);
  const timeRow = rows.find(({ fields }, k) => k === 0 && isNumber(fields[0]));
  let time = timeRow ? [timeRow.fields] : [];
  if (step.substeps !== before?.substeps || step.duration !== before.duration) {
    if (header.has('SUBSTEPS') || !timeRow) patch.setParameters(header, { SUBSTEPS: step.substeps });
    if (timeRow || step.duration !== 1) time = [[...timeCells(step), ...(timeRow?.fields.slice(2) ?? [])]];
  }
  const wanted = activeCells(step, state.written.conditions);
  const kept = rows
    .map(({ fields }) => fields)
    .filter(
      (fields) => sameName(fields[0], 'TEMPERATURE') || wanted.some((cells) => sameCells(cells, fields)),
    );
  const added = wanted.filter((cells) => !kept.some((fields) => sameCells(cells, fields)));
  patch.setRows(header.place, rows, [...time, ...kept, ...added]);
}

/** FrontISTR reads steps only after a `!VERSION` of 1 or more. */
function requireVersion({ state, patch }: Editor, firstStep?: Block): void {
  const { deck, survey, written } = state;
  const isHeeded = !firstStep || written.steps[0].place === firstStep.header.place;
  if (survey.version !== 0 && isHeeded) return;
  for (const block of blocksOf(deck, 'VERSION')) patch.removeBlock(block, deck);
  patch.insertBefore(deck.blocks.at(0)?.header.place ?? deck.end ?? { file: deck.file }, VERSION_LINES);
}

export const ANALYSIS_EDITS: EditHandlers<
  'setSteps' | 'setSolver' | 'setReferenceTemperature' | 'setInitialTemperatures'
> = {
  setSteps(editor, { steps }) {
    const { deck, written } = editor.state;
    if (
      steps.length === 0 ||
      steps.some(({ substeps, duration }) => !(Number.isInteger(substeps) && substeps >= 1 && duration > 0))
    )
      throw new UserError(
        t`there must be a step, and each needs at least one increment and a duration greater than 0`,
      );
    if (isImpliedStep(steps) && isImpliedStep(written.steps)) return;
    const blocks = blocksOf(deck, 'STEP', 'ISTEP');
    editor.requireReadable(blocks);
    const explicit = isImpliedStep(steps) ? [] : steps;
    if (explicit.length > 0) requireVersion(editor, blocks.at(0));
    blocks.forEach((block, k) => {
      if (k < explicit.length) changeStep(editor, block, explicit[k]);
      else editor.patch.removeBlock(block, deck);
    });
    const added = explicit.slice(blocks.length).flatMap((step) => stepLines(step, written.conditions));
    const version = blocksOf(deck, 'VERSION').at(-1);
    const isVersionLate = version && blocksOf(deck, 'SOLVER', 'VISUAL', 'VERSION')[0] !== version;
    editor.addToDeck(added, blocks.at(-1) ?? (isVersionLate ? version : undefined));
  },

  setSolver(editor, { solver }) {
    const { deck, written, survey } = editor.state;
    const block = blocksOf(deck, 'SOLVER').at(-1);
    if (!block) return void editor.addToDeck(solverLines(solver));
    const before = survey.unread.has(block) ? undefined : written.solver;
    const given = before ? solverParameters(before) : {};
    for (const [name, value] of Object.entries(solverParameters(solver)))
      if (value !== given[name]) editor.patch.setParameters(block.header, { [name]: value });
    if (solver.maxIterations === before?.maxIterations && solver.tolerance === before.tolerance) return;
    const rows = block.rows.slice(0, 2);
    const cells = solverCells(solver).map((row, k) =>
      k < rows.length ? [row[0], ...rows[k].fields.slice(1)] : row,
    );
    editor.patch.setRows(block.header.place, rows, cells);
  },

  setReferenceTemperature(editor, { value }) {
    const block = blocksOf(editor.state.deck, 'REFTEMP').at(-1);
    if (block) editor.patch.setRows(block.header.place, block.rows, [[realText(value)]]);
    else editor.addToDeck(referenceTemperatureLines(value));
  },

  setInitialTemperatures(editor, edit) {
    const { state, patch } = editor;
    const temperatures = edit.temperatures.map(({ target, value }) => ({
      target: editor.findName('node', target) ?? target,
      value,
    }));
    for (const { target } of temperatures) nodesOf(state.mesh, target);
    const [inMesh, inDeck] = [state.meshOutline, state.deck].map((outline) =>
      blocksOf(outline, 'INITIAL CONDITION', 'INITIAL_CONDITION').filter(({ header }) =>
        sameName(header.text('TYPE') ?? '', 'TEMPERATURE'),
      ),
    );
    if (temperatures.length === 0) {
      for (const block of inMesh) patch.removeBlock(block, state.meshOutline);
      for (const block of inDeck) patch.removeBlock(block, state.deck);
      return;
    }
    // The control file's last block replaces all others, while those of the mesh file add up.
    const blocks = inDeck.length > 0 ? inDeck.slice(-1) : inMesh;
    if (blocks.length === 0) return void editor.addToDeck(initialTemperatureLines(temperatures));
    const cells = temperatures.map(({ target, value }) => [target, realText(value)]);
    blocks.forEach((block, k) => {
      const share = cells.splice(0, k === blocks.length - 1 ? Infinity : block.rows.length);
      if (share.length > 0) patch.setRows(block.header.place, block.rows, share);
      else patch.removeBlock(block, state.meshOutline);
    });
  },
};

import type { Block } from '../../../formats/frontistr/deck/deck.ts';
import { blocksOf, lastPlace } from '../../../formats/frontistr/edit/patch.ts';
import { sameCells, withParameter } from '../../../formats/frontistr/edit/retype.ts';
import type { Row } from '../../../formats/frontistr/syntax/row.ts';
import { conditionCells, conditionHeader } from '../../../formats/frontistr/write/control-lines.ts';
import { rowLine } from '../../../formats/frontistr/write/line-text.ts';
import { sameName } from '../../../mesh/groups.ts';
import type { Condition } from '../../../model/conditions/condition.ts';
import { describeCondition } from '../../../model/conditions/registry.ts';
import { type Field, faultOfValue, type Values } from '../../../model/field.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { Reporter } from '../../../support/reporter.ts';
import { checkTargets } from '../../check-references.ts';
import { type EditHandlers, type Editor, itemAt } from '../editor.ts';
import type { DocumentState } from '../state.ts';

/** The values with their fallbacks filled in, if each is within its limits. */
export function checkedValues(fields: readonly Field[], given: Partial<Values>): Values {
  const values = Object.fromEntries(fields.map(({ key, fallback }) => [key, given[key] ?? fallback ?? NaN]));
  const fault = fields.map((field) => faultOfValue(field, values[field.key])).find(Boolean);
  if (fault) throw new UserError(fault);
  return values;
}

function checked(editor: Editor, given: Condition): Condition {
  const { fields, tags, fault, target: targetKind } = describeCondition(given.kind);
  const values = checkedValues(fields, given.values);
  const conflict = fault?.(values);
  if (conflict) throw new UserError(conflict);
  const tag = tags && (given.tag ?? tags[0]);
  if (tag !== undefined && !tags?.includes(tag)) throw new UserError(t`unknown load type ${tag}`);
  if (!Number.isInteger(given.groupId)) throw new UserError(t`"${given.groupId}" is not a whole number`);
  const target = editor.findName(targetKind, given.target) ?? given.target;
  if (/[\s,]/.test(target))
    throw new UserError(t`a row cannot name the group "${target}"; rename the group first`);
  const amplitude = given.amplitude && (editor.findName('amplitude', given.amplitude) ?? given.amplitude);
  const condition = { kind: given.kind, target, tag, values, groupId: given.groupId, amplitude };
  const { mesh, written } = editor.state;
  checkTargets(mesh, { ...written, conditions: [condition], initialTemperatures: [] }, new Reporter());
  return condition;
}

/** A condition's block, and its row there, which may be wrapped over several lines. */
function locate({ written, deck }: DocumentState, index: number): { block: Block; rows: readonly Row[] } {
  const { place } = itemAt(written.conditions, index);
  const next = written.conditions.at(index + 1)?.place;
  const [block] = deck.blocks.filter(({ rows }) => rows.some((row) => row.place === place));
  const [first, end] = [place, next].map((start) => block.rows.findIndex((row) => row.place === start));
  return { block, rows: block.rows.slice(first, end < 0 ? undefined : end) };
}

/** A GRPID that is new to the deck joins every step, since the condition would else have no effect. */
function activate({ state, patch }: Editor, { kind, groupId }: Condition): void {
  const { role } = describeCondition(kind);
  const { conditions, steps } = state.written;
  if (conditions.some((other) => other.groupId === groupId && describeCondition(other.kind).role === role))
    return;
  if (steps.some(({ active }) => active?.[role].includes(groupId))) return;
  for (const block of blocksOf(state.deck, 'STEP', 'ISTEP')) {
    if (steps.some(({ place }) => place === block.header.place))
      patch.insertAfter(lastPlace(block), [rowLine(role, groupId)]);
  }
}

function takesRow({ state }: Editor, block: Block, { groupId, amplitude = '' }: Condition): boolean {
  const { header } = block;
  if (state.survey.unread.has(block)) return false;
  if (header.parameters.some(({ name }) => name !== 'GRPID' && name !== 'AMP')) return false;
  return (header.integer('GRPID') ?? 1) === groupId && sameName(header.text('AMP') ?? '', amplitude);
}

/** Gives a row a keyword line of its own, where it stands, so that the order of the conditions is kept. */
function changeHeader({ state, patch }: Editor, index: number, condition: Condition): void {
  const { block, rows } = locate(state, index);
  const { place, keyword } = block.header;
  const before = state.written.conditions[index];
  const oldText = state.source(place.file).lines[(place.line ?? 0) - 1].text;
  let text = oldText;
  if (condition.groupId !== before.groupId) text = withParameter(text, 'GRPID', condition.groupId);
  if (!sameName(condition.amplitude ?? '', before.amplitude ?? ''))
    text = withParameter(text, 'AMP', condition.amplitude);
  if (describeCondition(condition.kind).keyword !== keyword) text = conditionHeader(condition);
  if (text === oldText) return;
  if (rows[0] === block.rows[0]) patch.retype(place, () => text);
  else patch.insertBefore(rows[0].place, [text]);
  if (rows.at(-1) !== block.rows.at(-1)) patch.insertAfter(rows[rows.length - 1].place, [oldText]);
}

/** Removes the rows of these conditions, and gives the blocks that they stood in. */
function removeRows({ state, patch }: Editor, indices: readonly number[]): Block[] {
  const { conditions } = state.written;
  const starts = new Set(conditions.map(({ place }) => place));
  const unwanted = new Set(indices.map((index) => itemAt(conditions, index).place));
  return state.deck.blocks.filter(({ header, rows }) => {
    let isUnwanted = false;
    const removed = rows.filter(
      ({ place }) => (isUnwanted = starts.has(place) ? unwanted.has(place) : isUnwanted),
    );
    for (const { place } of removed) patch.remove(place);
    if (removed.length > 0 && removed.length === rows.length) patch.remove(header.place);
    return removed.length > 0;
  });
}

export const CONDITION_EDITS: EditHandlers<
  'addCondition' | 'changeCondition' | 'removeCondition' | 'replaceConditions'
> = {
  addCondition(editor, edit) {
    const condition = checked(editor, edit.condition);
    const row = rowLine(...conditionCells(condition));
    const last = blocksOf(editor.state.deck, describeCondition(condition.kind).keyword).at(-1);
    activate(editor, condition);
    editor.addToDeck(
      last && takesRow(editor, last, condition) ? [row] : [conditionHeader(condition), row],
      last,
    );
  },

  changeCondition(editor, edit) {
    const { state, patch } = editor;
    const condition = checked(editor, edit.condition);
    const { block, rows } = locate(state, edit.index);
    const cells = conditionCells(condition);
    if (!sameCells(cells, conditionCells(state.written.conditions[edit.index])))
      patch.setRows(block.header.place, rows, [cells]);
    changeHeader(editor, edit.index, condition);
    activate(editor, condition);
  },

  removeCondition({ state, patch }, { index }) {
    const { block, rows } = locate(state, index);
    if (rows.length === block.rows.length) patch.remove(block.header.place);
    for (const { place } of rows) patch.remove(place);
  },

  replaceConditions(editor, edit) {
    const conditions = edit.conditions.map((condition) => checked(editor, condition));
    const blocks = removeRows(editor, edit.indices);
    if (conditions.length === 0) return;
    const [first] = conditions;
    const rows = conditions.map((condition) => rowLine(...conditionCells(condition)));
    const anchor = blocks.at(0) ?? blocksOf(editor.state.deck, describeCondition(first.kind).keyword).at(-1);
    activate(editor, first);
    editor.addToDeck([conditionHeader(first), ...rows], anchor);
  },
};

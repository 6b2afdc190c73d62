// Brings a document to a mesh and a model that an operation made of its own. Only the lines that differ change.
import { sameName } from '../../mesh/groups.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import type { Condition } from '../../model/conditions/condition.ts';
import { describeCondition } from '../../model/conditions/registry.ts';
import type { Model } from '../../model/model.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { withTies } from '../folder-ties.ts';
import { applyEdits } from './apply-edit.ts';
import type { Edit } from './edit.ts';
import type { DocumentState } from './state.ts';
import { withFreshTieEquations } from './tie-edits.ts';

/** Each edit reads the deck again, so more rows than this are replaced all at once. */
const MOST_SINGLE_EDITS = 20;

/** The model that an operation starts from, complete or not. */
export function modelToChange(state: DocumentState, reporter: Reporter): Model {
  const fault = state.survey.unread.values().next().value;
  if (fault)
    reporter.warn(
      t`Kumiki cannot read this block, so it does not follow the changed mesh; check it`,
      fault.place,
    );
  return withTies(state.mesh, state.written, state.project);
}

function meaningOf(item: object): string {
  return JSON.stringify(item, (key, value: unknown) => (key === 'place' ? undefined : value));
}

function meaningOfRow({ kind, target, tag, values, groupId, amplitude }: Condition): string {
  const numbers = describeCondition(kind).fields.map(({ key }) => values[key]);
  return JSON.stringify([kind, target.toUpperCase(), tag, numbers, groupId, amplitude]);
}

function keywordOf({ kind }: Condition): string {
  return describeCondition(kind).keyword;
}

/** Adjacent rows that can stand under one keyword line. */
function blocksOfRows(rows: readonly Condition[]): Condition[][] {
  const blocks: Condition[][] = [];
  for (const row of rows) {
    const last = blocks.at(-1);
    if (last?.[0].groupId === row.groupId && last[0].amplitude === row.amplitude) last.push(row);
    else blocks.push([row]);
  }
  return blocks;
}

/** The order of the rows is kept, since a later support overrides an earlier one. */
function rowEdits({ written }: DocumentState, keyword: string, wanted: readonly Condition[]): Edit[] {
  const indices = written.conditions.flatMap((row, index) => (keywordOf(row) === keyword ? index : []));
  const had = indices.map((index) => meaningOfRow(written.conditions[index]));
  const meant = wanted.map(meaningOfRow);
  if (had.toSorted().join() === meant.toSorted().join()) return [];
  const differing = meant.flatMap((meaning, k) => (meaning === had[k] ? [] : k));
  const keepsItsHeader = (k: number): boolean => written.conditions[indices[k]].groupId === wanted[k].groupId;
  if (had.length === meant.length && differing.length <= MOST_SINGLE_EDITS && differing.every(keepsItsHeader))
    return differing.map((k) => ({ kind: 'changeCondition', index: indices[k], condition: wanted[k] }));
  const kept = differing.at(0) ?? meant.length;
  // The old rows go last: a GRPID that had left the deck would come back as a new one, which joins every step.
  return [
    ...blocksOfRows(wanted.slice(kept)).map((conditions): Edit => ({
      kind: 'replaceConditions',
      indices: [],
      conditions,
    })),
    { kind: 'replaceConditions', indices: indices.slice(kept), conditions: [] },
  ];
}

function sectionEdits(before: Model, after: Model): Edit[] {
  const isGone = (group: string): boolean =>
    !after.sections.some(({ elementGroup }) => sameName(elementGroup, group));
  const known = new Set(before.sections.map(meaningOf));
  return [
    ...after.materials
      .filter(({ name }) => !before.materials.some((material) => sameName(material.name, name)))
      .map((material): Edit => ({ kind: 'addMaterial', material })),
    ...before.sections
      .flatMap(({ elementGroup }, index): Edit[] =>
        isGone(elementGroup) ? [{ kind: 'removeSection', index }] : [],
      )
      .reverse(),
    ...after.sections
      .filter((section) => !known.has(meaningOf(section)))
      .map((section): Edit => ({ kind: 'assignSection', section })),
  ];
}

/** `before` is what {@link modelToChange} gave. */
export function followMesh(
  start: DocumentState,
  before: Model,
  { mesh, model }: { readonly mesh: Mesh; readonly model: Model },
  reporter: Reporter,
): DocumentState {
  const equations = start.written.equations.constants.length > 0 ? model.equations : undefined;
  const edits: Edit[] = [{ kind: 'replaceMesh', mesh, equations }, ...sectionEdits(before, model)];
  if (meaningOf(model.initialTemperatures) !== meaningOf(before.initialTemperatures))
    edits.push({ kind: 'setInitialTemperatures', temperatures: model.initialTemperatures });
  let state = applyEdits(start, edits, reporter);
  const rows = Map.groupBy(model.conditions, keywordOf);
  for (const keyword of new Set([...before.conditions.map(keywordOf), ...rows.keys()]))
    state = applyEdits(state, rowEdits(state, keyword, rows.get(keyword) ?? []), reporter);
  return withFreshTieEquations(state);
}

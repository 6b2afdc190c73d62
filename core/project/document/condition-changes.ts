// Conditions as the user states them. A total load is an entry in `kumiki.json` and its rows in the deck.
import { describeCondition } from '../../model/conditions/registry.ts';
import { force } from '../../model/conditions/force.ts';
import { rowsOfTotalLoad, type StatedCondition, type TotalLoad } from '../../model/conditions/sharing.ts';
import {
  carryTotal,
  isInForce,
  rowsInDeck,
  sameForces,
  spreadTotalLoad,
} from '../../model/conditions/total-load.ts';
import type { Step } from '../../model/model.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { applyEdits } from './apply-edit.ts';
import type { Edit } from './edit.ts';
import { itemAt } from './editor.ts';
import { checkedValues } from './edits/conditions.ts';
import type { DocumentState } from './state.ts';

const inForce = new WeakMap<DocumentState, TotalLoad[]>();

/** The total loads whose rows nobody has changed. */
export function loadsInForce(state: DocumentState): TotalLoad[] {
  const { mesh, project, written } = state;
  const loads =
    inForce.get(state) ??
    project.totalLoads?.filter((load) => isInForce(mesh, written.conditions, load)) ??
    [];
  inForce.set(state, loads);
  return loads;
}

export function overriddenMessage({ target }: TotalLoad): string {
  return t`the !CLOAD rows of the total load on ${target} have been changed, so they hold in place of the total`;
}

/** Puts `load` in the place of the one with this GRPID. */
function storeLoad({ project }: DocumentState, groupId: number, load?: TotalLoad): Edit {
  const loads = project.totalLoads ?? [];
  const index = loads.findIndex((other) => other.groupId === groupId);
  const next = loads.toSpliced(index < 0 ? loads.length : index, 1, ...(load ? [load] : []));
  return { kind: 'changeProject', changes: { totalLoads: next.length > 0 ? next : null } };
}

function loadOwning(state: DocumentState, rows: readonly number[]): TotalLoad | undefined {
  const first = rows.length > 0 ? itemAt(state.written.conditions, rows[0]) : undefined;
  return loadsInForce(state).find(({ groupId }) => first?.kind === force.kind && first.groupId === groupId);
}

/** One that no condition, step or total load has: then steps can switch the condition by itself. */
function freeGroupId({ written, project }: DocumentState, kind: string): number {
  const { role } = describeCondition(kind);
  const used = [
    ...written.conditions.filter((other) => describeCondition(other.kind).role === role),
    ...(role === force.role ? (project.totalLoads ?? []) : []),
  ].map(({ groupId }) => groupId);
  const listed = written.steps.flatMap(({ active }) => active?.[role] ?? []);
  return 1 + [...used, ...listed].reduce((highest, groupId) => Math.max(highest, groupId), 0);
}

/** Edits the GRPIDs that the steps list, if there are steps and anything differs. */
function relist(
  { written }: DocumentState,
  change: (role: 'BOUNDARY' | 'LOAD', ids: readonly number[]) => readonly number[],
): Edit[] {
  const steps = written.steps.map(({ active, ...step }): Step => ({
    ...step,
    active: active && { BOUNDARY: change('BOUNDARY', active.BOUNDARY), LOAD: change('LOAD', active.LOAD) },
  }));
  const lists = (of: readonly Step[]): string =>
    JSON.stringify(of.map(({ active }) => [active?.BOUNDARY, active?.LOAD]));
  return lists(steps) === lists(written.steps) ? [] : [{ kind: 'setSteps', steps }];
}

function writeLoad(state: DocumentState, load: TotalLoad, indices: readonly number[]): Edit[] {
  return [
    { kind: 'replaceConditions', indices, conditions: spreadTotalLoad(state.mesh, load) },
    storeLoad(state, load.groupId, load),
  ];
}

/** Adds a condition under a GRPID of its own; or puts it in the place of `rows`, which are one row or one total load. */
export function putCondition(
  state: DocumentState,
  { sharing, ...given }: StatedCondition,
  rows: readonly number[],
  reporter: Reporter,
): DocumentState {
  const { conditions } = state.written;
  const owner = loadOwning(state, rows);
  const groupId = owner?.groupId ?? (rows.length > 0 ? given.groupId : freeGroupId(state, given.kind));
  const condition = { ...given, groupId };
  const apply = (...edits: Edit[]): DocumentState => applyEdits(state, edits, reporter);
  if (!sharing) {
    if (owner)
      return apply(
        { kind: 'replaceConditions', indices: rows, conditions: [condition] },
        storeLoad(state, groupId),
      );
    return apply(
      rows.length > 0
        ? { kind: 'changeCondition', index: rows[0], condition }
        : { kind: 'addCondition', condition },
    );
  }
  const { dof, value } = checkedValues(force.fields, given.values);
  const load = { target: given.target, sharing, dof, total: value, groupId, amplitude: given.amplitude };
  const isShared = !owner && rowsOfTotalLoad(conditions, load).some((index) => !rows.includes(index));
  if (!isShared) return apply(...writeLoad(state, load, rows));
  // A total needs its GRPID to itself, and goes on acting in the same steps.
  const own = freeGroupId(state, force.kind);
  return apply(
    ...relist(state, (role, ids) => (role === force.role && ids.includes(groupId) ? [...ids, own] : ids)),
    ...writeLoad(state, { ...load, groupId: own }, rows),
  );
}

/** Removes rows, with the total load that they stand for. The steps no longer list a GRPID that goes with them. */
export function removeConditions(
  state: DocumentState,
  rows: readonly number[],
  reporter: Reporter,
): DocumentState {
  const owner = loadOwning(state, rows);
  const removal: Edit = { kind: 'replaceConditions', indices: rows, conditions: [] };
  const after = applyEdits(state, [removal, ...(owner ? [storeLoad(state, owner.groupId)] : [])], reporter);
  const [had, has] = [state, after].map(
    ({ written }) =>
      new Set(written.conditions.map(({ kind, groupId }) => `${describeCondition(kind).role}${groupId}`)),
  );
  const edits = relist(after, (role, ids) =>
    ids.filter((id) => has.has(`${role}${id}`) || !had.has(`${role}${id}`)),
  );
  return applyEdits(after, edits, reporter);
}

/** Settles a total load whose rows were changed: writes them anew, or keeps them and forgets the total. */
export function settleTotalLoad(
  state: DocumentState,
  groupId: number,
  keep: 'total' | 'rows',
  reporter: Reporter,
): DocumentState {
  const load = state.project.totalLoads?.find((other) => other.groupId === groupId);
  if (!load) return state;
  const edits =
    keep === 'rows'
      ? [storeLoad(state, groupId)]
      : writeLoad(state, load, rowsOfTotalLoad(state.written.conditions, load));
  return applyEdits(state, edits, reporter);
}

/**
 * Ends any change of a document: the rows of the total loads follow the mesh and its groups. Rows that the change
 * itself gave another total or direction, as typing or a rotation does, are left to hold.
 */
export function followTotalLoads(
  before: DocumentState,
  after: DocumentState,
  reporter: Reporter,
): DocumentState {
  let state = after;
  for (const load of after.project.totalLoads ?? []) {
    const earlier = loadsInForce(before).find(({ groupId }) => groupId === load.groupId);
    if (!earlier || loadsInForce(state).some(({ groupId }) => groupId === load.groupId)) continue;
    const rows = rowsInDeck(state.written.conditions, load);
    const isUntouched = sameForces(rowsInDeck(before.written.conditions, earlier), rows);
    if (after.mesh !== before.mesh && (isUntouched || carryTotal(state.mesh, rows, load)))
      state = settleTotalLoad(state, load.groupId, 'total', reporter);
    else reporter.warn(overriddenMessage(load), rows.at(0)?.place);
  }
  return state;
}

// A model as the lines of a `.cnt`. Conditions are written from their descriptions.
import type { Condition } from '../../../model/conditions/condition.ts';
import { describeCondition } from '../../../model/conditions/registry.ts';
import type { InitialTemperature, Model, OutputSwitch, SolverSettings, Step } from '../../../model/model.ts';
import { fieldTexts, headerLine, type Parameters, realText, rowLine } from './line-text.ts';
import { splitMaterial } from './material-lines.ts';

/** FrontISTR ignores every `!STEP` without it. */
export const VERSION_LINES = ['!VERSION', ' 5'];

export const VISUAL_LINES = ['!VISUAL, METHOD=PSR', '!surface_num=1', '!surface 1', '!output_type=VTK'];

export const OUTPUT_SYNTAX = {
  result: { flag: 'RESULT', keyword: 'OUTPUT_RES' },
  visual: { flag: 'VISUAL', keyword: 'OUTPUT_VIS' },
} as const;

export type OutputKind = keyof typeof OUTPUT_SYNTAX;

export function conditionHeader({ kind, groupId, amplitude }: Condition): string {
  return headerLine(describeCondition(kind).keyword, { GRPID: groupId, AMP: amplitude });
}

export function conditionCells({ kind, target, tag, values }: Condition): string[] {
  const { tags, fields } = describeCondition(kind);
  return [target, ...(tags ? [tag ?? tags[0]] : []), ...fieldTexts(fields, values)];
}

function conditionLines(conditions: readonly Condition[]): string[] {
  const headers = conditions.map(conditionHeader);
  return conditions.flatMap((condition, k) => [
    ...(headers[k] === headers[k - 1] ? [] : [headers[k]]),
    rowLine(...conditionCells(condition)),
  ]);
}

/** Whether the steps are what a deck with no `!STEP` means. */
export function isImpliedStep(steps: readonly Step[]): boolean {
  return steps.length === 1 && steps[0].substeps === 1 && steps[0].duration === 1 && !steps[0].active;
}

/** The rows such as `LOAD, 2`. A step that does not choose lists every GRPID of the conditions. */
export function activeCells({ active }: Step, conditions: readonly Condition[]): string[][] {
  return (['BOUNDARY', 'LOAD'] as const).flatMap((role) => {
    const ofRole = conditions.filter(({ kind }) => describeCondition(kind).role === role);
    const groupIds = active?.[role] ?? new Set(ofRole.map(({ groupId }) => groupId));
    return [...groupIds].map((groupId) => [role, String(groupId)]);
  });
}

export function timeCells({ substeps, duration }: Step): string[] {
  return [realText(duration / substeps), realText(duration)];
}

export function stepLines(step: Step, conditions: readonly Condition[]): string[] {
  const rows = [...(step.duration === 1 ? [] : [timeCells(step)]), ...activeCells(step, conditions)];
  return [headerLine('STEP', { SUBSTEPS: step.substeps }), ...rows.map((cells) => rowLine(...cells))];
}

export function solverParameters({ method, preconditioner, equationMethod }: SolverSettings): Parameters {
  const MPCMETHOD = equationMethod && { penalty: 1, elimination: 3 }[equationMethod];
  return { METHOD: method, PRECOND: preconditioner, MPCMETHOD };
}

export function solverCells({ maxIterations, tolerance }: SolverSettings): string[][] {
  return [
    [String(maxIterations), '1'],
    [realText(tolerance), '1.0', '0.0'],
  ];
}

export function solverLines(solver: SolverSettings): string[] {
  const header = headerLine('SOLVER', { ...solverParameters(solver), ITERLOG: 'NO', TIMELOG: 'YES' });
  return [header, ...solverCells(solver).map((cells) => rowLine(...cells))];
}

export function writeLine(kind: OutputKind, frequency: number): string {
  return headerLine(`WRITE, ${OUTPUT_SYNTAX[kind].flag}`, {
    FREQUENCY: frequency === 1 ? undefined : frequency,
  });
}

export function switchCells({ item, on }: OutputSwitch): string[] {
  return [item, on ? 'ON' : 'OFF'];
}

function outputLines({ output }: Model, kind: OutputKind): string[] {
  const { enabled, frequency, switches } = output[kind];
  return [
    ...(enabled ? [writeLine(kind, frequency)] : []),
    ...(switches.length > 0 ? [headerLine(OUTPUT_SYNTAX[kind].keyword)] : []),
    ...switches.map((entry) => rowLine(...switchCells(entry))),
  ];
}

/** The keyword is `INITIAL CONDITION` in a mesh file. */
export function initialTemperatureLines(
  rows: readonly InitialTemperature[],
  keyword = 'INITIAL_CONDITION',
): string[] {
  if (rows.length === 0) return [];
  const header = headerLine(keyword, { TYPE: 'TEMPERATURE' });
  return [header, ...rows.map(({ target, value }) => rowLine(target, realText(value)))];
}

export function referenceTemperatureLines(value: number): string[] {
  return value === 0 ? [] : ['!REFTEMP', rowLine(realText(value))];
}

/** Whatever the mesh file does not hold. Names must be legal. */
export function controlLines(model: Model): string[] {
  const { conditions, steps } = model;
  return [
    ...VERSION_LINES,
    headerLine('SOLUTION', { TYPE: model.analysis.toUpperCase() }),
    ...outputLines(model, 'result'),
    ...outputLines(model, 'visual'),
    ...model.materials.flatMap((material) => splitMaterial(material).controlLines),
    ...model.sections.flatMap(({ brickFormulation }, k) =>
      brickFormulation ? [headerLine('SECTION', { SECNUM: k + 1, FORM361: brickFormulation })] : [],
    ),
    ...referenceTemperatureLines(model.referenceTemperature),
    ...initialTemperatureLines(model.initialTemperatures),
    ...conditionLines(conditions),
    ...(isImpliedStep(steps) ? [] : steps.flatMap((step) => stepLines(step, conditions))),
    ...solverLines(model.solver),
    ...(model.output.visual.enabled ? VISUAL_LINES : []),
    '!END',
  ];
}

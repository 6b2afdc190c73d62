import { equationsToWrite, withHomogeneousTieEquations } from '../../fem/ties/saved-equations.ts';
import { elementType } from '../../mesh/element-types.ts';
import { ALL, elementsOf, isId } from '../../mesh/groups.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import type { Condition } from '../../model/conditions/condition.ts';
import { describeCondition } from '../../model/conditions/registry.ts';
import type { Equations, Model } from '../../model/model.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { unit } from '../../geometry/vec3.ts';
import type { FileWriter } from '../text/file-writer.ts';
import { type Names, real } from './inp-text.ts';
import { PROPERTIES } from './read-materials.ts';

interface Context {
  readonly out: FileWriter;
  readonly mesh: Mesh;
  readonly model: Model;
  readonly names: Names;
  /** What has no counterpart in the file. */
  readonly lost: Set<string>;
}

function writeMaterials({ out, model, names, lost }: Context): void {
  for (const { name, properties } of model.materials) {
    out.line(`*MATERIAL, NAME=${names.of('material', name)}`);
    const unwritten = new Set(Object.keys(properties));
    for (const [keyword, { kind, fields }] of PROPERTIES) {
      unwritten.delete(kind);
      const rows = properties[kind]?.rows;
      if (!rows) continue;
      out.line(kind === 'expansion' ? `*EXPANSION, ZERO=${real(model.referenceTemperature)}` : `*${keyword}`);
      const keys = [...fields.map(({ key }) => key), ...(rows.length > 1 ? ['temperature'] : [])];
      for (const row of rows) out.line(keys.map((key) => real(row[key])).join(', '));
    }
    for (const kind of unwritten) lost.add(`${name}: ${kind}`);
  }
}

function writeSections({ out, mesh, model, names, lost }: Context): void {
  for (const { type, elementGroup, material, values, brickFormulation = 'IC' } of model.sections) {
    if (!/^(IC|FI)$/.test(brickFormulation)) lost.add(`FORM361=${brickFormulation}`);
    if (type !== 'SOLID' && type !== 'SHELL') {
      lost.add(`!SECTION, TYPE=${type}`);
      continue;
    }
    out.line(
      `*${type} SECTION, ELSET=${names.of('element', elementGroup)}, MATERIAL=${names.of('material', material)}`,
    );
    const isSolid = elementsOf(mesh, elementGroup).every(
      (k) => elementType(mesh.elementTypes[k]).family === 'solid',
    );
    if (!isSolid) out.line(real(values[0] ?? 1));
  }
}

function targetName({ names }: Context, kind: string, target: string): string {
  return isId(target) ? target : names.of(kind, target);
}

/** The keyword and the columns after the target, where the format has the condition. */
function conditionRow(
  { kind, tag = '', values }: Condition,
  onlySolids: boolean,
): [string, ...(string | number)[]] | undefined {
  const { value } = values;
  switch (kind) {
    case 'displacement':
      return ['BOUNDARY', values.firstDof, onlySolids ? Math.min(values.lastDof, 3) : values.lastDof, value];
    case 'force':
      return ['CLOAD', values.dof, value];
    case 'temperature':
      return ['TEMPERATURE', value];
    case 'pressure':
      return onlySolids ? ['DSLOAD', 'P', value] : undefined;
    case 'facePressure':
      return onlySolids ? ['DLOAD', tag, value] : undefined;
    case 'gravity':
      return ['DLOAD', 'GRAV', value, ...unit([values.directionX, values.directionY, values.directionZ])];
    case 'centrifugal': {
      const axis = unit([values.axisX, values.axisY, values.axisZ]);
      return ['DLOAD', 'CENTRIF', value ** 2, values.pointX, values.pointY, values.pointZ, ...axis];
    }
  }
  return undefined;
}

/** CalculiX has no force per volume, but gravity stands in for it where all materials have one density. */
function asGravity(condition: Condition, { materials }: Model): Condition | undefined {
  const densities = new Set(
    materials.flatMap(({ properties }) => properties.density?.rows.map((row) => row.density) ?? 0),
  );
  const [density] = densities;
  if (densities.size !== 1 || density === 0) return undefined;
  const [directionX, directionY, directionZ] = ['BX', 'BY', 'BZ'].map((tag) => Number(tag === condition.tag));
  return {
    ...condition,
    kind: 'gravity',
    values: { value: condition.values.value / density, directionX, directionY, directionZ },
  };
}

function conditionLines(context: Context): string[] {
  const { mesh, model, lost } = context;
  const onlySolids = mesh.elementTypes.every((code) => elementType(code).family === 'solid');
  const lines: string[] = [];
  let open = '';
  for (const given of model.conditions) {
    if (onlySolids && given.kind === 'displacement' && given.values.firstDof > 3) continue;
    const { role, keyword: own, target } = describeCondition(given.kind);
    if (model.steps[0].active?.[role].includes(given.groupId) === false) continue;
    const condition = given.kind === 'bodyForce' ? asGravity(given, model) : given;
    const row = condition && conditionRow(condition, onlySolids);
    if (!row || given.amplitude) {
      lost.add(given.amplitude ? '!AMPLITUDE' : `!${own} ${given.tag ?? ''}`);
      continue;
    }
    const [keyword, ...columns] = row;
    if (keyword !== open) lines.push(`*${(open = keyword)}`);
    const texts = columns.map((column) => (typeof column === 'number' ? real(column) : column));
    lines.push([targetName(context, target, given.target), ...texts].join(', '));
  }
  return lines;
}

function writeEquations({ out, mesh }: Context, equations: Equations): void {
  const { offsets, nodes, dofs, coefficients, constants } = equations;
  if (constants.length > 0) out.line('*EQUATION');
  for (let row = 0; row < constants.length; row++) {
    out.line(String(offsets[row + 1] - offsets[row]));
    const terms: string[] = [];
    for (let k = offsets[row]; k < offsets[row + 1]; k++)
      terms.push(`${mesh.nodeIds[nodes[k]]}, ${dofs[k]}, ${real(coefficients[k])}`);
    for (let k = 0; k < terms.length; k += 4) out.line(terms.slice(k, k + 4).join(', '));
  }
}

function writeInitialTemperatures(context: Context): void {
  const { out, model } = context;
  if (model.initialTemperatures.length === 0 && !model.conditions.some(({ kind }) => kind === 'temperature'))
    return;
  out.line('*INITIAL CONDITIONS, TYPE=TEMPERATURE');
  // CalculiX wants one for every node.
  for (const { target, value } of [{ target: ALL, value: 0 }, ...model.initialTemperatures])
    out.line(`${targetName(context, 'node', target)}, ${real(value)}`);
}

/** Writes materials and sections, and the step if all of it can be written. */
export function writeModel(
  out: FileWriter,
  mesh: Mesh,
  model: Model,
  names: Names,
  lost: Set<string>,
  reporter: Reporter,
): void {
  const context = { out, mesh, model, names, lost };
  writeMaterials(context);
  writeSections(context);
  const lines = conditionLines(context);
  const isHeated = model.conditions.some(({ kind }) => kind === 'temperature');
  if (isHeated && model.referenceTemperature !== 0 && model.initialTemperatures.length === 0)
    lost.add('!REFTEMP');
  if (model.steps.length > 1) lost.add('!STEP (2, 3, …)');
  if (model.equations.constants.some((constant) => constant !== 0)) lost.add('!EQUATION (CONST)');
  if (lost.size > 0)
    return reporter.warn(
      t`the step is left out, since the file cannot hold all of the model: ${[...lost].join(', ')}`,
    );
  writeEquations(context, equationsToWrite(mesh, model, reporter, withHomogeneousTieEquations));
  writeInitialTemperatures(context);
  if (lines.length === 0) return;
  for (const line of ['*STEP', '*STATIC', ...lines, '*NODE FILE', 'U, RF', '*EL FILE', 'S, E', '*END STEP'])
    out.line(line);
}

import { elementType } from '../../mesh/element-types.ts';
import { sameName } from '../../mesh/groups.ts';
import { boundsOf, elementSize } from '../../mesh/measure.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { facePressure, pressure } from '../../model/conditions/pressure.ts';
import type { Model } from '../../model/model.ts';
import { doubtsIn, type Evidence, likeliestSystem } from '../../model/units/plausibility.ts';
import { readFolderUnits } from '../../project/units/folder-units.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { Rule } from './finding.ts';

/** Per kelvin. Rubbers and waxes stay below a tenth of it. */
const LARGEST_EXPANSION = 0.01;

function solidVolume(mesh: Mesh): number {
  const add = (sum: number, code: number, element: number): number =>
    elementType(code).family === 'solid' ? sum + Math.abs(elementSize(mesh, element)) : sum;
  return mesh.elementTypes.reduce(add, 0);
}

function evidenceOf(mesh: Mesh, { materials, sections, conditions }: Model): Evidence {
  const { min, max } = boundsOf(mesh.coordinates);
  let volume: number | undefined;
  return {
    materials: materials.filter(({ name }) => sections.some(({ material }) => sameName(material, name))),
    conditions,
    size: Math.max(...max.map((end, axis) => end - min[axis])),
    volume: () => (volume ??= solidVolume(mesh)),
  };
}

/** Numbers that are out of proportion in any system. */
function warnOfProportions({ materials, conditions }: Evidence, reporter: Reporter): void {
  const moduli = materials.flatMap(
    ({ properties }) => properties.elastic?.rows.map((row) => row.youngsModulus) ?? [],
  );
  const stiffest = Math.max(...moduli);
  const crushing = conditions.find(
    ({ kind, values }) =>
      (kind === pressure.kind || kind === facePressure.kind) && Math.abs(values.value) > stiffest,
  );
  if (crushing && moduli.length > 0)
    reporter.warn(
      t`the pressure ${crushing.values.value} exceeds every modulus, which is at most ${stiffest}; are they in the same unit?`,
      crushing.place,
    );
  for (const { name, properties } of materials) {
    const row = properties.expansion?.rows.find(({ expansion }) => Math.abs(expansion) > LARGEST_EXPANSION);
    if (row)
      reporter.warn(
        t`material ${name} has an implausible expansion of ${row.expansion} per kelvin; data sheets give it in millionths`,
        properties.expansion?.place,
      );
  }
}

/** A run prints these too, and none of them stops it. */
export function warnOfUnits(
  folder: string,
  mesh: Mesh,
  model: Model | undefined,
  reporter: Reporter,
  readUnits = () => readFolderUnits(folder),
): void {
  let named;
  try {
    const { system, doubt } = readUnits();
    named = system;
    if (doubt) reporter.warn(doubt.reason, doubt.place);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    reporter.warn(error.reason, error.place);
  }
  if (!model) return;
  const evidence = evidenceOf(mesh, model);
  const system = named ?? likeliestSystem(evidence);
  for (const { message, material, property = '', condition } of doubtsIn(evidence, system)) {
    const place = material?.properties[property]?.place ?? condition?.place;
    reporter.warn(
      named ? message : t`the folder names no unit system, and none fits; read in ${system.name}, ${message}`,
      place,
    );
  }
  warnOfProportions(evidence, reporter);
}

export const units: Rule = {
  name: 'units',
  subject: { kind: 'units' },
  check({ path, folder, model, readUnits }, { reporter }) {
    if (folder) warnOfUnits(path, folder.mesh, model, reporter, readUnits);
  },
};

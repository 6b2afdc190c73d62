// What `kumiki units` does.
import {
  ACCELERATION,
  DENSITY,
  FORCE,
  LENGTH,
  MASS,
  MOMENT,
  STRESS,
  TEMPERATURE,
  TIME,
} from '../model/units/dimensions.ts';
import { unitLabel } from '../model/units/labels.ts';
import type { UnitSystem } from '../model/units/systems.ts';
import { applyUnitChange, planConversion, planRelabelling } from '../project/units/change-units.ts';
import { readFolderUnits } from '../project/units/folder-units.ts';
import {
  type BaseUnits,
  chooseUnitSystem,
  defineUnitSystem,
  knownUnitSystems,
  removeUnitSystem,
} from '../project/units/own-systems.ts';
import { findWorkFolder } from '../project/work-folder.ts';
import { label, t, translate } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';
import { aligned } from './display-width.ts';
import { printJson, withTerminal } from './terminal.ts';

export interface UnitsFlags extends Partial<BaseUnits> {
  readonly list?: boolean;
  readonly relabel?: string;
  readonly convert?: string;
  readonly define?: string;
  readonly remove?: string;
  readonly json?: boolean;
}

const SHOWN = [
  ['length', label('Length'), LENGTH],
  ['mass', label('Mass'), MASS],
  ['time', label('Time'), TIME],
  ['force', label('Force'), FORCE],
  ['moment', label('Moment'), MOMENT],
  ['stress', label('Stress'), STRESS],
  ['density', label('Density'), DENSITY],
  ['acceleration', label('Acceleration'), ACCELERATION],
  ['temperature', label('Temperature'), TEMPERATURE],
] as const;

function described(system: UnitSystem): object {
  return {
    ...system,
    labels: Object.fromEntries(SHOWN.map(([key, , dimension]) => [key, unitLabel(dimension, system)])),
  };
}

/** A column for each system. */
function printTable(systems: readonly UnitSystem[]): void {
  const rows = [
    ['', ...systems.map(({ name }) => name)],
    ...SHOWN.map(([, name, dimension]) => [
      translate(name),
      ...systems.map((system) => unitLabel(dimension, system)),
    ]),
  ];
  for (const line of aligned(rows)) console.log(line);
}

function showSystems(systems: readonly UnitSystem[], json?: boolean): void {
  if (json) printJson({ systems: systems.map(described) });
  else printTable(systems);
}

function changeFolder(folder: string, { relabel, convert }: UnitsFlags, reporter: Reporter): void {
  if (relabel !== undefined) {
    const system = chooseUnitSystem(relabel);
    applyUnitChange(planRelabelling(folder, system, reporter));
    reporter.info(t`The numbers are now read in ${system.name}. None of them was changed.`);
  } else if (convert !== undefined) {
    const system = chooseUnitSystem(convert);
    const change = planConversion(folder, system, reporter);
    reporter.phase('write', () => applyUnitChange(change));
    const names = change.files.map(({ name }) => name).join(', ');
    reporter.info(
      change.outdatesResults
        ? t`Converted to ${system.name}: ${names}. Any earlier results were removed.`
        : t`The numbers are in ${system.name} already.`,
    );
  }
}

export async function runUnits(folder: string, flags: UnitsFlags): Promise<void> {
  const { define, remove, list, json, mass = '', length = '', time = '' } = flags;
  if (define !== undefined) return showSystems([defineUnitSystem(define, { mass, length, time })], json);
  if (remove !== undefined) removeUnitSystem(remove);
  if (list || remove !== undefined) return showSystems(knownUnitSystems(), json);

  const { system, source } = await withTerminal((reporter) => {
    findWorkFolder(folder, reporter);
    changeFolder(folder, flags, reporter);
    const units = readFolderUnits(folder);
    if (units.doubt) reporter.warn(units.doubt.reason, units.doubt.place);
    return Promise.resolve(units);
  });
  if (json) printJson({ system: system ? described(system) : null, source: source ?? null });
  else if (system) printTable([system]);
  else console.log(t`The folder names no unit system. Say which it is in with --relabel; --list shows them.`);
}

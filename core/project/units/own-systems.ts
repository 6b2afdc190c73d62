// The unit systems that a user can choose: the built-in ones, and their own, which the settings keep.
import { type Dimension, LENGTH, MASS, TIME } from '../../model/units/dimensions.ts';
import { parseQuantity } from '../../model/units/parse-quantity.ts';
import {
  findUnitSystem,
  SI,
  UNIT_SYSTEMS,
  type UnitSystem,
  unitSystemNamed,
} from '../../model/units/systems.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { readSettings, updateSettings } from '../settings.ts';

/** Each as a unit or a quantity: `g`, `0.1 mm`, `kgf s²/mm`. */
export type BaseUnits = Readonly<Record<'mass' | 'length' | 'time', string>>;

function sizeOf(text: string, dimension: Dimension): number {
  const size = parseQuantity(/^\s*[-+.\p{Nd}]/u.test(text) ? text : `1 ${text}`, dimension, SI);
  if (size > 0) return size;
  throw new UserError(t`the unit ${text} must be greater than zero`);
}

function systemOf(name: string, { mass, length, time }: BaseUnits): UnitSystem {
  return { name, mass: sizeOf(mass, MASS), length: sizeOf(length, LENGTH), time: sizeOf(time, TIME) };
}

/** The system that a name such as `g_mm_ms` spells out, if it does. */
export function spelledSystem(name: string): UnitSystem | undefined {
  const [, mass, length, time] = /^([a-z]+)_([a-z]+)_([a-z]+)$/i.exec(name) ?? [];
  try {
    return mass ? systemOf(name, { mass, length, time }) : undefined;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

export function knownUnitSystems(): UnitSystem[] {
  return [...UNIT_SYSTEMS, ...(readSettings().unitSystems ?? [])];
}

/** The system that a user means by a name. */
export function chooseUnitSystem(name: string): UnitSystem {
  const builtIn = findUnitSystem(name);
  if (builtIn) return builtIn;
  const known = knownUnitSystems();
  return findUnitSystem(name, known) ?? spelledSystem(name) ?? unitSystemNamed(name, known);
}

function othersThan(name: string, systems: readonly UnitSystem[] = []): UnitSystem[] {
  return systems.filter((system) => system !== findUnitSystem(name, systems));
}

/** Adds or replaces a system of the user's. Folders keep their own copies, so none of them changes. */
export function defineUnitSystem(name: string, units: BaseUnits): UnitSystem {
  if (!/^[A-Za-z][\w-]*$/.test(name))
    throw new UserError(
      t`the name of a unit system starts with a letter, and holds only letters, digits, _ and -`,
    );
  if (findUnitSystem(name)) throw new UserError(t`${name} is built in, and cannot be changed`);
  const system = systemOf(name, units);
  updateSettings((settings) => ({
    ...settings,
    unitSystems: [...othersThan(name, settings.unitSystems), system],
  }));
  return system;
}

export function removeUnitSystem(name: string): void {
  if (!findUnitSystem(name, readSettings().unitSystems ?? []))
    throw new UserError(t`you have defined no unit system ${name}`);
  updateSettings((settings) => ({ ...settings, unitSystems: othersThan(name, settings.unitSystems) }));
}

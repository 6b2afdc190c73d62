import {
  type Dimension,
  ENERGY,
  FORCE,
  isTemperatureReading,
  LENGTH,
  MASS,
  POWER,
  samePowers,
  STRESS,
  TIME,
} from './dimensions.ts';
import { NAMED_UNITS } from './named-units.ts';
import { sameSize, withoutNoise } from './scaling.ts';
import { conversionFactor, SI, type UnitSystem } from './systems.ts';

/** Symbols with their powers, in the order of writing. */
type Term = readonly (readonly [symbol: string, power: number])[];

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function product(...factors: readonly (readonly [term: Term, power: number])[]): Term {
  const powers = new Map<string, number>();
  for (const [term, outer] of factors) {
    if (outer === 0) continue;
    for (const [symbol, inner] of term) powers.set(symbol, (powers.get(symbol) ?? 0) + inner * outer);
  }
  return [...powers].filter(([, power]) => power !== 0);
}

function written(term: Term): string {
  const raised = ([symbol, power]: Term[number]): string =>
    Math.abs(power) === 1
      ? symbol
      : symbol + String(Math.abs(power)).replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
  const above = term
    .filter(([, power]) => power > 0)
    .map(raised)
    .join('·');
  const below = term.filter(([, power]) => power < 0).map(raised);
  if (below.length === 0) return above;
  return `${above || '1'}/${below.length === 1 ? below[0] : `(${below.join('·')})`}`;
}

/** A system's units for the quantities from which engineers build the others. */
function buildingBlocks(
  system: UnitSystem,
): Record<'mass' | 'length' | 'time' | 'force' | 'energy' | 'power', Term> {
  const unnamed = (size: number, symbol: string): Term => [[`(${withoutNoise(size)} ${symbol})`, 1]];
  const length = named(LENGTH, 'm mm cm μm nm dm km in ft yd mil', system) ?? unnamed(system.length, 'm');
  const time = named(TIME, 's ms μs ns ps min h', system) ?? unnamed(system.time, 's');
  const namedForce = named(FORCE, 'N kN MN GN mN μN nN pN dyn lbf kip kgf tf', system);
  const mass =
    named(MASS, 'kg t g mg μg ng pg fg lb slug', system) ??
    (namedForce ? product([namedForce, 1], [time, 2], [length, -1]) : unnamed(system.mass, 'kg'));
  const force = namedForce ?? product([mass, 1], [length, 1], [time, -2]);
  const energy = named(ENERGY, 'J kJ MJ mJ μJ nJ pJ fJ erg', system) ?? product([force, 1], [length, 1]);
  const power = named(POWER, 'W kW MW GW mW μW nW pW fW', system) ?? product([energy, 1], [time, -1]);
  return { mass, length, time, force, energy, power };
}

/** The one among some symbols that is the system's unit of a dimension. */
function named(dimension: Dimension, symbols: string, system: UnitSystem): Term | undefined {
  const size = conversionFactor(dimension, system, SI);
  const symbol = symbols.split(' ').find((entry) => sameSize(NAMED_UNITS.get(entry)?.size ?? 0, size));
  return symbol === undefined ? undefined : [[symbol, 1]];
}

function termOf(dimension: Dimension, system: UnitSystem): Term {
  const [massPower, lengthPower, timePower, temperaturePower, sense] = dimension;
  const { mass, length, time, force, energy, power } = buildingBlocks(system);
  /** The head, times the base units that make up the rest of the dimension. */
  const ledBy = (head: Term, [m, l, t]: Dimension): Term =>
    product(
      [head, 1],
      [mass, massPower - m],
      [length, lengthPower - l],
      [time, timePower - t],
      [[['K', 1]], temperaturePower],
    );

  const stress = samePowers(dimension, STRESS) && named(STRESS, 'Pa kPa MPa GPa TPa psi ksi psf', system);
  if (stress) return stress;
  if (sense === 'cyclic' && time[0][0] === 's') return [['Hz', 1]];
  if (sense === 'cyclic' && time[0][0] === 'ms') return [['kHz', 1]];
  if (sense === 'energy') return ledBy(energy, ENERGY);
  if (massPower === 1 && timePower === -3) return ledBy(power, POWER);
  if (massPower === 1 && timePower < 0) return ledBy(force, FORCE);
  return ledBy(sense === 'angular' ? [['rad', 1]] : [], [0, 0, 0, 0]);
}

/** Such as MPa, N·mm or t/mm³; empty for a pure number. `parseQuantity` reads every label back. */
export function unitLabel(dimension: Dimension, system: UnitSystem): string {
  return isTemperatureReading(dimension) ? '°C' : written(termOf(dimension, system));
}

/** A value for a message: rounded, with its unit. */
export function formatQuantity(value: number, dimension: Dimension, system: UnitSystem, digits = 4): string {
  const rounded = Number(value.toPrecision(digits));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e6);
  const number = plain ? String(rounded) : rounded.toExponential().replace('+', '');
  return `${number} ${unitLabel(dimension, system)}`.trimEnd();
}

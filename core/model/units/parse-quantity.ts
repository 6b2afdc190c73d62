import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { ACCELERATION, type Dimension, isTemperatureReading, samePowers } from './dimensions.ts';
import { unitLabel } from './labels.ts';
import { FREEZING_POINTS, type Unit } from './named-units.ts';
import { parseUnit } from './parse-unit.ts';
import { scaled } from './scaling.ts';
import { conversionFactor, SI, type UnitSystem } from './systems.ts';

const QUANTITY = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:[eEdD]([+-]?\d+)|\s*[x×*]\s*10\^([+-]?\d+))?\s*(.*)$/s;
const ABSOLUTE_ZERO = -273.15;

/** Full-width and squared characters (２１０ ㎬) become plain ones; powers first, lest 10³ become 103. */
function plainText(text: string): string {
  return text
    .replace(/[⁺⁻]?[⁰¹²³⁴-⁹]+/g, '^$&')
    .replaceAll('º', '°')
    .normalize('NFKC')
    .replace(/[−–‐ー]/g, '-')
    .replaceAll('∕', '/')
    .trim();
}

function celsiusOf(reading: number, symbol: string, unit: Unit): number {
  const freezingPoint = FREEZING_POINTS.get(symbol);
  if (freezingPoint === undefined)
    throw new UserError(t`a temperature is given in °C, K or °F, not in ${symbol}`);
  // The subtraction leaves its rounding at a fixed decimal place, whatever the size of the result.
  const celsius = Number(((reading - freezingPoint) * unit.size).toFixed(11));
  if (celsius < ABSOLUTE_ZERO) throw new UserError(t`${reading} ${symbol} is below absolute zero`);
  return freezingPoint === 0 ? reading : celsius;
}

function inSystem(value: number, symbols: string, dimension: Dimension, system: UnitSystem): number {
  const unit = parseUnit(symbols === 'g' && samePowers(dimension, ACCELERATION) ? 'G' : symbols);
  const wanted = unitLabel(dimension, system);
  if (wanted === '' && (unit.angle || !samePowers(unit.dimension, dimension)))
    throw new UserError(t`a pure number is needed here, but ${symbols} is a unit`);
  if (!samePowers(unit.dimension, dimension))
    throw new UserError(t`${symbols} is the wrong kind of unit here: it cannot be converted to ${wanted}`);
  if (isTemperatureReading(dimension)) return celsiusOf(value, symbols, unit);
  // Only what is angular counts radians; any other rate counts whole turns, so that 60 rpm is 1 Hz.
  const countsTurns = dimension[4] !== 'angular' && samePowers(dimension, [0, 0, -1, 0]);
  const size = countsTurns ? unit.size / (2 * Math.PI) ** (unit.angle ?? 0) : unit.size;
  return scaled(value, size / conversionFactor(dimension, system, SI));
}

/** The number that `210 GPa` is in a system. A bare number is in that system already. */
export function parseQuantity(text: string, dimension: Dimension, system: UnitSystem): number {
  const match = QUANTITY.exec(plainText(text));
  if (!match) throw new UserError(t`"${text}" is not a number, with or without a unit`);
  const symbols = match[4];
  if (/^[,\d]/.test(symbols) && !/^1\s*\//.test(symbols))
    throw new UserError(t`"${text}" cannot be read: write a decimal point, and no separator of thousands`);
  const number = Number(`${match[1]}e${match.at(2) ?? match.at(3) ?? 0}`);
  const value = symbols === '' ? number : inSystem(number, symbols, dimension, system);
  if (!Number.isFinite(value)) throw new UserError(t`"${text}" is too large a number`);
  return value;
}

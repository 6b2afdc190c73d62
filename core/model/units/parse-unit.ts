import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { DIMENSIONLESS, productOf } from './dimensions.ts';
import { NAMED_UNITS, type Unit } from './named-units.ts';

const ONE: Unit = { size: 1, dimension: DIMENSIONLESS };
const SYMBOL = /^(?:°?\p{L}+|[°%"])/u;
/** `^-2`, `**2`, or digits straight after the symbol, as in `mm2` and `s-1`. */
const POWER = /^(?:\s*(?:\^|\*\*)\s*([+-]?\d+)|(-?\d+))/;
/** The 0.5 of `(0.5 m)`. Elsewhere a number is refused, lest `1 000 N` be read as a product. */
const MULTIPLE = /^(\d+\.?\d*(?:e[+-]?\d+)?)\s+/;
const TIMES = /^\s*[*·⋅・×.-]?\s*/;

function times(a: Unit, b: Unit, power: number): Unit {
  return {
    size: power < 0 ? a.size / b.size ** -power : a.size * b.size ** power,
    dimension: productOf(a.dimension, b.dimension, power),
    angle: (a.angle ?? 0) + power * (b.angle ?? 0),
  };
}

function unitNamed(symbol: string): Unit {
  const unit = NAMED_UNITS.get(symbol);
  if (unit) return unit;
  const alike = [...NAMED_UNITS.keys()].filter((known) => known.toLowerCase() === symbol.toLowerCase());
  if (alike.length === 0) throw new UserError(t`unknown unit ${symbol}`);
  throw new UserError(t`unknown unit ${symbol}; letter case counts, as in ${alike.join(', ')}`);
}

/** Reads a compound unit. All that follows a `/` divides, as data sheets mean it: W/m·K is W/(m·K). */
export function parseUnit(text: string): Unit {
  let rest = text;
  const unreadable = (): UserError => new UserError(t`the unit ${text} cannot be read`);

  function take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length);
    return match;
  }

  function factor(): Unit {
    const symbol = take(SYMBOL);
    if (symbol) return unitNamed(symbol[0]);
    if (!take(/^\(\s*/)) throw unreadable();
    const multiple = Number(take(MULTIPLE)?.[1] ?? 1);
    const inner = quotient();
    if (!take(/^\s*\)/)) throw unreadable();
    return { ...inner, size: multiple * inner.size };
  }

  function quotient(): Unit {
    let unit = ONE;
    let side = take(/^1?\s*\/\s*/) ? -1 : 1;
    for (;;) {
      const base = factor();
      const power = take(POWER);
      unit = times(unit, base, side * Number(power?.[1] ?? power?.[2] ?? 1));
      if (/^\s*(\)|$)/.test(rest)) return unit;
      if (take(/^\s*\/\s*/)) side = -1;
      else take(TIMES);
    }
  }

  const unit = quotient();
  if (rest.trim() !== '') throw unreadable();
  return unit;
}

import { label, t, translate } from '../support/i18n.ts';
import { type Dimension, DIMENSIONLESS } from './units/dimensions.ts';

/** The numbers of one row of a deck, by the keys of their fields. */
export type Values = Readonly<Record<string, number>>;

/** One number that the user gives. Its column in the deck, its input in a form and its unit follow from this. */
export interface Field {
  readonly key: string;
  /** In English; see `translate`. */
  readonly label: string;
  /** A function where it depends on the row: a load on a rotation is a moment. */
  readonly dimension: Dimension | ((values: Values) => Dimension);
  readonly integer?: boolean;
  /** Exclusive limits. */
  readonly above?: number;
  readonly below?: number;
  /** Inclusive limits. */
  readonly atLeast?: number;
  readonly atMost?: number;
  /** What an empty column means; without it the field must be given. */
  readonly fallback?: number;
  /** Where a form offers its values by name. */
  readonly choices?: readonly { readonly value: number; readonly label: string }[];
}

export function dimensionOf(field: Field, values: Values): Dimension {
  return typeof field.dimension === 'function' ? field.dimension(values) : field.dimension;
}

/** Why a value cannot be, if it cannot. */
export function faultOfValue(field: Field, value: number): string | undefined {
  const name = translate(field.label);
  const { above, below, atLeast, atMost } = field;
  if (!Number.isFinite(value)) return t`${name} is not a finite number`;
  if (field.integer && !Number.isInteger(value)) return t`${name} is ${value}, but must be a whole number`;
  if (above !== undefined && value <= above) return t`${name} is ${value}, but must be greater than ${above}`;
  if (below !== undefined && value >= below) return t`${name} is ${value}, but must be less than ${below}`;
  if (atLeast !== undefined && value < atLeast)
    return t`${name} is ${value}, but must be at least ${atLeast}`;
  if (atMost !== undefined && value > atMost) return t`${name} is ${value}, but must be at most ${atMost}`;
  return undefined;
}

const ROTATIONS = [label('About X'), label('About Y'), label('About Z')];
export const DOF_CHOICES = ['X', 'Y', 'Z', ...ROTATIONS].map((name, k) => ({ value: k + 1, label: name }));

/** A degree of freedom: 1 to 3 move along x, y and z, and 4 to 6 turn about them. */
export function dofField(key: string, label: string): Field {
  return { key, label, dimension: DIMENSIONLESS, integer: true, atLeast: 1, atMost: 6, choices: DOF_CHOICES };
}

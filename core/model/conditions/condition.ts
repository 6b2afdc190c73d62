import type { Place } from '../../support/errors.ts';
import type { Field, Values } from '../field.ts';
import type { Glyph } from './glyph.ts';

/** Values for some fields of a row, under a name. */
export interface Preset {
  readonly label: string;
  readonly values: Values;
}

export type TargetKind = 'node' | 'element' | 'surface';

/** A kind of support or load. Its row in the deck is: the target, the tag if it has tags, then the fields. */
export interface ConditionDescription {
  readonly kind: string;
  readonly label: string;
  /** Without the `!`. */
  readonly keyword: string;
  /** The word by which a `!STEP` switches it on. */
  readonly role: 'BOUNDARY' | 'LOAD';
  readonly target: TargetKind;
  /** The words in the second column that select this kind, where several share a keyword. */
  readonly tags?: readonly string[];
  readonly fields: readonly Field[];
  /** Why values that are each within their limits cannot stand together, if they cannot. */
  readonly fault?: (values: Values) => string | undefined;
  /** What a form starts with, beside the fields' fallbacks. */
  readonly initial?: Values;
  /** Whole rows that are common enough for an entry of their own in the menu. */
  readonly presets?: readonly Preset[];
  /** One choice that a form shows in place of the fields that it sets. */
  readonly combined?: { readonly label: string; readonly options: readonly Preset[] };
  /** How it is drawn on the model; as dots if this does not say. */
  readonly glyphs?: (values: Values, tag?: string) => readonly Glyph[];
}

/** One row of a support or a load. */
export interface Condition {
  readonly kind: string;
  /** A group's name, or the id of one node or element. */
  readonly target: string;
  /** In upper case. */
  readonly tag?: string;
  readonly values: Values;
  /** GRPID, by which steps refer to it. */
  readonly groupId: number;
  /** The name of its amplitude. */
  readonly amplitude?: string;
  readonly place?: Place;
}

import type { Place } from '../../support/errors.ts';
import type { Field, Values } from '../field.ts';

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

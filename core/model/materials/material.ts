import type { Place } from '../../support/errors.ts';
import type { Field, Values } from '../field.ts';

/** A kind of material property, such as isotropic elasticity. */
export interface PropertyDescription {
  readonly kind: string;
  readonly label: string;
  /** Its keyword in the control file without the `!`, then other spellings that FrontISTR takes. */
  readonly keywords: readonly string[];
  /** The value of `TYPE=` that selects it. */
  readonly type?: string;
  /** Its `!ITEM` number in the mesh file's table, in a structural analysis. */
  readonly structuralItem?: number;
  /** For a curve, which has a row for each point: the key of the field that rises along it. */
  readonly curveOver?: string;
  readonly fields: readonly Field[];
}

export interface Property {
  /** One row, or a table whose rows also have a `temperature`, ascending. */
  readonly rows: readonly Values[];
  readonly place?: Place;
}

export interface Material {
  readonly name: string;
  /** By kind. Where both files give a property, this is the control file's. */
  readonly properties: Readonly<Partial<Record<string, Property>>>;
  readonly place?: Place;
}

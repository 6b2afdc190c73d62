import type { BuiltMesh, MeshBuilder } from '../../../mesh/mesh-builder.ts';
import type { Amplitude, Equations, InitialTemperature, Section } from '../../../model/model.ts';
import type { Place } from '../../../support/errors.ts';
import type { Row } from '../syntax/row.ts';

/** An `!ITEM` of a material. What it means depends on the analysis. */
export interface MaterialItem {
  /** How many values a row has before its temperature. */
  readonly subitems: number;
  readonly rows: readonly Row[];
  readonly place: Place;
}

export interface MaterialTable {
  readonly name: string;
  /** How many items the header announces. */
  readonly itemCount: number;
  /** By number, from 1. */
  readonly items: Map<number, MaterialItem>;
  readonly place: Place;
}

/** A row of `!CONTACT PAIR` or `!EMBED PAIR`. */
export interface GroupPair {
  readonly name: string;
  readonly type: 'NODE-SURF' | 'SURF-SURF' | 'NODE-ELEM';
  readonly slave: string;
  readonly master: string;
  readonly place: Place;
}

/** An equation as it is written: a term may name a node group, and direction 0 is each of x, y and z. */
export interface WrittenEquation {
  readonly terms: readonly { readonly target: string; readonly dof: number; readonly coefficient: number }[];
  readonly constant: number;
  readonly place: Place;
}

interface MeshFileData {
  title?: string;
  /** `!ZERO`: absolute zero on the model's temperature scale. */
  absoluteZero?: number;
  readonly sections: Section[];
  readonly materials: MaterialTable[];
  readonly amplitudes: Amplitude[];
  readonly initialTemperatures: InitialTemperature[];
  readonly contactPairs: GroupPair[];
  readonly embedPairs: GroupPair[];
}

/** What the keywords of a mesh file fill in. */
export interface MeshFileDraft extends MeshFileData {
  readonly builder: MeshBuilder;
  readonly equations: WrittenEquation[];
}

/** All that a `.msh` holds. */
export interface MeshFile extends Readonly<MeshFileData>, BuiltMesh {
  readonly equations: Equations;
  /** The last line, where the file has no `!END`: if something is missing, it may have been cut there. */
  readonly openEnd?: Place;
}

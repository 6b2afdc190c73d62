import type { Mesh } from '../../mesh/mesh.ts';
import type { Model } from '../../model/model.ts';
import type { ResultField, StructuralState } from '../../model/results.ts';
import type { Dimension } from '../../model/units/dimensions.ts';

/** `!OUTPUT_RES` chooses the items of a result file, and `!OUTPUT_VIS` those of a visualisation file. */
export type OutputKind = 'result' | 'visual';

export interface OutputSource {
  readonly mesh: Mesh;
  readonly model: Model;
  readonly state: StructuralState;
}

/** Something that a deck can switch on for output. */
export interface OutputItem {
  /** Its word in the deck, such as NSTRESS. */
  readonly name: string;
  /** FrontISTR's name for its field. */
  readonly label: string;
  readonly location: ResultField['location'];
  readonly components: number;
  readonly dimension: Dimension;
  readonly byDefault?: boolean;
  /** Where FrontISTR writes it to one kind of file alone. */
  readonly only?: OutputKind;
  readonly needsPointValues?: boolean;
  /** One field; or several, whose labels are numbered from 1; or nothing, where the model has no such thing. */
  readonly values: (source: OutputSource) => Float64Array | Float64Array[] | undefined;
}

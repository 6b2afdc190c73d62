/** Values at every node or at every element of a mesh, in its order. */
export interface ResultField {
  /** FrontISTR's label, such as NodalSTRESS. */
  readonly name: string;
  readonly location: 'node' | 'element';
  readonly components: number;
  readonly values: Float64Array;
}

/** What one result file holds. */
export interface ResultFrame {
  /** Values of the whole model, such as TOTALTIME. */
  readonly globals: Readonly<Record<string, readonly number[]>>;
  readonly fields: readonly ResultField[];
}

/** A strain or a stress, in the order xx, yy, zz, xy, yz, zx. Shear strains are engineering strains. */
export interface TensorField {
  readonly nodal: Float64Array;
  readonly elemental: Float64Array;
  /** At `pointsPerElement` integration points of each element, zero where it has fewer; kept only if asked for. */
  readonly atPoints?: Float64Array;
}

/** A structure at the end of an increment. Every output item derives from this. */
export interface StructuralState {
  /** Three components at each node. */
  readonly displacement: Float64Array;
  /** The internal force in the held directions, and zero in the others. */
  readonly reaction: Float64Array;
  /** The total strain, thermal strain included. */
  readonly strain: TensorField;
  readonly stress: TensorField;
  readonly pointsPerElement: number;
  /** At each node, where the model has thermal loads. */
  readonly temperature?: Float64Array;
  /** The index in the model's sections, for each element. */
  readonly sectionOfElement: Int32Array;
}

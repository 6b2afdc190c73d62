import type { Shape } from '../../mesh/shapes/shape.ts';
import type { MaterialLaw } from '../materials/law.ts';

/** A formulation, bound to one element of the mesh at a time. Its buffers serve all of them in turn. */
export interface StructuralElement {
  readonly shape: Shape;
  readonly pointCount: number;
  /** After `respond`: six components at each integration point. */
  readonly strain: Float64Array;
  readonly stress: Float64Array;
  /** After `respond`: the internal force on each degree of freedom. */
  readonly force: Float64Array;

  /** Takes up the element whose node coordinates are `x`. */
  bind(x: Float64Array, law: MaterialLaw): void;
  /** The whole matrix, row-major. */
  stiffness(): Float64Array;
  /** Finds the state for these nodal displacements and rises in temperature. */
  respond(displacement: Float64Array, temperatureRise: Float64Array): void;
}

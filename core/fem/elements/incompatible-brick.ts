import { factoriseCholesky, solveCholesky, solveLower } from '../../linalg/dense/cholesky.ts';
import { Mapping } from '../../mesh/shapes/mapping.ts';
import { gaussQuadrature, standardQuadrature } from '../../mesh/shapes/quadrature.ts';
import { HEX8 } from '../../mesh/shapes/shapes.ts';
import type { MaterialLaw } from '../materials/law.ts';
import { Solid } from './solid.ts';

const NODAL = 24;
const INTERNAL = 9;
const POINTS = Float64Array.from(standardQuadrature(HEX8).flatMap(({ point }) => point));

/**
 * Wilson's brick: the modes 1 - ξ², 1 - η² and 1 - ζ² let it bend, and are condensed out. Their gradients use the
 * Jacobian at the centre, so that a distorted mesh passes the patch test (Taylor).
 */
export class IncompatibleBrick extends Solid {
  readonly #centre = new Mapping(HEX8, gaussQuadrature(HEX8, 1));
  /** The Cholesky factor of the modes' own stiffness. */
  readonly #internalFactor = new Float64Array(INTERNAL * INTERNAL);
  readonly #condensed = new Float64Array(NODAL * NODAL);
  readonly #amplitudes = new Float64Array(NODAL + INTERNAL);

  constructor() {
    super(HEX8, INTERNAL / 3);
  }

  override bind(x: Float64Array, law: MaterialLaw): void {
    super.bind(x, law);
    this.#centre.map(0, x);
    const { cofactors } = this.#centre;
    for (let point = 0; point < this.pointCount; point++) {
      const scale = (-2 * this.mapping.weights[point]) / this.volumes[point];
      for (let mode = 0, at = this.size * point + NODAL; mode < 3; mode++) {
        for (let j = 0; j < 3; j++)
          this.gradients[at++] = scale * POINTS[3 * point + mode] * cofactors[3 * mode + j];
      }
    }
  }

  /** Kuu - Kua Kaa⁻¹ Kau */
  override stiffness(): Float64Array {
    const { matrix, size } = this;
    const condensed = this.#condensed;
    this.#integrateAndFactorise(0);
    for (let i = 0; i < NODAL; i++) {
      solveLower(this.#internalFactor, INTERNAL, matrix, i * size + NODAL);
      for (let j = 0; j <= i; j++) {
        let entry = matrix[i * size + j];
        for (let k = NODAL; k < size; k++) entry -= matrix[i * size + k] * matrix[j * size + k];
        condensed[i * NODAL + j] = condensed[j * NODAL + i] = entry;
      }
    }
    return condensed;
  }

  /** The modes take the amplitudes that leave no force on them. */
  override respond(displacement: Float64Array, temperatureRise: Float64Array): void {
    const amplitudes = this.#amplitudes;
    for (let k = 0; k < this.size; k++) amplitudes[k] = k < NODAL ? displacement[k] : 0;
    super.respond(amplitudes, temperatureRise);
    for (let k = NODAL; k < this.size; k++) amplitudes[k] = -this.force[k];
    this.#integrateAndFactorise(NODAL);
    solveCholesky(this.#internalFactor, INTERNAL, amplitudes, NODAL);
    super.respond(amplitudes, temperatureRise);
  }

  #integrateAndFactorise(first: number): void {
    this.integrateStiffness(first);
    for (let i = 0; i < INTERNAL; i++) {
      for (let j = 0; j <= i; j++)
        this.#internalFactor[i * INTERNAL + j] = this.matrix[(NODAL + i) * this.size + NODAL + j];
    }
    factoriseCholesky(this.#internalFactor, INTERNAL);
  }
}

import { Mapping } from '../../mesh/shapes/mapping.ts';
import type { Shape } from '../../mesh/shapes/shape.ts';
import type { MaterialLaw } from '../materials/law.ts';
import type { StructuralElement } from './element.ts';

/** The isoparametric solid in small strain. A subclass may add functions of its own after those of the nodes. */
export class Solid implements StructuralElement {
  readonly shape: Shape;
  readonly pointCount: number;
  readonly strain: Float64Array;
  readonly stress: Float64Array;
  readonly force: Float64Array;
  protected readonly mapping: Mapping;
  /** Three for each function. */
  protected readonly size: number;
  /** dN[a]/dx[j] at `size · point + 3 a + j`. */
  protected readonly gradients: Float64Array;
  /** The weight times det J, at each point. */
  protected readonly volumes: Float64Array;
  protected readonly matrix: Float64Array;
  readonly #outerProduct = new Float64Array(9);
  #law!: MaterialLaw;

  constructor(shape: Shape, extraFunctions = 0) {
    this.shape = shape;
    this.mapping = new Mapping(shape);
    this.pointCount = this.mapping.pointCount;
    this.size = 3 * (shape.nodeCount + extraFunctions);
    this.strain = new Float64Array(6 * this.pointCount);
    this.stress = new Float64Array(6 * this.pointCount);
    this.force = new Float64Array(this.size);
    this.gradients = new Float64Array(this.size * this.pointCount);
    this.volumes = new Float64Array(this.pointCount);
    this.matrix = new Float64Array(this.size * this.size);
  }

  bind(x: Float64Array, law: MaterialLaw): void {
    const { mapping, gradients, size } = this;
    this.#law = law;
    for (let point = 0; point < this.pointCount; point++) {
      this.volumes[point] = mapping.weights[point] * mapping.mapGradients(point, x, gradients, size * point);
    }
  }

  stiffness(): Float64Array {
    this.integrateStiffness(0);
    return this.matrix;
  }

  respond(displacement: Float64Array, temperatureRise: Float64Array): void {
    this.force.fill(0);
    for (let point = 0; point < this.pointCount; point++) {
      this.#findStrain(point, displacement);
      this.#law.stress(this.strain, this.mapping.interpolate(point, temperatureRise), this.stress, 6 * point);
      this.#addInternalForce(point);
    }
  }

  /** K = ∫ Bᵀ D B dV, among the degrees of freedom from `first` on. */
  protected integrateStiffness(first: number): void {
    const { matrix, size } = this;
    for (let a = first; a < size; a += 3) {
      for (let b = a; b < size; b += 3) {
        this.#integrateOuterProduct(a, b);
        this.#law.stiffnessBlock(this.#outerProduct, matrix, a * size + b, size);
      }
    }
    for (let i = first; i < size; i++) {
      for (let j = i + 1; j < size; j++) matrix[j * size + i] = matrix[i * size + j];
    }
  }

  /** ∫ ∇Na ⊗ ∇Nb dV */
  #integrateOuterProduct(a: number, b: number): void {
    const { gradients, volumes, size } = this;
    const g = this.#outerProduct;
    for (let i = 0; i < 3; i++) {
      let x = 0;
      let y = 0;
      let z = 0;
      for (let point = 0, at = 0; point < volumes.length; point++, at += size) {
        const weighted = volumes[point] * gradients[at + a + i];
        x += weighted * gradients[at + b];
        y += weighted * gradients[at + b + 1];
        z += weighted * gradients[at + b + 2];
      }
      g[3 * i] = x;
      g[3 * i + 1] = y;
      g[3 * i + 2] = z;
    }
  }

  /** ε = B u */
  #findStrain(point: number, u: Float64Array): void {
    const { gradients, size, strain } = this;
    let xx = 0;
    let yy = 0;
    let zz = 0;
    let xy = 0;
    let yz = 0;
    let zx = 0;
    for (let a = 0, at = size * point; a < size; a += 3, at += 3) {
      const dx = gradients[at];
      const dy = gradients[at + 1];
      const dz = gradients[at + 2];
      xx += dx * u[a];
      yy += dy * u[a + 1];
      zz += dz * u[a + 2];
      xy += dy * u[a] + dx * u[a + 1];
      yz += dz * u[a + 1] + dy * u[a + 2];
      zx += dx * u[a + 2] + dz * u[a];
    }
    strain[6 * point] = xx;
    strain[6 * point + 1] = yy;
    strain[6 * point + 2] = zz;
    strain[6 * point + 3] = xy;
    strain[6 * point + 4] = yz;
    strain[6 * point + 5] = zx;
  }

  /** f += Bᵀ σ dV */
  #addInternalForce(point: number): void {
    const { gradients, size, stress, force } = this;
    const volume = this.volumes[point];
    const xx = volume * stress[6 * point];
    const yy = volume * stress[6 * point + 1];
    const zz = volume * stress[6 * point + 2];
    const xy = volume * stress[6 * point + 3];
    const yz = volume * stress[6 * point + 4];
    const zx = volume * stress[6 * point + 5];
    for (let a = 0, at = size * point; a < size; a += 3, at += 3) {
      const dx = gradients[at];
      const dy = gradients[at + 1];
      const dz = gradients[at + 2];
      force[a] += xx * dx + xy * dy + zx * dz;
      force[a + 1] += xy * dx + yy * dy + yz * dz;
      force[a + 2] += zx * dx + yz * dy + zz * dz;
    }
  }
}

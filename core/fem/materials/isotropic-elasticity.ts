import type { MaterialLaw } from './law.ts';

/** Hooke's law with Lamé's constants. */
export class IsotropicElasticity implements MaterialLaw {
  readonly #lambda: number;
  readonly #mu: number;
  readonly #expansion: number;

  constructor(youngsModulus: number, poissonRatio: number, expansion: number) {
    this.#lambda = (youngsModulus * poissonRatio) / ((1 + poissonRatio) * (1 - 2 * poissonRatio));
    this.#mu = youngsModulus / (2 * (1 + poissonRatio));
    this.#expansion = expansion;
  }

  stress(strain: Float64Array, temperatureRise: number, stress: Float64Array, at: number): void {
    const thermal = this.#expansion * temperatureRise;
    const mean = this.#lambda * (strain[at] + strain[at + 1] + strain[at + 2] - 3 * thermal);
    for (let i = at; i < at + 3; i++) {
      stress[i] = mean + 2 * this.#mu * (strain[i] - thermal);
      stress[i + 3] = this.#mu * strain[i + 3];
    }
  }

  stiffnessBlock(g: Float64Array, stiffness: Float64Array, at: number, stride: number): void {
    const lambda = this.#lambda;
    const mu = this.#mu;
    const trace = g[0] + g[4] + g[8];
    for (let i = 0; i < 3; i++, at += stride) {
      stiffness[at] = lambda * g[3 * i] + mu * g[i];
      stiffness[at + 1] = lambda * g[3 * i + 1] + mu * g[3 + i];
      stiffness[at + 2] = lambda * g[3 * i + 2] + mu * g[6 + i];
      stiffness[at + i] += mu * trace;
    }
  }
}

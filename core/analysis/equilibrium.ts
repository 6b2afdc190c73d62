import type { Enforcement } from '../fem/constraints/enforcement.ts';
import type { Discretisation } from '../fem/discretisation.ts';
import type { TensorOutput } from '../fem/recovery.ts';
import type { Team } from '../linalg/threads/team.ts';
import type { StructuralState } from '../model/results.ts';
import type { StaticProblem } from './static-problem.ts';

/** The nodal vectors of a static problem, at some share of its loads. */
export class Equilibrium {
  readonly state: StructuralState;
  readonly #problem: StaticProblem;
  readonly #discretisation: Discretisation;
  readonly #enforcement: Enforcement;
  readonly #tensors: TensorOutput;
  readonly #external: Float64Array;
  readonly #temperatureRise: Float64Array;
  #share = 0;

  constructor(
    { heap }: Team,
    problem: StaticProblem,
    discretisation: Discretisation,
    enforcement: Enforcement,
    keepPointValues: boolean,
  ) {
    this.#problem = problem;
    this.#discretisation = discretisation;
    this.#enforcement = enforcement;
    this.#tensors = discretisation.createTensorOutput(keepPointValues);
    this.#external = problem.loading.force.slice();
    problem.freeMotions.removeFrom(this.#external);
    this.#temperatureRise = heap.reals(this.#external.length / 3);
    this.state = {
      displacement: heap.reals(this.#external.length),
      reaction: heap.reals(this.#external.length),
      strain: this.#tensors.strain,
      stress: this.#tensors.stress,
      pointsPerElement: this.#tensors.pointsPerElement,
      temperature: problem.thermal?.start.slice(),
      sectionOfElement: problem.structure.sectionOfElement,
    };
  }

  /** Writes b: what the prescribed displacements and the heating leave of the external force. */
  load(share: number, b: Float64Array): void {
    const { thermal, loading } = this.#problem;
    const { displacement, temperature } = this.state;
    this.#share = share;
    for (let node = 0; thermal && temperature && node < temperature.length; node++) {
      temperature[node] = thermal.start[node] + share * (thermal.end[node] - thermal.start[node]);
      this.#temperatureRise[node] = temperature[node] - thermal.stressFree[node];
    }
    for (let dof = 0; dof < displacement.length; dof++) displacement[dof] = share * loading.displacement[dof];
    this.#enforcement.complete(displacement, share);
    this.outOfBalance(b);
  }

  /** Writes the force that the present displacement leaves on the unknowns. The reaction is lost. */
  outOfBalance(b: Float64Array): void {
    const imbalance = this.#imbalance();
    for (let dof = 0; dof < imbalance.length; dof++) if (this.#enforcement.inactive[dof]) imbalance[dof] = 0;
    this.#discretisation.toRows(imbalance, b);
  }

  /** Takes the solved unknowns, and finds the whole state. */
  settle(x: Float64Array): void {
    const { displacement, reaction } = this.state;
    const solved = this.#discretisation.toNodes(x, reaction);
    for (let dof = 0; dof < solved.length; dof++)
      if (!this.#enforcement.inactive[dof]) displacement[dof] = solved[dof];
    this.#enforcement.complete(displacement, this.#share);
    this.#problem.freeMotions.removeFrom(displacement);
    const imbalance = this.#imbalance(this.#tensors);
    const { held } = this.#problem.loading;
    for (let dof = 0; dof < held.length; dof++)
      reaction[dof] = held[dof] ? this.#share * this.#external[dof] - imbalance[dof] : 0;
  }

  /** The external force less the internal one. It borrows the reaction's array. */
  #imbalance(tensors?: TensorOutput): Float64Array {
    const { displacement, reaction: force } = this.state;
    this.#discretisation.recover(displacement, this.#temperatureRise, force, tensors);
    for (let dof = 0; dof < force.length; dof++) force[dof] = this.#share * this.#external[dof] - force[dof];
    this.#enforcement.transmit(force, displacement, this.#share);
    return force;
  }
}

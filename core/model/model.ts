import type { Place } from '../support/errors.ts';
import type { Condition } from './conditions/condition.ts';
import type { Material } from './materials/material.ts';

export type AnalysisKind = 'static';

export interface Section {
  readonly type: 'SOLID' | 'SHELL' | 'BEAM' | 'INTERFACE';
  readonly elementGroup: string;
  readonly material: string;
  /** SECOPT: plane stress, plane strain or axial symmetry. */
  readonly option: number;
  /** The data row: a thickness, an area, and so on, by type. */
  readonly values: readonly number[];
  /** FORM361, where the deck names one. */
  readonly brickFormulation?: string;
  readonly place?: Place;
}

export interface Amplitude {
  readonly name: string;
  readonly time: 'step' | 'total';
  readonly value: 'relative' | 'absolute';
  readonly points: readonly { readonly time: number; readonly value: number }[];
  readonly place?: Place;
}

/** Linear constraints in compressed rows: the sum of `coefficient · u[node, dof]` over a row is its constant. */
export interface Equations {
  readonly offsets: Int32Array;
  /** Node indices. */
  readonly nodes: Int32Array;
  /** Counted from 1, as in the deck. */
  readonly dofs: Uint8Array;
  readonly coefficients: Float64Array;
  readonly constants: Float64Array;
  readonly places: readonly (Place | undefined)[];
}

/** Two surfaces, of parts whose meshes need not match, that move as one. */
export interface Tie {
  /** Surface groups. */
  readonly surfaces: readonly [string, string];
  /** How far apart they stand at most, over the diagonal of the box around them; so it has no unit. */
  readonly relativeGap?: number;
  readonly place?: Place;
}

/** The temperature of a node or a group before the first step. A later row overrides an earlier one. */
export interface InitialTemperature {
  readonly target: string;
  readonly value: number;
  readonly place?: Place;
}

export interface Step {
  /** The loads grow to their full values in this many equal increments. */
  readonly substeps: number;
  readonly duration: number;
  /** The GRPIDs that act in this step, by role; `undefined` where all do. */
  readonly active?: Readonly<Record<'BOUNDARY' | 'LOAD', readonly number[]>>;
  readonly place?: Place;
}

/** What `!SOLVER` asks for. */
export interface SolverSettings {
  /** METHOD as a name in upper case: CG, BICGSTAB, MUMPS, DIRECT, ... */
  readonly method: string;
  /** PRECOND: 1 and 2 are SSOR, 3 diagonal scaling, 5 and 22 multigrid, 10 to 12 incomplete factors. */
  readonly preconditioner: number;
  readonly maxIterations: number;
  /** The residual to reach, relative to the load. */
  readonly tolerance: number;
  /** MPCMETHOD: how `!EQUATION` is enforced. */
  readonly equationMethod?: 'penalty' | 'elimination';
  readonly place?: Place;
}

/** One line of `!OUTPUT_RES` or `!OUTPUT_VIS`. */
export interface OutputSwitch {
  /** In upper case, such as NSTRESS. */
  readonly item: string;
  readonly on: boolean;
  readonly place?: Place;
}

export interface OutputRequest {
  /** Whether `!WRITE` asks for it. */
  readonly enabled: boolean;
  /** Every so many increments; the last is always written. */
  readonly frequency: number;
  /** Changes to the default items, in the deck's order. */
  readonly switches: readonly OutputSwitch[];
}

export interface OutputSettings {
  readonly result: OutputRequest;
  readonly visual: OutputRequest;
}

/** What the user asks for, as plain data. With a mesh, it is all that an analysis needs. */
export interface Model {
  readonly analysis: AnalysisKind;
  readonly materials: readonly Material[];
  /** In the mesh file's order. */
  readonly sections: readonly Section[];
  /** In the deck's order. */
  readonly conditions: readonly Condition[];
  readonly amplitudes: readonly Amplitude[];
  /** The user's own: those that stand for the ties are made anew from the mesh. */
  readonly equations: Equations;
  readonly ties?: readonly Tie[];
  readonly initialTemperatures: readonly InitialTemperature[];
  /** `!REFTEMP`. */
  readonly referenceTemperature: number;
  /** At least one. */
  readonly steps: readonly Step[];
  readonly solver: SolverSettings;
  readonly output: OutputSettings;
}

export const NO_EQUATIONS: Equations = {
  offsets: Int32Array.of(0),
  nodes: new Int32Array(0),
  dofs: new Uint8Array(0),
  coefficients: new Float64Array(0),
  constants: new Float64Array(0),
  places: [],
};

/** A static analysis of nothing, with the settings that hold where a deck is silent. */
export const EMPTY_MODEL: Model = {
  analysis: 'static',
  materials: [],
  sections: [],
  conditions: [],
  amplitudes: [],
  equations: NO_EQUATIONS,
  initialTemperatures: [],
  referenceTemperature: 0,
  steps: [{ substeps: 1, duration: 1 }],
  solver: { method: 'CG', preconditioner: 1, maxIterations: 10_000, tolerance: 1e-8 },
  output: {
    result: { enabled: false, frequency: 1, switches: [] },
    visual: { enabled: false, frequency: 1, switches: [] },
  },
};

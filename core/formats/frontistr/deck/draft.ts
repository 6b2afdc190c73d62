import type { Condition } from '../../../model/conditions/condition.ts';
import type { Property } from '../../../model/materials/material.ts';
import type {
  Amplitude,
  InitialTemperature,
  OutputRequest,
  Section,
  SolverSettings,
  Step,
} from '../../../model/model.ts';
import type { Place } from '../../../support/errors.ts';
import type { Reporter } from '../../../support/reporter.ts';
import type { Block } from './deck.ts';

export interface MaterialDraft {
  readonly name: string;
  readonly properties: Partial<Record<string, Property>>;
  readonly place: Place;
}

/** The model while the keywords of a deck fill it in. It starts with what the mesh file gives. */
export interface ModelDraft {
  readonly reporter: Reporter;
  /** `!VERSION`. */
  version: number;
  /** The control file's own; the last is the one that a property belongs to. */
  readonly materials: MaterialDraft[];
  readonly sections: Section[];
  readonly conditions: Condition[];
  readonly amplitudes: Amplitude[];
  initialTemperatures: readonly InitialTemperature[];
  referenceTemperature: number;
  readonly steps: Step[];
  solver: SolverSettings;
  readonly output: Record<'result' | 'visual', OutputRequest>;
}

/** How one keyword of the control file is read. */
export interface Keyword {
  /** All that FrontISTR reads; any other is warned of. Absent where none is looked at. */
  readonly parameters?: readonly string[];
  readonly read: (block: Block, draft: ModelDraft) => void;
}

export type Keywords = Readonly<Record<string, Keyword>>;

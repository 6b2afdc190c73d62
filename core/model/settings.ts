// The descriptions of what a deck sets once: the analysis, its ties, its steps and its solver.
import { label } from '../support/i18n.ts';
import type { Field } from './field.ts';
import type { AnalysisKind } from './model.ts';
import { DIMENSIONLESS, LENGTH, TEMPERATURE, TIME } from './units/dimensions.ts';

const COUNT = { dimension: DIMENSIONLESS, integer: true, atLeast: 1 } as const;

export const ANALYSIS_LABELS: Readonly<Record<AnalysisKind, string>> = { static: label('Linear static') };

export const REFERENCE_TEMPERATURE: Field = {
  key: 'value',
  label: label('Reference temperature'),
  dimension: TEMPERATURE,
  fallback: 0,
};
export const INITIAL_TEMPERATURE: Field = {
  key: 'value',
  label: label('Initial temperature'),
  dimension: TEMPERATURE,
};
export const GROUP_ID: Field = { key: 'groupId', label: 'GRPID', ...COUNT };
export const OUTPUT_FREQUENCY: Field = {
  key: 'frequency',
  label: label('Increments between outputs'),
  ...COUNT,
};

export const TIE = {
  label: label('Tie'),
  target: 'surface',
  sides: [label('First surface'), label('Second surface')],
  tolerance: {
    key: 'tolerance',
    label: label('Largest gap (0 for automatic)'),
    dimension: LENGTH,
    atLeast: 0,
    fallback: 0,
  } satisfies Field,
} as const;

export const STEP_FIELDS = [
  { key: 'substeps', label: label('Increments'), ...COUNT },
  { key: 'duration', label: label('Duration'), dimension: TIME, above: 0 },
] as const satisfies readonly Field[];

/** The values of METHOD that a form offers. */
export const SOLVER_METHODS = {
  iterative: ['CG', 'BICGSTAB', 'GMRES', 'GPBICG'],
  direct: ['MUMPS', 'DIRECT', 'DIRECTMKL'],
} as const;

export function isDirectMethod(method: string): boolean {
  return /DIRECT|MUMPS|MKL/.test(method);
}

/** Those of the iterative methods. */
export const SOLVER_FIELDS = [
  {
    key: 'preconditioner',
    label: label('Preconditioner'),
    ...COUNT,
    choices: [
      { value: 1, label: 'SSOR' },
      { value: 3, label: label('Diagonal scaling') },
      { value: 5, label: 'AMG' },
      { value: 10, label: 'ILU(0)' },
      { value: 11, label: 'ILU(1)' },
      { value: 12, label: 'ILU(2)' },
    ],
  },
  { key: 'maxIterations', label: label('Most iterations'), ...COUNT },
  { key: 'tolerance', label: label('Residual to reach'), dimension: DIMENSIONLESS, above: 0, below: 1 },
] as const satisfies readonly Field[];

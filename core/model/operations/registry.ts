import { label, t } from '../../support/i18n.ts';
import type { Field, Values } from '../field.ts';
import { type Dimension, DIMENSIONLESS, LENGTH } from '../units/dimensions.ts';

export type OperationKind = 'join' | 'scale' | 'rotate' | 'move' | 'merge' | 'order' | 'repair';

/** Something that can be done to a mesh, as a form or a command line needs to know it. */
export interface OperationDescription {
  readonly kind: OperationKind;
  readonly label: string;
  readonly fields: readonly Field[];
  /** The keys of fields that may be left empty, for a value that suits the mesh. */
  readonly optional?: readonly string[];
  readonly needsSecondMesh?: boolean;
  /** Why values that are each within their limits cannot stand together, if they cannot. */
  readonly fault?: (values: Values) => string | undefined;
}

function vector(stem: string, labels: readonly string[], dimension: Dimension, fallback: number): Field[] {
  return labels.map((text, axis) => ({ key: stem + 'XYZ'[axis], label: text, dimension, fallback }));
}

export const OPERATIONS: readonly OperationDescription[] = [
  { kind: 'join', label: label('Join another mesh'), fields: [], needsSecondMesh: true },
  {
    kind: 'scale',
    label: label('Scale or mirror'),
    fields: vector('factor', [label('Factor X'), label('Factor Y'), label('Factor Z')], DIMENSIONLESS, 1),
    fault: ({ factorX, factorY, factorZ }) =>
      [factorX, factorY, factorZ].includes(0) ? t`a scale factor of zero would flatten the mesh` : undefined,
  },
  {
    kind: 'rotate',
    label: label('Rotate'),
    fields: [
      { key: 'degrees', label: label('Angle in degrees'), dimension: DIMENSIONLESS },
      ...vector('axis', [label('Axis X'), label('Axis Y'), label('Axis Z')], DIMENSIONLESS, 0),
      ...vector(
        'point',
        [label('Point on the axis, X'), label('Point on the axis, Y'), label('Point on the axis, Z')],
        LENGTH,
        0,
      ),
    ],
    fault: ({ axisX, axisY, axisZ }) =>
      Math.hypot(axisX, axisY, axisZ) === 0 ? t`the direction of the axis of rotation is zero` : undefined,
  },
  {
    kind: 'move',
    label: label('Move'),
    fields: vector('offset', [label('Along X'), label('Along Y'), label('Along Z')], LENGTH, 0),
  },
  {
    kind: 'merge',
    label: label('Merge coincident nodes'),
    fields: [{ key: 'tolerance', label: label('Tolerance'), dimension: LENGTH, atLeast: 0 }],
    optional: ['tolerance'],
  },
  { kind: 'repair', label: label('Repair orientation'), fields: [] },
  {
    kind: 'order',
    label: label('Change the order'),
    fields: [
      { key: 'order', label: label('Order'), dimension: DIMENSIONLESS, integer: true, atLeast: 1, atMost: 2 },
    ],
  },
];

export function describeOperation(kind: OperationKind): OperationDescription {
  const description = OPERATIONS.find((entry) => entry.kind === kind);
  if (!description) throw new RangeError(`no operation of kind ${kind}`);
  return description;
}

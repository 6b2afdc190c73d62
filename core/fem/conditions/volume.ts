import { MAX_ELEMENT_NODES } from '../../mesh/element-types.ts';
import { elementsOf } from '../../mesh/groups.ts';
import { gather, shapeOf } from '../../mesh/mesh.ts';
import { standardMapping } from '../../mesh/shapes/mapping.ts';
import type { Condition } from '../../model/conditions/condition.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { constantOf } from '../materials/registry.ts';
import { type ApplyCondition, type LoadingContext, warnIfEmpty } from './loading.ts';

/** Writes the load at a position, for each unit of volume or of mass. */
type LoadField = (position: Float64Array, load: Float64Array) => void;

const x = new Float64Array(3 * MAX_ELEMENT_NODES);
const position = new Float64Array(3);
const load = new Float64Array(3);

function densityOf(element: number, condition: Condition, { structure }: LoadingContext): number {
  const material = structure.materials[structure.sectionOfElement[element]];
  const density = constantOf(material, 'density');
  if (density !== undefined) return density;
  throw new UserError(
    t`this load acts on mass, but material ${material.name} has no density`,
    condition.place,
  );
}

/** f = ∫ N b dV */
function integrate(
  condition: Condition,
  context: LoadingContext,
  per: 'volume' | 'mass',
  field: LoadField,
): void {
  const { mesh } = context.structure;
  const { offsets, items } = mesh.elementNodes;
  const elements = elementsOf(mesh, condition.target, condition.place);
  warnIfEmpty(elements, condition, context);
  for (const element of elements) {
    const density = per === 'mass' ? densityOf(element, condition, context) : 1;
    const mapping = standardMapping(shapeOf(mesh, element));
    gather(mesh, element, mesh.coordinates, 3, x);
    for (let point = 0; point < mapping.pointCount; point++) {
      const amount = density * mapping.weights[point] * mapping.map(point, x);
      for (let i = 0; i < 3; i++) position[i] = mapping.interpolate(point, x, 3, i);
      field(position, load);
      for (let a = 0; a < mapping.shape.nodeCount; a++) {
        const first = 3 * items[offsets[element] + a];
        for (let i = 0; i < 3; i++)
          context.loading.force[first + i] += amount * mapping.values[point][a] * load[i];
      }
    }
  }
}

function uniform(magnitude: number, direction: readonly number[]): LoadField {
  const vector = direction.map((component) => (magnitude * component) / Math.hypot(...direction));
  return (_, result) => result.set(vector);
}

export const applyBodyForce: ApplyCondition = (condition, context) => {
  const direction = ['BX', 'BY', 'BZ'].map((tag) => (tag === condition.tag ? 1 : 0));
  integrate(condition, context, 'volume', uniform(condition.values.value, direction));
};

export const applyGravity: ApplyCondition = (condition, context) => {
  const { value, directionX, directionY, directionZ } = condition.values;
  integrate(condition, context, 'mass', uniform(value, [directionX, directionY, directionZ]));
};

export const applyCentrifugal: ApplyCondition = (condition, context) => {
  const { value: speed, pointX, pointY, pointZ, axisX, axisY, axisZ } = condition.values;
  const origin = [pointX, pointY, pointZ];
  const axis = [axisX, axisY, axisZ].map((component) => component / Math.hypot(axisX, axisY, axisZ));
  if (speed < 0) {
    context.warn(
      condition,
      'inward',
      t`a negative angular velocity pulls toward the axis, as in FrontISTR; to spin the other way, reverse the axis`,
    );
  }
  integrate(condition, context, 'mass', (at, result) => {
    let along = 0;
    for (let i = 0; i < 3; i++) along += (at[i] - origin[i]) * axis[i];
    for (let i = 0; i < 3; i++) result[i] = speed * Math.abs(speed) * (at[i] - origin[i] - along * axis[i]);
  });
};

import { defineTask } from '../linalg/threads/task.ts';
import { MAX_ELEMENT_NODES } from '../mesh/element-types.ts';
import { gather } from '../mesh/mesh.ts';
import type { TensorField } from '../model/results.ts';
import { ElementLoop, type SharedStructure } from './element-loop.ts';
import type { StructuralElement } from './elements/element.ts';
import { extrapolationOf } from './elements/extrapolation.ts';

/** Where strain and stress go. All start at zero. */
export interface TensorOutput {
  readonly strain: TensorField;
  readonly stress: TensorField;
  readonly pointsPerElement: number;
  /** The number of elements at each node, whose values it averages with equal weights. */
  readonly elementsAtNode: Int32Array;
}

export interface Recovery {
  readonly structure: SharedStructure;
  readonly displacement: Float64Array;
  readonly temperatureRise: Float64Array;
  /** The internal force is added to this. */
  readonly force: Float64Array;
  readonly tensors?: TensorOutput;
}

function isZero(values: Float64Array, count: number): boolean {
  for (let k = 0; k < count; k++) if (values[k] !== 0) return false;
  return true;
}

/** Stores an element's plain mean and, if they are kept, the values at its points. */
function storeInElement(
  field: TensorField,
  element: number,
  values: Float64Array,
  pointsPerElement: number,
): void {
  const points = values.length / 6;
  for (let k = 0; k < values.length; k++) field.elemental[6 * element + (k % 6)] += values[k] / points;
  field.atPoints?.set(values, 6 * pointsPerElement * element);
}

function addAtNode(output: TensorOutput, formulation: StructuralElement, local: number, node: number): void {
  const { points, weights } = extrapolationOf(formulation.shape);
  const share = 1 / output.elementsAtNode[node];
  for (let component = 0; component < 6; component++) {
    let strain = 0;
    let stress = 0;
    for (let k = 0; k < points.length; k++) {
      const weight = weights[local * points.length + k];
      strain += weight * formulation.strain[6 * points[k] + component];
      stress += weight * formulation.stress[6 * points[k] + component];
    }
    output.strain.nodal[6 * node + component] += share * strain;
    output.stress.nodal[6 * node + component] += share * stress;
  }
}

/** Finds the internal force of a displaced and heated structure and, if asked, its strain and stress. */
export const recoverState = defineTask<Recovery>('recovery', (data, thread) => {
  const { structure, force, tensors } = data;
  const { offsets, items: nodes } = structure.mesh.elementNodes;
  const loop = new ElementLoop(structure, thread);
  const displacement = new Float64Array(3 * MAX_ELEMENT_NODES);
  const temperatureRise = new Float64Array(MAX_ELEMENT_NODES);

  const recoverElement = (element: number): void => {
    const first = offsets[element];
    const count = offsets[element + 1] - first;
    gather(structure.mesh, element, data.displacement, 3, displacement);
    gather(structure.mesh, element, data.temperatureRise, 1, temperatureRise);
    if (isZero(displacement, 3 * count) && isZero(temperatureRise, count)) return;
    const formulation = loop.bind(element);
    formulation.respond(displacement, temperatureRise);
    for (let a = 0; a < count; a++) {
      const node = nodes[first + a];
      if (!loop.owns(node)) continue;
      for (let i = 0; i < 3; i++) force[3 * node + i] += formulation.force[3 * a + i];
      if (tensors) addAtNode(tensors, formulation, a, node);
    }
    if (tensors && loop.owns(nodes[first])) {
      storeInElement(tensors.strain, element, formulation.strain, tensors.pointsPerElement);
      storeInElement(tensors.stress, element, formulation.stress, tensors.pointsPerElement);
    }
  };
  return () => loop.forEach(recoverElement);
});

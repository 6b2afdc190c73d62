// Invariants of fields of symmetric tensors, six components each: xx, yy, zz, xy, yz, zx.
import { diagonalise } from '../../linalg/dense/symmetric-eigen.ts';

export function misesStress(stress: Float64Array): Float64Array {
  const mises = new Float64Array(stress.length / 6);
  for (let k = 0, at = 0; k < mises.length; k++, at += 6) {
    const normal =
      (stress[at] - stress[at + 1]) ** 2 +
      (stress[at + 1] - stress[at + 2]) ** 2 +
      (stress[at + 2] - stress[at]) ** 2;
    const shear = stress[at + 3] ** 2 + stress[at + 4] ** 2 + stress[at + 5] ** 2;
    mises[k] = Math.sqrt(normal / 2 + 3 * shear);
  }
  return mises;
}

/** What turns a stored shear component into the tensor's: strains are stored as engineering strains. */
export const SHEAR_FACTOR = { stress: 1, strain: 0.5 } as const;

const matrix = new Float64Array(9);
const axes = new Float64Array(9);
const order = new Uint8Array(3);

function sortPair(first: number): void {
  const upper = order[first];
  if (matrix[4 * upper] >= matrix[4 * order[first + 1]]) return;
  order[first] = order[first + 1];
  order[first + 1] = upper;
}

/** Leaves the principal values on the diagonal of `matrix`, and their places, largest first, in `order`. */
function decompose(tensors: Float64Array, index: number, shearFactor: number): void {
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    matrix[4 * i] = tensors[6 * index + i];
    matrix[3 * i + j] = matrix[3 * j + i] = shearFactor * tensors[6 * index + 3 + i];
    order[i] = i;
  }
  diagonalise(matrix, 3, axes);
  sortPair(0);
  sortPair(1);
  sortPair(0);
}

/** Three for each tensor, largest first. */
export function principalValues(tensors: Float64Array, shearFactor: number): Float64Array {
  const values = new Float64Array(tensors.length / 2);
  for (let index = 0; 6 * index < tensors.length; index++) {
    decompose(tensors, index, shearFactor);
    for (let rank = 0; rank < 3; rank++) values[3 * index + rank] = matrix[4 * order[rank]];
  }
  return values;
}

/** A vector field for each principal value, largest first: its unit direction times the value. */
export function principalVectors(tensors: Float64Array, shearFactor: number): Float64Array[] {
  const vectors = [0, 1, 2].map(() => new Float64Array(tensors.length / 2));
  for (let index = 0; 6 * index < tensors.length; index++) {
    decompose(tensors, index, shearFactor);
    for (let rank = 0; rank < 3; rank++) {
      const k = order[rank];
      for (let axis = 0; axis < 3; axis++)
        vectors[rank][3 * index + axis] = matrix[4 * k] * axes[3 * k + axis];
    }
  }
  return vectors;
}

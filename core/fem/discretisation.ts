import { levelOrder } from '../linalg/orderings/level-order.ts';
import { graphOfCliques } from '../linalg/sparse/graph.ts';
import { createMatrix, type SymmetricMatrix } from '../linalg/sparse/symmetric-matrix.ts';
import type { Team } from '../linalg/threads/team.ts';
import { elementCount, nodeCount, shapeOf } from '../mesh/mesh.ts';
import { standardMapping } from '../mesh/shapes/mapping.ts';
import type { TensorField } from '../model/results.ts';
import { concatenateLists, inversePermutation, type Lists } from '../support/arrays.ts';
import { assembleStiffness } from './assembly.ts';
import { type SharedStructure, shareStructure } from './element-loop.ts';
import { recoverState, type TensorOutput } from './recovery.ts';
import type { Structure } from './structure.ts';

/**
 * A structure's equations on a team of threads. Nodal vectors are in the mesh's order; the matrix and the vectors
 * that go with it are in an order that suits the cache.
 */
export class Discretisation {
  readonly structure: Structure;
  readonly matrix: SymmetricMatrix;
  readonly nodeOfRow: Int32Array;
  readonly rowOfNode: Int32Array;
  readonly #team: Team;
  readonly #shared: SharedStructure;

  /** The matrix also gets room to couple the nodes of each list in `coupled`. */
  constructor(team: Team, structure: Structure, coupled?: Lists) {
    const { elementNodes } = structure.mesh;
    const graph = graphOfCliques(
      coupled ? concatenateLists(elementNodes, coupled) : elementNodes,
      nodeCount(structure.mesh),
    );
    this.structure = structure;
    this.nodeOfRow = levelOrder(graph);
    this.rowOfNode = inversePermutation(this.nodeOfRow);
    this.matrix = createMatrix(team.heap, graph, this.nodeOfRow, 3);
    this.#team = team;
    this.#shared = shareStructure(team, structure, this.rowOfNode, this.matrix.pattern.offsets);
  }

  /** Adds the stiffness to the matrix. */
  assemble(): void {
    this.#team.run(assembleStiffness, { structure: this.#shared, matrix: this.matrix });
  }

  /** Writes the internal force, and the tensors if they are given. All arrays are in the heap. */
  recover(
    displacement: Float64Array,
    temperatureRise: Float64Array,
    force: Float64Array,
    tensors?: TensorOutput,
  ): void {
    force.fill(0);
    for (const field of tensors ? [tensors.strain, tensors.stress] : []) {
      for (const values of [field.nodal, field.elemental, field.atPoints]) values?.fill(0);
    }
    this.#team.run(recoverState, { structure: this.#shared, displacement, temperatureRise, force, tensors });
  }

  createTensorOutput(keepPointValues: boolean): TensorOutput {
    const { heap } = this.#team;
    const { mesh } = this.structure;
    let pointsPerElement = 0;
    for (let element = 0; element < elementCount(mesh); element++) {
      pointsPerElement = Math.max(pointsPerElement, standardMapping(shapeOf(mesh, element)).pointCount);
    }
    const elementsAtNode = heap.integers(nodeCount(mesh));
    for (const node of mesh.elementNodes.items) elementsAtNode[node]++;
    const field = (): TensorField => ({
      nodal: heap.reals(6 * nodeCount(mesh)),
      elemental: heap.reals(6 * elementCount(mesh)),
      atPoints: keepPointValues ? heap.reals(6 * pointsPerElement * elementCount(mesh)) : undefined,
    });
    return { strain: field(), stress: field(), pointsPerElement, elementsAtNode };
  }

  /** Copies a nodal vector into the matrix's order. */
  toRows<Values extends Float64Array | Uint8Array>(nodal: Values, rows: Values): Values {
    return permuteBlocks(nodal, this.nodeOfRow, this.matrix.blockSize, rows);
  }

  toNodes(rows: Float64Array, nodal: Float64Array): Float64Array {
    return permuteBlocks(rows, this.rowOfNode, this.matrix.blockSize, nodal);
  }
}

function permuteBlocks<Values extends Float64Array | Uint8Array>(
  source: Values,
  from: Int32Array,
  n: number,
  target: Values,
): Values {
  for (let k = 0; k < from.length; k++) {
    for (let i = 0; i < n; i++) target[n * k + i] = source[n * from[k] + i];
  }
  return target;
}

import { type BlockMatrix, BlockMatrixBuilder, transpose } from '../../linalg/sparse/block-matrix.ts';
import { galerkinProduct } from '../../linalg/sparse/galerkin.ts';
import {
  decouple,
  diagonalEntry,
  findBlock,
  freeMatrix,
  type SymmetricMatrix,
  unknownCount,
} from '../../linalg/sparse/symmetric-matrix.ts';
import type { Team } from '../../linalg/threads/team.ts';
import type { Equations } from '../../model/model.ts';
import type { Discretisation } from '../discretisation.ts';
import type { DependentDof } from './dependent-dofs.ts';

/** The stiffness matrix with supports and equations in it, and the same for nodal vectors. */
export interface Enforcement {
  readonly matrix: SymmetricMatrix;
  /** 1 for each degree of freedom that is not solved for. */
  readonly inactive: Uint8Array;
  /** From the unknowns that are solved for to all, in the matrix's order, where some follow others. */
  readonly expansion?: BlockMatrix;
  /** Gives the dependent degrees of freedom their values, at this share of the equations' constants. */
  complete(displacement: Float64Array, share: number): void;
  /** Adds to the out-of-balance force what the equations carry from node to node. */
  transmit(imbalance: Float64Array, displacement: Float64Array, share: number): void;
}

/** FrontISTR's default: the penalty over the largest diagonal entry. */
const PENALTY_FACTOR = 1e4;

function expansionMatrix(
  team: Team,
  { nodeOfRow, rowOfNode }: Discretisation,
  known: Uint8Array,
  dependents: readonly DependentDof[],
): BlockMatrix {
  const byDof = new Map(dependents.map((dependent) => [dependent.dof, dependent]));
  const builder = new BlockMatrixBuilder(3, 3, nodeOfRow.length);
  nodeOfRow.forEach((node, row) => {
    for (let i = 0; i < 3; i++) {
      const dependent = byDof.get(3 * node + i);
      if (!dependent && !known[3 * node + i]) builder.add(row, i, i, 1);
      dependent?.masters.forEach((master, k) => {
        if (!known[master])
          builder.add(rowOfNode[Math.floor(master / 3)], i, master % 3, dependent.coefficients[k]);
      });
    }
    builder.endRow();
  });
  return builder.build(team.heap);
}

/** With u = T û + g, solves Tᵀ K T û = Tᵀ (f - K g). Where there are equations, the assembled matrix is freed. */
export function enforceByElimination(
  team: Team,
  discretisation: Discretisation,
  known: Uint8Array,
  dependents: readonly DependentDof[],
): Enforcement {
  const inactive = known.slice();
  for (const { dof } of dependents) inactive[dof] = 1;
  let { matrix } = discretisation;
  const expansion =
    dependents.length > 0 ? expansionMatrix(team, discretisation, known, dependents) : undefined;
  if (expansion) {
    const transposed = transpose(team.heap, expansion);
    const reduced = galerkinProduct(team, transposed, matrix, expansion);
    // An inactive unknown keeps its diagonal entry, so that its node's block stays to scale in any units.
    discretisation.toRows(inactive, inactive.slice()).forEach((isInactive, unknown) => {
      const block = reduced.pattern.offsets[Math.floor(unknown / 3)];
      if (isInactive) reduced.values[9 * block + 4 * (unknown % 3)] = diagonalEntry(matrix, unknown) || 1;
    });
    for (const done of [transposed, matrix]) freeMatrix(team.heap, done);
    matrix = reduced;
  } else {
    decouple(matrix, discretisation.toRows(known, known.slice()));
  }
  return {
    matrix,
    inactive,
    expansion,
    complete: (displacement, share) => {
      for (const { dof, masters, coefficients, constant } of dependents) {
        displacement[dof] = masters.reduce(
          (sum, master, k) => sum + coefficients[k] * displacement[master],
          share * constant,
        );
      }
    },
    transmit: (imbalance) => {
      for (const { dof, masters, coefficients } of dependents) {
        masters.forEach((master, k) => (imbalance[master] += coefficients[k] * imbalance[dof]));
      }
    },
  };
}

/** Makes each equation a stiff spring. The discretisation must have been made with the equations' nodes coupled. */
export function enforceByPenalty(
  discretisation: Discretisation,
  known: Uint8Array,
  equations: Equations,
): Enforcement {
  const { matrix, rowOfNode } = discretisation;
  const { offsets, nodes, dofs, coefficients, constants } = equations;
  let stiffest = 0;
  for (let unknown = 0; unknown < unknownCount(matrix); unknown++)
    stiffest = Math.max(stiffest, diagonalEntry(matrix, unknown));
  const penalties = constants.map((_, equation) => {
    const own = coefficients.subarray(offsets[equation], offsets[equation + 1]);
    return (PENALTY_FACTOR * stiffest) / (own.reduce((most, value) => Math.max(most, value * value), 0) || 1);
  });
  penalties.forEach((penalty, equation) => {
    for (let a = offsets[equation]; a < offsets[equation + 1]; a++) {
      for (let b = offsets[equation]; b < offsets[equation + 1]; b++) {
        if (rowOfNode[nodes[b]] < rowOfNode[nodes[a]]) continue;
        const block = findBlock(matrix.pattern, rowOfNode[nodes[a]], rowOfNode[nodes[b]]);
        matrix.values[9 * block + 3 * (dofs[a] - 1) + dofs[b] - 1] +=
          penalty * coefficients[a] * coefficients[b];
      }
    }
  });
  decouple(matrix, discretisation.toRows(known, known.slice()));
  return {
    matrix,
    inactive: known,
    complete: () => {},
    transmit: (imbalance, displacement, share) =>
      penalties.forEach((penalty, equation) => {
        let gap = -share * constants[equation];
        for (let k = offsets[equation]; k < offsets[equation + 1]; k++)
          gap += coefficients[k] * displacement[3 * nodes[k] + dofs[k] - 1];
        for (let k = offsets[equation]; k < offsets[equation + 1]; k++)
          imbalance[3 * nodes[k] + dofs[k] - 1] -= penalty * coefficients[k] * gap;
      }),
  };
}

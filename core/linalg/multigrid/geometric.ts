import { sequence } from '../../support/arrays.ts';
import { type BlockMatrix, BlockMatrixBuilder } from '../sparse/block-matrix.ts';
import { multiply } from '../sparse/multiply.ts';
import { freeMatrix } from '../sparse/symmetric-matrix.ts';
import type { Heap } from '../threads/heap.ts';
import type { Team } from '../threads/team.ts';
import type { Coarsening, NodeInterpolation, Space } from './space.ts';

/** Where a followed node is interpolated from a follower in turn, each round leaves a fraction of the gap. */
const CHAIN_ROUNDS = 3;

/** Picks some block rows, and of them the unknowns that are not `dropped`. */
function selection(
  heap: Heap,
  n: number,
  rows: Int32Array,
  columnCount: number,
  dropped?: Uint8Array,
): BlockMatrix {
  const builder = new BlockMatrixBuilder(n, n, columnCount);
  rows.forEach((row, k) => {
    for (let i = 0; i < n; i++) if (!dropped?.[n * k + i]) builder.add(row, i, i, 1);
    builder.endRow();
  });
  return builder.build(heap);
}

/** The interpolation on unknowns, zero in the inactive rows and in the `dropped` columns. */
function interpolationMatrix(
  heap: Heap,
  fine: Space,
  nodes: Int32Array,
  { parents, weights }: NodeInterpolation,
  coarseRowOf: Int32Array,
  coarseRows: number,
  dropped?: Uint8Array,
): BlockMatrix {
  const n = fine.inactive.length / nodes.length;
  const offsets = heap.integers(nodes.length + 1);
  nodes.forEach(
    (node, row) => (offsets[row + 1] = offsets[row] + parents.offsets[node + 1] - parents.offsets[node]),
  );
  const items = heap.integers(offsets[nodes.length]);
  const values = heap.reals(items.length * n * n);
  nodes.forEach((node, row) => {
    for (let k = parents.offsets[node], slot = offsets[row]; k < parents.offsets[node + 1]; k++, slot++) {
      const column = (items[slot] = coarseRowOf[parents.items[k]]);
      for (let i = 0; i < n; i++) {
        if (!fine.inactive[n * row + i] && !dropped?.[n * column + i])
          values[(slot * n + i) * n + i] = weights[k];
      }
    }
  });
  return { blockHeight: n, blockWidth: n, columnCount: coarseRows, pattern: { offsets, items }, values };
}

/**
 * A coarse unknown that follows others takes the value that its fine twin would have. So a tie needs no equations
 * of its own on the coarse levels, and a smooth field crosses it on each.
 */
function coarseExpansion(
  team: Team,
  expansion: BlockMatrix,
  interpolation: BlockMatrix,
  twins: Int32Array,
  inactive: Uint8Array,
): BlockMatrix {
  const { heap } = team;
  const n = expansion.blockHeight;
  const injection = selection(heap, n, twins, expansion.columnCount);
  const once = multiply(team, injection, expansion, interpolation);
  const active = selection(heap, n, sequence(twins.length), twins.length, inactive);
  const repeated = multiply(team, ...new Array<BlockMatrix>(CHAIN_ROUNDS).fill(once), active);
  const result = withoutZeroBlocks(heap, repeated);
  for (const matrix of [injection, once, active, repeated]) freeMatrix(heap, matrix);
  return result;
}

function withoutZeroBlocks(
  heap: Heap,
  { blockHeight: n, columnCount, pattern, values }: BlockMatrix,
): BlockMatrix {
  const builder = new BlockMatrixBuilder(n, n, columnCount);
  for (let row = 0; row + 1 < pattern.offsets.length; row++) {
    for (let k = pattern.offsets[row] * n * n; k < pattern.offsets[row + 1] * n * n; k++) {
      if (values[k] !== 0)
        builder.add(pattern.items[Math.floor(k / (n * n))], Math.floor(k / n) % n, k % n, values[k]);
    }
    builder.endRow();
  }
  return builder.build(heap);
}

function pickRows<Values extends Uint8Array | Float64Array>(
  source: Values,
  rows: Int32Array,
  width: number,
): Values {
  const picked = source.slice(0, rows.length * width) as Values;
  rows.forEach((row, k) => {
    for (let i = 0; i < width; i++) picked[k * width + i] = source[row * width + i];
  });
  return picked;
}

/** Goes down the space's first interpolation. The coarse nodes keep the order of their fine twins. */
export function coarsenGeometrically(team: Team, fine: Space, nodes: Int32Array): Coarsening {
  const [interpolation, ...interpolations] = fine.interpolations;
  const { parents } = interpolation;
  const n = fine.inactive.length / nodes.length;
  const twins = sequence(nodes.length).filter(
    (row) => parents.items[parents.offsets[nodes[row]]] === nodes[row],
  );
  const coarseRowOf = new Int32Array(parents.offsets.length - 1);
  twins.forEach((row, coarseRow) => (coarseRowOf[nodes[row]] = coarseRow));
  const space: Space = {
    inactive: pickRows(fine.inactive, twins, n),
    modes: pickRows(fine.modes, twins, n * fine.modeCount),
    modeCount: fine.modeCount,
    nodes: twins.map((row) => nodes[row]),
    interpolations,
  };
  const dropped = fine.expansion ? undefined : space.inactive;
  const plain = interpolationMatrix(
    team.heap,
    fine,
    nodes,
    interpolation,
    coarseRowOf,
    twins.length,
    dropped,
  );
  if (!fine.expansion) return { prolongation: plain, space };

  const expansion = coarseExpansion(team, fine.expansion, plain, twins, space.inactive);
  const product = multiply(team, plain, expansion);
  const prolongation = withoutZeroBlocks(team.heap, product);
  for (const matrix of [plain, product]) freeMatrix(team.heap, matrix);
  return { prolongation, space: { ...space, expansion } };
}

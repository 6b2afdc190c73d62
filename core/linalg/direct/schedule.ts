import { groupByKey, listAt, type Lists } from '../../support/arrays.ts';
import { factorEntries, type FrontTree, frontWork, pivotCount, triangle, updateSize } from './front-tree.ts';

/** Who factorises each front, and where it lies. All is fixed beforehand, so the threads never allocate. */
export interface Schedule {
  /** The fronts of each thread, then those at the top of the tree that all work on together. */
  readonly lanes: Lists;
  /** Where each front's columns start in the factor; the last entry is the factor's length. */
  readonly factorOffsets: Float64Array;
  /** Where each front's update matrix starts on the stack. */
  readonly updateOffsets: Float64Array;
  readonly stackLength: number;
  /** The largest order of a front, in each lane. */
  readonly largestFronts: readonly number[];
  /** Multiplications in all. */
  readonly work: number;
}

const IMBALANCE = 1.03;
const MAX_SUBTREES = 512;

/** Gives each subtree, heaviest first, to the thread with the least work. */
function distribute(
  subtrees: readonly number[],
  work: Float64Array,
  threads: number,
): { owners: number[]; balanced: boolean } {
  const loads = new Array<number>(threads).fill(0);
  const owners = subtrees.map((root) => {
    const owner = loads.indexOf(Math.min(...loads));
    loads[owner] += work[root];
    return owner;
  });
  return { owners, balanced: Math.max(...loads) <= (IMBALANCE * loads.reduce((a, b) => a + b)) / threads };
}

/** Splits the heaviest subtree until the subtrees share out evenly (Geist and Ng). Returns each front's lane. */
function assignLanes(tree: FrontTree, subtreeWork: Float64Array, threads: number): Int32Array {
  const fronts = tree.parents.length;
  const subtrees = [...listAt(tree.children, fronts)];
  for (;;) {
    subtrees.sort((a, b) => subtreeWork[b] - subtreeWork[a]);
    const { owners, balanced } = distribute(subtrees, subtreeWork, threads);
    if (!balanced && subtrees.length < MAX_SUBTREES) {
      for (const child of listAt(tree.children, subtrees.splice(0, 1)[0])) subtrees.push(child);
      continue;
    }
    const lanes = new Int32Array(fronts).fill(threads);
    subtrees.forEach((root, k) => (lanes[root] = owners[k]));
    for (let front = fronts - 1; front >= 0; front--) {
      const parent = tree.parents[front];
      if (parent >= 0 && lanes[parent] < threads) lanes[front] = lanes[parent];
    }
    return lanes;
  }
}

/**
 * Each lane has two stacks that grow toward each other, for fronts at even and at odd depth. A front is thus built
 * on one while its children leave the other, and nothing is ever moved. Returns the length of all lanes' stacks.
 */
function placeUpdates(tree: FrontTree, laneOf: Int32Array, lanes: Lists, offsets: Float64Array): number {
  const sideOf = new Uint8Array(laneOf.length);
  for (let front = laneOf.length - 1; front >= 0; front--) {
    if (tree.parents[front] >= 0) sideOf[front] = 1 - sideOf[tree.parents[front]];
  }
  const length = (front: number): number => triangle(updateSize(tree, front));
  let base = 0;
  for (let lane = 0; lane + 1 < lanes.offsets.length; lane++) {
    const heights = [0, 0];
    let peak = 0;
    for (const front of listAt(lanes, lane)) {
      offsets[front] = heights[sideOf[front]];
      heights[sideOf[front]] += length(front);
      peak = Math.max(peak, heights[0] + heights[1]);
      for (const child of listAt(tree.children, front)) {
        if (laneOf[child] === lane) heights[sideOf[child]] -= length(child);
      }
    }
    for (const front of listAt(lanes, lane)) {
      offsets[front] = base + (sideOf[front] === 0 ? offsets[front] : peak - offsets[front] - length(front));
    }
    base += peak;
  }
  return base;
}

export function scheduleFronts(tree: FrontTree, threads: number): Schedule {
  const fronts = tree.parents.length;
  const subtreeWork = new Float64Array(fronts);
  const factorOffsets = new Float64Array(fronts + 1);
  let work = 0;
  tree.parents.forEach((parent, front) => {
    factorOffsets[front + 1] = factorOffsets[front] + factorEntries(tree, front);
    subtreeWork[front] += frontWork(tree, front);
    if (parent >= 0) subtreeWork[parent] += subtreeWork[front];
    else work += subtreeWork[front];
  });
  const laneOf = assignLanes(tree, subtreeWork, threads);
  const lanes = groupByKey(laneOf, threads + 1);
  const largestFronts = new Array<number>(threads + 1).fill(0);
  laneOf.forEach((lane, front) => {
    largestFronts[lane] = Math.max(largestFronts[lane], pivotCount(tree, front) + updateSize(tree, front));
  });
  const updateOffsets = new Float64Array(fronts);
  const stackLength = placeUpdates(tree, laneOf, lanes, updateOffsets);
  return { lanes, factorOffsets, updateOffsets, stackLength, largestFronts, work };
}

/** The memory that the factorisation takes. */
export function factorisationBytes({ factorOffsets, stackLength }: Schedule): number {
  return 8 * (factorOffsets[factorOffsets.length - 1] + stackLength);
}

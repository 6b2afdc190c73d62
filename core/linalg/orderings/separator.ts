import { vertexCount } from '../sparse/graph.ts';
import { coarsen, type WeightedGraph } from './coarsening.ts';
import { GainQueue } from './gain-queue.ts';

/** A vertex is on side 0, on side 1, or in the separator. */
export const SEPARATOR = 2;

const COARSEST = 60;
/** The heavier side may hold this share of the weight: a smaller separator is worth some imbalance. */
const MAX_SHARE = 0.6;
const MAX_PASSES = 20;

/** Finds small vertex separators by the multilevel method, in graphs up to a given size. */
export class SeparatorFinder {
  readonly #random: () => number;
  readonly #queue: GainQueue;
  /** The vertices whose side changed in a pass, in order; each can change twice. */
  readonly #changes: Int32Array;
  readonly #weights = new Int32Array(3);

  constructor(capacity: number, random: () => number) {
    this.#random = random;
    this.#queue = new GainQueue(capacity);
    this.#changes = new Int32Array(2 * capacity);
  }

  /** The side of each vertex. A large graph gets several tries, since its separator decides most of the fill. */
  find(graph: WeightedGraph): Uint8Array {
    const size = vertexCount(graph);
    const total = graph.vertexWeights.reduce((sum, weight) => sum + weight, 0);
    const maxWeight = Math.ceil((1.5 * total) / COARSEST);
    const fromSeeds = (coarsest: WeightedGraph): Uint8Array =>
      this.#bestOf(size > COARSEST ? 4 : 2, () => this.#refine(coarsest, this.#growRegion(coarsest, total)));
    if (size < 1000) return this.#multilevel(graph, COARSEST, maxWeight, fromSeeds);
    return this.#multilevel(graph, Math.max(1000, size / 16), maxWeight, (middle) =>
      this.#bestOf(4, () => this.#multilevel(middle, COARSEST, maxWeight, fromSeeds)),
    );
  }

  #multilevel(
    graph: WeightedGraph,
    coarsest: number,
    maxWeight: number,
    solve: (graph: WeightedGraph) => Uint8Array,
  ): Uint8Array {
    if (vertexCount(graph) <= coarsest) return solve(graph);
    const { coarse, coarseOf } = coarsen(graph, maxWeight, this.#random);
    if (vertexCount(coarse) > 0.9 * vertexCount(graph)) return solve(graph);
    const coarseSides = this.#multilevel(coarse, coarsest, maxWeight, solve);
    const sides = new Uint8Array(coarseOf.length);
    for (let vertex = 0; vertex < sides.length; vertex++) sides[vertex] = coarseSides[coarseOf[vertex]];
    return this.#refine(graph, sides);
  }

  #bestOf(tries: number, attempt: () => Uint8Array): Uint8Array {
    let best = attempt();
    for (let k = 1, bestCost = this.#cost(); k < tries; k++) {
      const sides = attempt();
      if (this.#cost() < bestCost) [best, bestCost] = [sides, this.#cost()];
    }
    return best;
  }

  /** The separator's weight, made dearer by imbalance. */
  #cost(): number {
    const weights = this.#weights;
    const total = weights[0] + weights[1] + weights[SEPARATOR];
    return (weights[SEPARATOR] + 0.5) * (1 + ((weights[0] - weights[1]) / total) ** 2);
  }

  /** Grows side 0 breadth first from a random vertex until it has half the weight. Its rim is the separator. */
  #growRegion({ offsets, items, vertexWeights }: WeightedGraph, total: number): Uint8Array {
    const sides = new Uint8Array(vertexWeights.length).fill(1);
    const rim = this.#changes;
    let seed = Math.floor(this.#random() * sides.length);
    for (let next = 0, end = 0, inside = 0, outside = total; inside < outside; next++) {
      if (next === end) {
        while (sides[seed] !== 1) seed = (seed + 1) % sides.length;
        rim[end++] = seed;
        outside -= vertexWeights[seed];
      }
      const vertex = rim[next];
      sides[vertex] = 0;
      inside += vertexWeights[vertex];
      for (let k = offsets[vertex]; k < offsets[vertex + 1]; k++) {
        if (sides[items[k]] !== 1) continue;
        sides[items[k]] = SEPARATOR;
        rim[end++] = items[k];
        outside -= vertexWeights[items[k]];
      }
    }
    return sides;
  }

  /** Fiduccia-Mattheyses passes toward one side and the other in turn, until neither gains. */
  #refine(graph: WeightedGraph, sides: Uint8Array): Uint8Array {
    const weights = this.#weights.fill(0);
    for (let vertex = 0; vertex < sides.length; vertex++)
      weights[sides[vertex]] += graph.vertexWeights[vertex];
    let toward = weights[0] < weights[1] ? 0 : 1;
    for (let pass = 0, failures = 0; pass < MAX_PASSES && failures < 2; pass++, toward = 1 - toward) {
      failures = this.#pass(graph, sides, toward) ? 0 : failures + 1;
    }
    return sides;
  }

  /**
   * Moves separator vertices to one side, each pulling its neighbours on the other side into the separator, and
   * keeps the best state on the way. Returns whether that is better than the first.
   */
  #pass(graph: WeightedGraph, sides: Uint8Array, toward: number): boolean {
    const { offsets, items, vertexWeights } = graph;
    const [queue, changes, weights] = [this.#queue, this.#changes, this.#weights];
    const away = 1 - toward;
    const limit = MAX_SHARE * (weights[0] + weights[1] + weights[SEPARATOR]);
    queue.size = 0;
    for (let vertex = 0; vertex < sides.length; vertex++) {
      if (sides[vertex] !== SEPARATOR) continue;
      let gain = vertexWeights[vertex];
      for (let k = offsets[vertex]; k < offsets[vertex + 1]; k++) {
        if (sides[items[k]] === away) gain -= vertexWeights[items[k]];
      }
      queue.push(vertex, gain);
    }
    const patience = Math.min(3 * queue.size, 300);
    let changeCount = 0;
    let kept = 0;
    for (let bestCost = this.#cost(), fruitless = 0; queue.size > 0 && fruitless < patience; fruitless++) {
      const vertex = queue.pop();
      if (weights[toward] + vertexWeights[vertex] > limit) break;
      this.#move(graph, sides, (changes[changeCount++] = vertex), toward);
      for (let k = offsets[vertex]; k < offsets[vertex + 1]; k++) {
        const pulled = items[k];
        if (sides[pulled] !== away) continue;
        this.#move(graph, sides, (changes[changeCount++] = pulled), SEPARATOR);
        let gain = vertexWeights[pulled];
        for (let m = offsets[pulled]; m < offsets[pulled + 1]; m++) {
          if (sides[items[m]] === away) gain -= vertexWeights[items[m]];
          else if (sides[items[m]] === SEPARATOR) queue.raise(items[m], vertexWeights[pulled]);
        }
        queue.push(pulled, gain);
      }
      if (this.#cost() >= bestCost) continue;
      bestCost = this.#cost();
      kept = changeCount;
      fruitless = -1;
    }
    while (changeCount > kept) {
      const vertex = changes[--changeCount];
      this.#move(graph, sides, vertex, sides[vertex] === toward ? SEPARATOR : away);
    }
    return kept > 0;
  }

  #move({ vertexWeights }: WeightedGraph, sides: Uint8Array, vertex: number, side: number): void {
    this.#weights[sides[vertex]] -= vertexWeights[vertex];
    this.#weights[side] += vertexWeights[vertex];
    sides[vertex] = side;
  }
}

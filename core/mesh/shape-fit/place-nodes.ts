// Edges first, then faces, then the inside: each follows the one before, and then takes its own place.
import { GrowableArray } from '../../support/arrays.ts';
import { INSIDE, ON_EDGE, ON_FACE } from './attachments.ts';
import {
  elementsAround,
  gapAt,
  type Level,
  movableNodesOf,
  movedNodes,
  readPoint,
  writePoint,
} from './level.ts';
import { placeMidway } from './supports.ts';

const SWEEPS = 6;
const point = new Float64Array(6);

/**
 * Spreads the movement so far to the nodes of one rank nearby, as a mean over their neighbours. The nearest weigh
 * most by far, so that the inside of a thin wall goes with its two sides.
 */
function follow(level: Level, start: Float64Array, rank: number, negligible: number): void {
  const { mesh, x, ranks, elementsAt } = level;
  const { offsets, items } = mesh.elementNodes;
  const nearby = movableNodesOf(level, elementsAround(level, movedNodes(x, start, negligible)));
  const followers = nearby.filter((node) => ranks[node] === rank);
  const firsts = new Int32Array(followers.length + 1);
  const neighbours = new GrowableArray(Int32Array);
  const weights = new GrowableArray(Float64Array);
  const listedFor = new Int32Array(ranks.length).fill(-1);
  followers.forEach((node, row) => {
    for (let k = elementsAt.offsets[node]; k < elementsAt.offsets[node + 1]; k++) {
      const element = elementsAt.items[k];
      for (let at = offsets[element]; at < offsets[element + 1]; at++) {
        const other = items[at];
        if (ranks[other] < rank || listedFor[other] === node) continue;
        listedFor[other] = node;
        const gap = gapAt(start, start, node, other);
        if (gap === 0) continue;
        neighbours.push(other);
        weights.push(1 / (gap * gap * gap));
      }
    }
    firsts[row + 1] = neighbours.length;
  });

  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let row = 0; row < followers.length; row++) {
      let total = 0;
      point.fill(0);
      for (let k = firsts[row]; k < firsts[row + 1]; k++) {
        const at = 3 * neighbours.values[k];
        total += weights.values[k];
        for (let axis = 0; axis < 3; axis++)
          point[axis] += weights.values[k] * (x[at + axis] - start[at + axis]);
      }
      const at = 3 * followers[row];
      for (let axis = 0; axis < 3 && total > 0; axis++) x[at + axis] = start[at + axis] + point[axis] / total;
    }
  }
}

/** Corners go first, since mid-side nodes are placed between them. */
function project({ x, ranks, movable, ends, supportOf }: Level, rank: number): void {
  for (const midSides of [false, true]) {
    for (let node = 0; node < ranks.length; node++) {
      if (ranks[node] !== rank || !movable[node] || ends[2 * node] >= 0 !== midSides) continue;
      const support = supportOf(node);
      if (!support) continue;
      readPoint(x, node, point);
      support.place(point);
      if (midSides) placeMidway(support, point, x, ends[2 * node], ends[2 * node + 1]);
      writePoint(x, node, point);
    }
  }
}

/** Movement below `negligible` is not followed. */
export function placeNodes(level: Level, negligible: number): void {
  const start = level.x.slice();
  project(level, ON_EDGE);
  follow(level, start, ON_FACE, negligible);
  project(level, ON_FACE);
  follow(level, start, INSIDE, negligible);
}

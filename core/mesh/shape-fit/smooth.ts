// Laplacian smoothing of the inner corners, where it makes the worst element around them better.
import { listAt } from '../../support/arrays.ts';
import { elementCount, type MeshGeometry, shapeOf } from '../mesh.ts';
import { scaledJacobian } from '../quality/measures.ts';
import { INSIDE } from './attachments.ts';
import { type Level, movableNodesOf } from './level.ts';

const SWEEPS = 3;
/** Elements whose scaled Jacobian is above this are left alone. */
const GOOD = 0.5;

function smoothNode(level: Level, current: MeshGeometry, quality: Float64Array, node: number): void {
  const { x, ranks, movable, ends } = level;
  const { offsets, items } = current.elementNodes;
  const elements = listAt(level.elementsAt, node);
  const midSides = new Set<number>();
  const pull = [0, 0, 0];
  let count = 0;
  let worst = Infinity;
  for (const element of elements) {
    worst = Math.min(worst, quality[element]);
    for (const edge of shapeOf(current, element).edges) {
      const a = items[offsets[element] + edge[0]];
      const b = items[offsets[element] + edge[1]];
      if (a !== node && b !== node) continue;
      for (let axis = 0; axis < 3; axis++) pull[axis] += x[3 * (a + b - node) + axis] - x[3 * node + axis];
      count++;
      if (edge.length > 2) midSides.add(items[offsets[element] + edge[2]]);
    }
  }
  if (
    ends[2 * node] >= 0 ||
    count === 0 ||
    [...midSides].some((mid) => ranks[mid] !== INSIDE || !movable[mid])
  )
    return;
  const shift = (share: number): void => {
    for (let axis = 0; axis < 3; axis++) {
      x[3 * node + axis] += (share * pull[axis]) / count;
      for (const mid of midSides) x[3 * mid + axis] += (share * pull[axis]) / count / 2;
    }
  };
  for (const share of [1, 0.4]) {
    shift(share);
    if (elements.every((element) => scaledJacobian(current, element) > worst + 1e-6)) {
      for (const element of elements) quality[element] = scaledJacobian(current, element);
      return;
    }
    shift(-share);
  }
}

export function smoothInside(level: Level): void {
  const current = { ...level.mesh, coordinates: level.x };
  const quality = Float64Array.from({ length: elementCount(current) }, (_, element) =>
    scaledJacobian(current, element),
  );
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const poor = [...quality.keys()].filter((element) => quality[element] < GOOD);
    for (const node of movableNodesOf(level, poor))
      if (level.ranks[node] === INSIDE) smoothNode(level, current, quality, node);
  }
}

import { leastRatio } from './jacobian-ratios.ts';
import { elementsAround, type Level, movableNodesOf } from './level.ts';

/** The share of its unfitted Jacobian that an element keeps at least. */
const LEAST_RATIO = 0.1;
const STEPS = 8;

/** Takes nodes back towards their unfitted places, a step at a time, until no element is near inversion. */
export function backOff(level: Level, suspects: readonly number[]): number[] {
  const { mesh, x } = level;
  const stepsTaken = new Uint8Array(level.ranks.length);
  const backed = new Set<number>();
  let elements = suspects;
  while (elements.length > 0) {
    const spoilt = elements.filter((element) => !(leastRatio(level, element) >= LEAST_RATIO));
    const nodes = movableNodesOf(level, spoilt).filter((node) => stepsTaken[node] < STEPS);
    for (const node of nodes) {
      const left = STEPS - ++stepsTaken[node];
      for (let at = 3 * node; at < 3 * node + 3; at++)
        x[at] = mesh.coordinates[at] + ((x[at] - mesh.coordinates[at]) * left) / (left + 1);
      backed.add(node);
    }
    elements = elementsAround(level, nodes);
  }
  return [...backed];
}

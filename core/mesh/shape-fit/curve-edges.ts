import { listAt } from '../../support/arrays.ts';
import { ON_FACE } from './attachments.ts';
import { leastRatio } from './jacobian-ratios.ts';
import { elementsAround, type Level, movedNodes } from './level.ts';
import { placeNodes } from './place-nodes.ts';
import { untangle } from './untangle.ts';

/** The share of its Jacobian below which an element's mid-side nodes may slide along their faces. */
const CRAMPED = 0.5;
const ROUNDS = 4;

/**
 * Puts the straight mid-side nodes of the coarsest mesh on the shape; undefined if none is off it. One that is on a
 * face already stays, unless a curved edge would run over it, as on the flat end of a thin tube.
 */
export function curveStraightEdges(level: Level, tolerance: number): Float64Array | undefined {
  const { mesh, x, ranks, movable, ends } = level;
  if (!movable.includes(1)) return undefined;
  const isHeld = (node: number): boolean =>
    !movable[node] && ends[2 * node] >= 0 && ranks[node] === ON_FACE && level.supportOf(node) !== undefined;
  let touched: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    x.set(mesh.coordinates);
    placeNodes(level, tolerance);
    touched = elementsAround(level, movedNodes(x, mesh.coordinates));
    const held = touched
      .filter((element) => leastRatio(level, element) < CRAMPED)
      .flatMap((element) => [...listAt(mesh.elementNodes, element)].filter(isHeld));
    if (held.length === 0) break;
    for (const node of held) movable[node] = 1;
  }
  untangle(level, touched);
  return touched.length > 0 ? x : undefined;
}

import { transposeLists } from '../../support/arrays.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { type Mesh, type MeshGeometry, nodeCount } from '../mesh.ts';
import type { Refinement } from '../refinement/refine.ts';
import { interpolate } from '../refinement/subdivide.ts';
import {
  attach,
  type Attachment,
  INSIDE,
  matchingTolerance,
  type NamedShape,
  supportsOfNodes,
} from './attachments.ts';
import { backOff } from './back-off.ts';
import { curveStraightEdges } from './curve-edges.ts';
import { elementsAround, gapAt, type Level, movedNodes, readPoint } from './level.ts';
import { figure } from './mismatch.ts';
import { cornerFlags, midSideEnds } from './node-roles.ts';
import { placeNodes } from './place-nodes.ts';
import { smoothInside } from './smooth.ts';
import { untangle } from './untangle.ts';

export interface FitOptions {
  readonly shape?: NamedShape;
  readonly smooth?: boolean;
  /** The length in the user's mesh of one unit here, for messages. */
  readonly lengthScale?: number;
}

const point = new Float64Array(6);

/** How far a node is from its support. */
function strayOf({ x, supportOf }: Level, node: number): number {
  readPoint(x, node, point);
  supportOf(node)?.place(point);
  return gapAt(x, point, node, 0);
}

/** Puts the nodes of each level of refinement on a CAD shape. Throws at once if the shape is not the mesh's. */
export class ShapeFitter {
  readonly #options: FitOptions;
  readonly #reporter: Reporter;
  readonly #tolerance: number;
  /** Of the coarsest nodes, those that never move. */
  readonly #fixed: Uint8Array;
  #attachments: readonly Attachment[];
  /** The coarsest mesh with its straight mid-side nodes on the shape, until the first level has used it. */
  #curved?: Float64Array;
  #levelCount = 0;

  constructor(coarsest: Mesh, options: FitOptions, reporter: Reporter) {
    this.#options = options;
    this.#reporter = reporter;
    this.#tolerance = matchingTolerance(coarsest, options.shape?.cad);
    this.#attachments = attach(coarsest, options.shape, reporter);
    this.#fixed = cornerFlags(coarsest);
    const level = this.#levelOf(coarsest, coarsest.coordinates.slice(), nodeCount(coarsest));
    this.#curved = curveStraightEdges(level, this.#tolerance);
    if (options.smooth) this.#releaseInnerCorners(coarsest, level);
  }

  /** A node that a group names may carry a load or a probe, and so it stays. */
  #releaseInnerCorners({ nodeGroups }: Mesh, { ranks }: Level): void {
    const named = new Uint8Array(ranks.length);
    for (const members of nodeGroups.values()) for (const node of members) named[node] = 1;
    ranks.forEach((rank, node) => {
      if (rank === INSIDE && !named[node]) this.#fixed[node] = 0;
    });
  }

  /** The coordinates of the next level, whose coarse mesh has those of the last call. */
  fit({ coarse, mesh, interpolation, childParts }: Refinement): Float64Array {
    this.#levelCount++;
    this.#attachments = this.#attachments.map((attachment) => ({
      ...attachment,
      parts: childParts(attachment.parts),
    }));
    const start = this.#curved ? interpolate(interpolation, this.#curved, 3) : mesh.coordinates.slice();
    this.#curved = undefined;
    const level = this.#levelOf(mesh, start, nodeCount(coarse));
    placeNodes(level, 0.1 * this.#tolerance);
    const touched = (): number[] => elementsAround(level, movedNodes(level.x, mesh.coordinates));
    let squeezed = untangle(level, touched());
    if (this.#options.smooth) {
      smoothInside(level);
      squeezed = touched();
    }
    this.#report(level, backOff(level, squeezed));
    return level.x;
  }

  /** Of the first `oldCount` nodes, those stay that were on their support. One that was backed off tries again. */
  #levelOf(mesh: MeshGeometry, x: Float64Array, oldCount: number): Level {
    const count = nodeCount(mesh);
    const level: Level = {
      ...supportsOfNodes(mesh, this.#attachments),
      mesh,
      x,
      movable: new Uint8Array(count),
      elementsAt: transposeLists(mesh.elementNodes, count),
      ends: midSideEnds(mesh),
    };
    const unfitted = { ...level, x: mesh.coordinates };
    const mayMove = (node: number): boolean => {
      if (node < this.#fixed.length && this.#fixed[node]) return false;
      if (level.ranks[node] === INSIDE) return true;
      if (!level.supportOf(node)) return false;
      return (
        node >= oldCount || gapAt(x, mesh.coordinates, node) > 0 || strayOf(unfitted, node) > this.#tolerance
      );
    };
    for (let node = 0; node < count; node++) level.movable[node] = Number(mayMove(node));
    return level;
  }

  #report(level: Level, backed: readonly number[]): void {
    const strays = backed
      .map((node) => strayOf(level, node))
      .filter((stray) => stray > 1e-3 * this.#tolerance);
    if (strays.length === 0) return;
    const most = figure(strays.reduce((a, b) => Math.max(a, b)) * (this.#options.lengthScale ?? 1));
    this.#reporter.warn(
      t`level ${this.#levelCount}: ${strays.length} nodes were backed off the CAD shape, by ${most} at most, so that no element is inverted`,
    );
  }
}

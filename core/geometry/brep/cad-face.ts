import type { Place } from '../../support/errors.ts';
import { BoxTree, boxAround, diagonal, type Box } from '../box-tree.ts';
import type { TrimmedCurve } from '../curves/trimmed-curve.ts';
import { Projection } from '../projection.ts';
import { cellGrid, halved } from '../surfaces/cell-grid.ts';
import { isFiniteSurface } from '../surfaces/derived.ts';
import { FreeFormSurface } from '../surfaces/free-form.ts';
import { SURFACE_JET, pointOnSurface, type Region, type Surface } from '../surfaces/surface.ts';
import type { Vec3 } from '../vec3.ts';
import type { EdgeUse, FaceDraft } from './draft.ts';
import { Trim } from './trim.ts';

const jet = new Float64Array(SURFACE_JET);
const onEdge = new Projection();
const probe = new Projection();
const EVERYWHERE: Region = { contains: () => true };

/** A trimmed surface. */
export class CadFace {
  /** What the file calls it, such as #17. */
  readonly name: string;
  readonly place: Place;
  readonly surface: Surface;
  /** Indices into the model's edges, each once. */
  readonly edges: readonly number[];
  /** Holds the whole face, with a little to spare where it is curved. */
  readonly bounds: Box;
  readonly #trim: Region;
  readonly #borders: readonly TrimmedCurve[];
  readonly #borderTree: BoxTree;

  /** `borders` are the uses of edges that are neither seams nor degenerate. */
  constructor(draft: FaceDraft, edges: readonly number[], borders: readonly EdgeUse[], seam?: TrimmedCurve) {
    this.name = draft.name;
    this.place = draft.place;
    this.surface = draft.surface;
    this.edges = edges;
    this.#trim = borders.length > 0 ? new Trim(draft.surface, borders, seam?.pointAtShare(0.5)) : EVERYWHERE;
    this.#borders = borders.map(({ edge }) => edge.curve);
    this.#borderTree = new BoxTree(this.#borders.map((curve) => curve.bounds));
    this.bounds = this.#boundsAround(
      draft.uses.flatMap(({ edge }) => [edge.curve.bounds.min, edge.curve.bounds.max]),
    );
  }

  /** Whether the surface's point at (u, v) lies within the trim, or within `tolerance` of its border. */
  contains(u: number, v: number, tolerance = 1e-7 * diagonal(this.bounds)): boolean {
    if (this.#trim.contains(u, v)) return true;
    this.surface.evaluate(u, v, jet);
    probe.distance = tolerance;
    this.#borderTree.nearest(jet[0], jet[1], jet[2], probe, improveOnBorder, this.#borders);
    return probe.distance < tolerance;
  }

  /** Finds the nearest point of the trimmed face. Returns false where the trim held it back, on an edge. */
  project(x: number, y: number, z: number, foot: Projection): boolean {
    this.surface.project(x, y, z, foot);
    if (this.#trim.contains(foot.u, foot.v)) return true;
    foot.distance = Infinity;
    this.#borderTree.nearest(x, y, z, foot, improveOnBorder, this.#borders);
    const toBorder = foot.distance;
    this.surface.improveWithin?.(this.#trim, x, y, z, foot);
    if (foot.distance < toBorder) return true;
    this.surface.project(foot.x, foot.y, foot.z, probe);
    foot.u = probe.u;
    foot.v = probe.v;
    return false;
  }

  /** Adds to `points` what bulges beyond the edges. Planes, cylinders and cones do not bulge, but for an apex. */
  #boundsAround(points: Vec3[]): Box {
    const { surface } = this;
    const take = (u: number, v: number): void => {
      if (Number.isFinite(v) && this.#trim.contains(u, v)) points.push(pointOnSurface(surface, u, v));
    };
    if (!isFiniteSurface(surface)) {
      take(1, surface.vRange.min);
      take(1, surface.vRange.max);
      return boxAround(points);
    }
    const { us, vs, bulges } = surface instanceof FreeFormSurface ? surface.cells : cellGrid(surface);
    for (const v of halved(vs)) for (const u of halved(us)) take(u, v);
    return boxAround(
      points,
      bulges.reduce((a, b) => Math.max(a, b)),
    );
  }
}

function improveOnBorder(
  item: number,
  x: number,
  y: number,
  z: number,
  best: Projection,
  borders: readonly TrimmedCurve[],
): void {
  borders[item].project(x, y, z, onEdge);
  if (onEdge.distance < best.distance) best.copy(onEdge);
}

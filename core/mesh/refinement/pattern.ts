import type { ElementType } from '../element-types.ts';
import type { NaturalPoint, Shape } from '../shapes/shape.ts';
import { centreOf, type Cut } from './cuts.ts';
import { cornerSet, type Form, membersOf } from './forms.ts';
import { partsOfShape } from './parts.ts';

/** A place in the parent where the children have a node. */
export interface Site {
  /** The parent's own local node there, or -1. */
  readonly local: number;
  /** The parent's local corners of the edge, face or cell that holds the site. */
  readonly corners: readonly number[];
  /** The earlier sites that it lies in the middle of, by which neighbours know it; none inside a solid. */
  readonly between: readonly number[];
  /** The parent's local nodes whose shape functions do not vanish there, and their values. */
  readonly parents: readonly number[];
  readonly weights: readonly number[];
}

/** How to cut any element of one type and form. */
export interface Pattern {
  readonly sites: readonly Site[];
  readonly childType: ElementType;
  readonly childCount: number;
  /** The site of each node of each child. */
  readonly childSites: Uint8Array;
  /** For each part of the parent, the parts of children that tile it. */
  readonly childParts: readonly (readonly { readonly child: number; readonly part: number }[])[];
  /** The sites at the ends of the inner edge whose length decides between patterns. */
  readonly diagonal: readonly number[];
}

const NEGLIGIBLE = 1e-12;

class SiteList {
  readonly sites: Site[] = [];
  /** For each site, the form's corners of the edge, face or cell that holds it. */
  readonly spans: number[] = [];
  readonly #form: Form;
  /** For each of the parent's nodes, the form's corners that it lies in the middle of. */
  readonly #spanOfLocal: number[];
  readonly #indexAt = new Map<string, number>();

  constructor(shape: Shape, form: Form) {
    this.#form = form;
    this.#spanOfLocal = shape.nodeCorners.map((around) => cornerSet(around.map((k) => form.cornerAt[k])));
    for (const corner of form.corners) this.at(corner);
  }

  /** The site at a point. Without `between`, it is the centre of an edge, a face or the cell. */
  at(point: NaturalPoint, between?: readonly number[]): number {
    const name = point.map((coordinate) => Math.round(coordinate * 1e6)).join();
    const known = this.#indexAt.get(name);
    if (known !== undefined) return known;
    const { basis, corners: formCorners, cornerAt } = this.#form;
    const corners = [...this.#weightsAt(basis.linear, point).keys()];
    const span = cornerSet(corners.map((corner) => cornerAt[corner]));
    const weights = this.#weightsAt(basis, point);
    const isInside = basis.dimension === 3 && corners.length === formCorners.length;
    this.sites.push({
      local: weights.size === 1 ? [...weights.keys()][0] : -1,
      corners,
      // The form's corners are the first sites.
      between: isInside ? [] : (between ?? membersOf(span)),
      parents: [...weights.keys()],
      weights: [...weights.values()],
    });
    this.spans.push(span);
    this.#indexAt.set(name, this.sites.length - 1);
    return this.sites.length - 1;
  }

  #weightsAt(basis: Shape, point: NaturalPoint): Map<number, number> {
    const { toBasis, cornerOfBasis } = this.#form;
    const values = new Float64Array(basis.nodeCount);
    basis.evaluate(toBasis(point), values);
    const weights = new Map<number, number>();
    basis.nodeCorners.forEach((around, a) => {
      const local = this.#spanOfLocal.indexOf(cornerSet(around.map((corner) => cornerOfBasis[corner])));
      weights.set(local, (weights.get(local) ?? 0) + values[a]);
    });
    return new Map([...weights].filter(([, weight]) => Math.abs(weight) > NEGLIGIBLE));
  }
}

/** For each part of the parent, the children's parts of the same dimension whose corners all lie in it. */
function tilings(
  shape: Shape,
  form: Form,
  childShape: Shape,
  children: readonly number[][],
  spans: readonly number[],
): Pattern['childParts'] {
  return partsOfShape(shape).map(({ shape: { dimension, cornerCount }, nodes }) => {
    const span = cornerSet(nodes.slice(0, cornerCount).map((corner) => form.cornerAt[corner]));
    const tiles = new Map<string, { child: number; part: number }>();
    children.forEach((sites, child) =>
      partsOfShape(childShape).forEach((tile, part) => {
        const corners = [...new Set(tile.nodes.slice(0, tile.shape.cornerCount).map((k) => sites[k]))];
        const fits = tile.shape.dimension === dimension && corners.length > dimension;
        if (fits && corners.every((site) => (spans[site] & ~span) === 0))
          tiles.set(corners.sort().join(), { child, part });
      }),
    );
    return [...tiles.values()];
  });
}

export function derivePattern(shape: Shape, form: Form, childType: ElementType, cut: Cut): Pattern {
  const list = new SiteList(shape, form);
  const cornerSites = cut.children.map((child) => child.map((corner) => list.at(corner)));
  const children = cut.children.map((child, k) =>
    childType.shape.nodeCorners.map((around) =>
      list.at(
        centreOf(around.map((corner) => child[corner])),
        around.map((corner) => cornerSites[k][corner]),
      ),
    ),
  );
  return {
    sites: list.sites,
    childType,
    childCount: children.length,
    childSites: Uint8Array.from(children.flat()),
    childParts: tilings(shape, form, childType.shape, children, list.spans),
    diagonal: cut.diagonal?.map((end) => list.at(end)) ?? [],
  };
}

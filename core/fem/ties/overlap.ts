import { type Box, boxAround, BoxTree } from '../../geometry/box-tree.ts';
import { add, cross, dot, subtract, unit, type Vec3 } from '../../geometry/vec3.ts';
import type { Facet } from './facet.ts';

/** Coordinates in a facet's plane. */
export type PlanePoint = readonly [number, number];

/** The part of a facet that another one covers, seen along the first one's normal. */
export interface Overlap {
  readonly other: Facet;
  /** Convex and anticlockwise. */
  readonly polygon: readonly PlanePoint[];
  readonly area: number;
  /** The largest distance between the two planes over the polygon. */
  readonly gap: number;
  /** How far the other lies in front of the facet, amid the polygon; negative behind it. */
  readonly height: number;
}

/** Two facets face each other if their normals are within 45° of opposite. */
const FACING = -Math.SQRT1_2;
/** An overlap below this share of a facet is two edges that meet. */
const SLIVER = 1e-9;

function planeAxes({ points, normal }: Facet): [Vec3, Vec3] {
  const second = unit(cross(normal, subtract(points[2], points[0])));
  return [cross(second, normal), second];
}

export function inPlaneOf(facet: Facet, points: readonly Vec3[]): PlanePoint[] {
  const [first, second] = planeAxes(facet);
  return points.map((point) => [
    dot(subtract(point, facet.centre), first),
    dot(subtract(point, facet.centre), second),
  ]);
}

/** Twice the signed area of a triangle. */
export function turn(a: PlanePoint, b: PlanePoint, c: PlanePoint): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

/** Sutherland-Hodgman: the part of a polygon inside a convex, anticlockwise window. */
function clip(subject: readonly PlanePoint[], window: readonly PlanePoint[]): readonly PlanePoint[] {
  return window.reduce((polygon, from, edge) => {
    const to = window[(edge + 1) % window.length];
    return polygon.flatMap((a, k): PlanePoint[] => {
      const b = polygon[(k + 1) % polygon.length];
      const [sideA, sideB] = [turn(from, to, a), turn(from, to, b)];
      const kept = sideA >= 0 ? [a] : [];
      if (sideA >= 0 === sideB >= 0) return kept;
      const share = sideA / (sideA - sideB);
      return [...kept, [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])]];
    });
  }, subject);
}

function overlapOf(facet: Facet, other: Facet): Overlap | undefined {
  const facing = dot(facet.normal, other.normal);
  if (facing > FACING) return undefined;
  const corners = (of: Facet): PlanePoint[] => inPlaneOf(facet, of.points.slice(0, of.shape.cornerCount));
  const polygon = clip(corners(other).reverse(), corners(facet));
  const area = polygon
    .slice(2)
    .reduce((sum, point, k) => sum + turn(polygon[0], polygon[k + 1], point) / 2, 0);
  if (area <= SLIVER * Math.min(facet.area, other.area)) return undefined;
  const slopes = planeAxes(facet).map((axis) => dot(axis, other.normal));
  const offset = dot(subtract(other.centre, facet.centre), other.normal);
  const heights = polygon.map(([u, v]) => (offset - u * slopes[0] - v * slopes[1]) / facing);
  const height = heights.reduce((sum, value) => sum + value) / heights.length;
  return { other, polygon, area, gap: Math.max(...heights.map(Math.abs)), height };
}

/** Finds the facets of a set that face a given one, each within the larger of the two facets' reaches. */
export class OverlapFinder {
  readonly #facets: readonly Facet[];
  readonly #reach: (facet: Facet) => number;
  readonly #tree: BoxTree;

  constructor(facets: readonly Facet[], reach: (facet: Facet) => number) {
    this.#facets = facets;
    this.#reach = reach;
    this.#tree = new BoxTree(facets.map((facet) => this.#boxOf(facet)));
  }

  overlapsOf(facet: Facet): Overlap[] {
    const candidates: number[] = [];
    this.#tree.meeting(this.#boxOf(facet), candidates);
    return candidates
      .sort((a, b) => a - b)
      .map((index) => this.#facets[index])
      .flatMap((other) => overlapOf(facet, other) ?? [])
      .filter(({ other, gap }) => gap <= Math.max(this.#reach(facet), this.#reach(other)));
  }

  /** The facet swept along its normal, both ways. */
  #boxOf(facet: Facet): Box {
    const reach = this.#reach(facet);
    const swept = facet.points.flatMap((point) => [
      add(point, facet.normal, reach),
      add(point, facet.normal, -reach),
    ]);
    return boxAround(swept, reach / 10);
  }
}

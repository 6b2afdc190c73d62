// The faces of a mesh that carry its shape: the skin, surface elements, and the borders between its parts.
import { add, cross, distance, norm, scale, subtract, type Vec3, vec3At } from '../../geometry/vec3.ts';
import { faceNeighbours, ON_SKIN } from '../face-neighbours.ts';
import { elementCount, elementOfKey, faceKey, type Mesh, nodeCount, shapeOf } from '../mesh.ts';
import { partKey, wholePart } from '../refinement/parts.ts';
import { cornersOfPart, edgeKey, sidesOf } from '../refinement/surface-topology.ts';
import type { FlatPlane } from './supports.ts';

/** `border` lies between solids of different groups; `inner` is any other face between two solids. */
export type FacetKind = 'skin' | 'border' | 'inner';

export interface Facet {
  /** A part key. */
  readonly key: number;
  readonly kind: FacetKind;
  /** The solid on its other side, or -1. */
  readonly beyond: number;
  readonly corners: readonly number[];
  readonly centre: Vec3;
  readonly normal: Vec3;
  readonly area: number;
  /** Its longest side. */
  readonly size: number;
  /** The CAD faces that it lies on: none, one, or the patches that it spans. */
  faces: readonly number[];
  /** Where it is a piece of a plane that the CAD shape lacks. */
  plane?: FlatPlane;
}

export function pointOf(mesh: Mesh, node: number): Vec3 {
  return vec3At(mesh.coordinates, 3 * node);
}

function describe(mesh: Mesh, key: number, kind: FacetKind, beyond: number): Facet {
  const corners = cornersOfPart(mesh, key);
  const points = corners.map((node) => pointOf(mesh, node));
  const centre = scale(
    points.reduce((sum, point) => add(sum, point)),
    1 / points.length,
  );
  let [areaNormal, size]: [Vec3, number] = [[0, 0, 0], 0];
  points.forEach((point, k) => {
    const next = points[(k + 1) % points.length];
    areaNormal = add(areaNormal, cross(subtract(point, centre), subtract(next, centre)), 0.5);
    size = Math.max(size, distance(point, next));
  });
  const area = norm(areaNormal);
  return { key, kind, beyond, corners, centre, normal: scale(areaNormal, 1 / area), area, size, faces: [] };
}

/** Equal for elements that belong to the same groups. */
function groupClasses(mesh: Mesh): Int32Array {
  const classes = new Int32Array(elementCount(mesh));
  let count = 1;
  for (const members of mesh.elementGroups.values()) {
    const split = new Map<number, number>();
    for (const element of members) {
      if (!split.has(classes[element])) split.set(classes[element], count++);
      classes[element] = split.get(classes[element]) as number;
    }
  }
  return classes;
}

/** Inner faces are listed only where `isOnShape` holds for all their corners. */
export function facetsOf(mesh: Mesh, isOnShape: (node: number) => boolean): Facet[] {
  const neighbours = faceNeighbours(mesh);
  const classes = groupClasses(mesh);
  const named = new Set([...mesh.surfaceGroups.values()].flatMap((keys) => [...keys]));
  const onShape = Uint8Array.from({ length: nodeCount(mesh) }, (_, node) => Number(isOnShape(node)));
  const { offsets, items } = mesh.elementNodes;
  const facets: Facet[] = [];
  const list = (key: number, kind: FacetKind, beyond = -1): number =>
    facets.push(describe(mesh, key, kind, beyond));
  for (let element = 0; element < elementCount(mesh); element++) {
    const shape = shapeOf(mesh, element);
    if (shape.dimension === 2) list(partKey(element, wholePart(shape)), 'skin');
    for (let face = 0; shape.dimension === 3 && face < shape.faces.length; face++) {
      const [own, key] = [faceKey(element, face), partKey(element, face)];
      const twin = neighbours[own];
      if (twin === ON_SKIN) list(key, 'skin');
      if (twin < own) continue;
      if (classes[element] !== classes[elementOfKey(twin)] || named.has(own) || named.has(twin))
        list(key, 'border', elementOfKey(twin));
      else if (shape.linear.faces[face].nodes.every((a) => onShape[items[offsets[element] + a]]))
        list(key, 'inner', elementOfKey(twin));
    }
  }
  return facets.filter(({ area }) => area > 0);
}

export interface Side {
  readonly ends: readonly [number, number];
  readonly facets: Facet[];
}

/** By edge key. */
export function sidesOfFacets(mesh: Mesh, facets: readonly Facet[]): Map<number, Side> {
  const sides = new Map<number, Side>();
  for (const facet of facets) {
    for (const ends of sidesOf(facet.corners)) {
      const key = edgeKey(mesh, ...ends);
      const side = sides.get(key);
      if (side) side.facets.push(facet);
      else sides.set(key, { ends, facets: [facet] });
    }
  }
  return sides;
}

// The step of each level that moves its nodes: onto the CAD shape, and to smooth the inside.
import { basename, resolve } from 'node:path';
import {
  type AffineMap,
  column,
  determinant,
  mapDirection,
  mapPoints,
  ORIGIN,
} from '../geometry/affine-map.ts';
import { cross, scale, type Vec3 } from '../geometry/vec3.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { Refinement } from '../mesh/refinement/refine.ts';
import type { Reporter } from '../support/reporter.ts';
import type { ProjectData } from './project-file.ts';

/** What the user says about the shape. */
export interface ShapeRequest {
  /** The CAD file to fit new nodes to; false for none, even where the folder remembers one. */
  readonly cad?: string | false;
  readonly smooth?: boolean;
}

export interface ShapeOptions {
  /** A full path. */
  readonly cad?: string;
  /** Where the folder remembers how that file lies in the mesh. */
  readonly cadPlacement?: AffineMap;
  readonly smooth?: boolean;
}

/** The folder's own CAD file is used unless the request says otherwise. */
export function shapeOptionsFor(
  { cad, smooth }: ShapeRequest,
  folder?: { readonly path: string; readonly project: ProjectData },
): ShapeOptions {
  if (cad === false) return { smooth };
  const remembered = folder?.project.cad && resolve(folder.path, folder.project.cad);
  const chosen = cad === undefined ? remembered : resolve(cad);
  return {
    cad: chosen,
    cadPlacement: chosen === remembered ? folder?.project.cadPlacement : undefined,
    smooth,
  };
}

/** The coordinates of the fine mesh. Called for each level in turn, whose coarse mesh has the last call's. */
export type NodeMover = (refinement: Refinement) => Float64Array;

/** Undefined where nodes stay where the shape functions put them. */
export async function prepareNodeMover(
  coarsest: Mesh,
  reporter: Reporter,
  { cad, cadPlacement, smooth }: ShapeOptions,
): Promise<NodeMover | undefined> {
  if (cad === undefined && !smooth) return undefined;
  const { ShapeFitter } = await import('../mesh/shape-fit/shape-fitter.ts');
  const { readCad } = await import('../formats/cad/read-cad.ts');
  const shape = cad === undefined ? undefined : { cad: readCad(cad, reporter), file: basename(cad) };
  if (!shape || !cadPlacement) {
    const fitter = new ShapeFitter(coarsest, { shape, smooth }, reporter);
    return (refinement) => fitter.fit(refinement);
  }

  // A placement may stretch, which a CAD shape cannot follow. So the mesh goes to the shape, and comes back.
  const toShape = inverseOf(cadPlacement);
  const atShape = (mesh: Mesh): Mesh => ({ ...mesh, coordinates: mapPoints(toShape, mesh.coordinates) });
  const lengthScale = Math.cbrt(Math.abs(determinant(cadPlacement)));
  const fitter = new ShapeFitter(atShape(coarsest), { shape, smooth, lengthScale }, reporter);
  return (refinement) => {
    const mesh = atShape(refinement.mesh);
    const moves = fitter.fit({ ...refinement, mesh }).map((value, k) => value - mesh.coordinates[k]);
    return mapPoints({ ...cadPlacement, offset: ORIGIN }, moves).map(
      (move, k) => refinement.mesh.coordinates[k] + move,
    );
  };
}

function inverseOf(map: AffineMap): AffineMap {
  const [a, b, c] = [0, 1, 2].map((axis) => column(map, axis));
  const row = (u: Vec3, v: Vec3): Vec3 => scale(cross(u, v), 1 / determinant(map));
  const linear: AffineMap = { matrix: [row(b, c), row(c, a), row(a, b)], offset: ORIGIN };
  return { ...linear, offset: scale(mapDirection(linear, map.offset), -1) };
}

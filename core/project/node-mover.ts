// The step of each level that moves its nodes: onto the CAD shape, and to smooth the inside.
import { resolve } from 'node:path';
import type { AffineMap } from '../geometry/affine-map.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { Refinement } from '../mesh/refinement/refine.ts';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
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
export function prepareNodeMover(
  _coarsest: Mesh,
  _reporter: Reporter,
  { cad, smooth }: ShapeOptions,
): Promise<NodeMover | undefined> {
  if (cad !== undefined || smooth)
    throw new UserError(
      t`fitting to CAD and smoothing are not supported; refine with --no-cad and without --smooth`,
    );
  return Promise.resolve(undefined);
}

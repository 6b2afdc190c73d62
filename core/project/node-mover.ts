// The step of each level that moves its nodes: onto the CAD shape, and to smooth the inside.
import type { Mesh } from '../mesh/mesh.ts';
import type { Refinement } from '../mesh/refinement/refine.ts';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';

export interface ShapeOptions {
  /** The path of the CAD file to fit new nodes to. */
  readonly cad?: string;
  readonly smooth?: boolean;
}

/** The coordinates of the fine mesh. Called for each level in turn, whose coarse mesh has the last call's. */
export type NodeMover = (refinement: Refinement) => Float64Array;

/** Undefined where nodes stay where the shape functions put them. */
export function prepareNodeMover(
  _coarsest: Mesh,
  { cad, smooth }: ShapeOptions,
  _reporter: Reporter,
): Promise<NodeMover | undefined> {
  if (cad !== undefined || smooth)
    throw new UserError(t`fitting to CAD and smoothing are not supported; refine with --no-cad and without --smooth`);
  return Promise.resolve(undefined);
}

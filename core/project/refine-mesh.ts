import { basename, resolve } from 'node:path';
import { isInForce, withTotalLoadRows } from '../model/conditions/total-load.ts';
import { EMPTY_MODEL } from '../model/model.ts';
import { refineModel } from '../model/refinement/refine-model.ts';
import type { Reporter } from '../support/reporter.ts';
import { checkTarget, type ConvertOptions, finishConversion, importMesh, isFolder } from './import-mesh.ts';
import { shapeOptionsFor, type ShapeRequest } from './node-mover.ts';
import { readProjectFile } from './project-file.ts';
import { foldedElementFault, makeLevels } from './refinement-levels.ts';
import { readFolderUnits } from './units/folder-units.ts';

export interface RefineOptions extends ConvertOptions, ShapeRequest {
  readonly levels?: number;
  readonly hexahedra?: boolean;
}

/** Writes `target` whole, or not at all. A work folder gets a copy of the CAD file that was used. */
export async function refineMesh(
  source: string,
  target: string,
  options: RefineOptions,
  reporter: Reporter,
): Promise<void> {
  checkTarget(target, options);
  let content = importMesh(source, reporter, options);
  const folder = isFolder(source) ? { path: resolve(source), project: readProjectFile(source) } : undefined;
  const shape = shapeOptionsFor(options, folder);
  const { hexahedra, levels = hexahedra ? 0 : 1 } = options;
  const refinements = await makeLevels(content.mesh, { levels, hexahedra, ...shape }, 'mesh', reporter);
  if (refinements.length > 0) {
    const fault = foldedElementFault(refinements);
    if (fault) reporter.warn(fault.reason);
    const { mesh, model } = refineModel(content.model ?? EMPTY_MODEL, refinements, reporter);
    const { mesh: coarse, model: given } = content;
    const totals = folder?.project.totalLoads?.filter((load) =>
      isInForce(coarse, given?.conditions ?? [], load),
    );
    const conditions = withTotalLoadRows(mesh, model.conditions, totals ?? []);
    content = { ...content, mesh, model: given && { ...model, conditions } };
  }

  const { cad, cadPlacement } = shape;
  const project = { ...folder?.project, refine: undefined, cad: cad && basename(cad), cadPlacement };
  const extraFiles = cad === undefined ? {} : { [basename(cad)]: { copyOf: cad } };
  const unitSystem = folder && readFolderUnits(source).system;
  finishConversion(content, target, { ...options, unitSystem }, reporter, { project, extraFiles });
}

// Mesh operations on a work folder that is being copied. What its `kumiki.json` says follows the mesh.
import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { readControlFile } from '../formats/frontistr/control/read-control-file.ts';
import type { ImportedMesh } from '../formats/mesh-format.ts';
import { compose } from '../geometry/affine-map.ts';
import type { TotalLoad } from '../model/conditions/sharing.ts';
import { isInForce, rowsInDeck, withTotalLoadRows } from '../model/conditions/total-load.ts';
import { mapOfOperation } from '../model/operations/apply-operation.ts';
import { t } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';
import type { FolderExtras } from './create-work-folder.ts';
import { type ProjectData, readProjectFile } from './project-file.ts';
import { type RequestedOperation, runOperations } from './run-operations.ts';

/** Rows on single nodes cannot follow nodes that come and go, so those of a total load are made anew. */
function withFreshRows(
  { model, ...rest }: ImportedMesh,
  totals: readonly TotalLoad[],
  operate: (content: ImportedMesh) => ImportedMesh,
): ImportedMesh {
  if (!model) return operate(rest);
  const rows = new Set(totals.flatMap((load) => rowsInDeck(model.conditions, load)));
  const others = { ...model, conditions: model.conditions.filter((row) => !rows.has(row)) };
  const changed = operate({ ...rest, model: others });
  const after = changed.model ?? others;
  return {
    ...changed,
    model: { ...after, conditions: withTotalLoadRows(changed.mesh, after.conditions, totals) },
  };
}

/** A copy of the CAD file, which goes where the mesh goes. */
function shapeExtras(
  folder: string,
  { cad, cadPlacement }: ProjectData,
  operations: readonly RequestedOperation[],
  reporter: Reporter,
): FolderExtras {
  if (cad === undefined || !existsSync(resolve(folder, cad))) return {};
  if (!cadPlacement && operations.some(({ kind }) => ['scale', 'rotate', 'move'].includes(kind)))
    reporter.warn(
      t`${cad} does not move with the mesh; refinement needs a CAD file that lies where the mesh does`,
    );
  return {
    project: {
      cad: basename(cad),
      cadPlacement: cadPlacement && operations.map(mapOfOperation).reduce(compose, cadPlacement),
    },
    extraFiles: { [basename(cad)]: { copyOf: resolve(folder, cad) } },
  };
}

export function operateOnFolder(
  folder: string,
  start: ImportedMesh,
  operations: readonly RequestedOperation[],
  load: (source: string) => ImportedMesh,
  reporter: Reporter,
): { content: ImportedMesh; extras: FolderExtras } {
  const project = readProjectFile(folder);
  let content = start;
  // A total whose rows have turned with the mesh is no longer in force, and the rows hold.
  const holds = (total: TotalLoad): boolean =>
    isInForce(content.mesh, content.model?.conditions ?? [], total);
  let totals = project.totalLoads?.filter(holds) ?? [];
  for (const operation of operations) {
    const renewed = ['merge', 'order'].includes(operation.kind) ? totals : [];
    content = withFreshRows(content, renewed, (own) => runOperations(own, [operation], load, reporter));
    totals = totals.filter(holds);
  }
  const shape = shapeExtras(folder, project, operations, reporter);
  const refine = project.refine ?? (readControlFile(resolve(folder)).refine || undefined);
  const totalLoads = totals.length > 0 ? totals : undefined;
  return { content, extras: { ...shape, project: { ...project, ...shape.project, refine, totalLoads } } };
}

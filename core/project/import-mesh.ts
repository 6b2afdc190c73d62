import { statSync } from 'node:fs';
import { extname } from 'node:path';
import type { ImportedMesh, ReadOptions } from '../formats/mesh-format.ts';
import { readMesh } from '../formats/read-mesh.ts';
import { formatToWrite, writeMesh } from '../formats/write-mesh.ts';
import { boundsOf } from '../mesh/measure.ts';
import { elementCount, nodeCount } from '../mesh/mesh.ts';
import { type MeshSummary, summariseMesh } from '../mesh/summary.ts';
import { sameUnits, type UnitSystem } from '../model/units/systems.ts';
import { UserError } from '../support/errors.ts';
import { label, t } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';
import { createWorkFolder, type FolderExtras } from './create-work-folder.ts';
import { describeSize } from './model-size.ts';
import { operateOnFolder } from './operate-on-folder.ts';
import { type RequestedOperation, runOperations } from './run-operations.ts';
import { readFolderUnits, storedSystem } from './units/folder-units.ts';
import { openFolderMesh, openFolderModel } from './work-folder.ts';

export interface MeshInfo extends MeshSummary {
  /** The title of the format. */
  readonly format: string;
  readonly claimedMetresPerUnit?: number;
}

export interface ConvertOptions extends ReadOptions {
  /** The name of the format to write, where the extension should not decide. */
  readonly format?: string;
  /** Whether a work folder that is there already may be replaced. */
  readonly overwrite?: boolean;
  /** The system that the numbers of a new work folder are in. It scales nothing. */
  readonly unitSystem?: UnitSystem;
  /** Applied in this order. */
  readonly operations?: readonly RequestedOperation[];
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** What a mesh file or a work folder holds. A folder's control file is not read, so it may be faulty. */
export function inspectMesh(source: string, reporter: Reporter, options?: ReadOptions): MeshInfo {
  if (isFolder(source)) {
    const { mesh } = reporter.phase('read', () => openFolderMesh(source, reporter));
    return { ...summariseMesh(mesh), format: label('FrontISTR work folder') };
  }
  const { mesh, format, claimedMetresPerUnit } = readMesh(source, reporter, options);
  return { ...summariseMesh(mesh), format: format.title, claimedMetresPerUnit };
}

function readFolder(source: string, reporter: Reporter): ImportedMesh {
  const folder = openFolderMesh(source, reporter);
  try {
    return { mesh: folder.mesh, model: openFolderModel(folder, reporter).model };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    reporter.warn(t`only the mesh is taken from the folder: ${error.reason}`, error.place);
    return { mesh: folder.mesh };
  }
}

/** Reads a mesh file of any format, or a work folder. */
export function importMesh(source: string, reporter: Reporter, options?: ReadOptions): ImportedMesh {
  if (isFolder(source)) return reporter.phase('read', () => readFolder(source, reporter));
  return readMesh(source, reporter, options);
}

function importToJoin(source: string, system: UnitSystem | undefined, reporter: Reporter): ImportedMesh {
  const theirs = isFolder(source) ? readFolderUnits(source).system : undefined;
  if (system && theirs && !sameUnits(system, theirs))
    reporter.warn(
      t`${source} is in ${theirs.name}, but its numbers are joined as they are to a model in ${system.name}; convert it first with kumiki units --convert`,
    );
  return importMesh(source, reporter);
}

/** A name with a dot in it is a folder too, if it ends in a separator or is one already. */
export function namesWorkFolder(target: string, { format }: ConvertOptions): boolean {
  return format === undefined && (extname(target) === '' || /[\\/]$/.test(target) || isFolder(target));
}

function exportMesh(
  target: string,
  content: ImportedMesh,
  options: ConvertOptions,
  reporter: Reporter,
  extras?: FolderExtras,
): void {
  if (!namesWorkFolder(target, options)) return writeMesh(target, content, reporter, options.format);
  const { unitSystem } = options;
  const project = { ...extras?.project, ...(unitSystem && { unitSystem: storedSystem(unitSystem) }) };
  reporter.phase('write', () =>
    createWorkFolder(target, { ...content, ...extras, project, overwrite: options.overwrite }, reporter),
  );
}

/** Refuses a wrong extension, before the long work. */
export function checkTarget(target: string, options: ConvertOptions): void {
  if (namesWorkFolder(target, options)) return;
  formatToWrite(target, options.format);
  if (options.unitSystem)
    throw new UserError(t`only a work folder has a unit system, and ${target} is a mesh file`);
}

/** Writes `target` whole, or not at all. */
export function convertMesh(
  source: string,
  target: string,
  options: ConvertOptions,
  reporter: Reporter,
): void {
  checkTarget(target, options);
  const imported = importMesh(source, reporter, options);
  if (!isFolder(source)) return finishConversion(imported, target, options, reporter);
  const { unitSystem = readFolderUnits(source).system, operations = [] } = options;
  const load = (path: string): ImportedMesh => importToJoin(path, unitSystem, reporter);
  const { content, extras } = operateOnFolder(source, imported, operations, load, reporter);
  finishConversion(content, target, { ...options, unitSystem, operations: [] }, reporter, extras);
}

/** Applies the operations that are asked for, and writes the result. */
export function finishConversion(
  imported: ImportedMesh,
  target: string,
  options: ConvertOptions,
  reporter: Reporter,
  extras?: FolderExtras,
): void {
  const content = runOperations(
    imported,
    options.operations ?? [],
    (path) => importToJoin(path, options.unitSystem, reporter),
    reporter,
  );
  const { mesh, claimedMetresPerUnit } = content;
  exportMesh(target, content, options, reporter, extras);
  reporter.info(t`Wrote ${nodeCount(mesh)} nodes and ${elementCount(mesh)} elements to ${target}.`);
  reporter.info(describeSize(boundsOf(mesh.coordinates), claimedMetresPerUnit));
}

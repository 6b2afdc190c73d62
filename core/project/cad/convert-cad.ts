import { statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { type CadFormat, cadFormatOf } from '../../formats/cad/cad-file.ts';
import { headOf } from '../../formats/read-mesh.ts';
import { compose, IDENTITY } from '../../geometry/affine-map.ts';
import { mapOfOperation } from '../../model/operations/apply-operation.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { FolderExtras } from '../create-work-folder.ts';
import { checkTarget, type ConvertOptions, finishConversion } from '../import-mesh.ts';
import type { RequestedOperation } from '../run-operations.ts';
import { type CadOptions, meshCadFile } from './mesh-cad.ts';

/** The CAD format that the content of a file shows, if any. */
export function cadFormatOfFile(path: string): CadFormat | undefined {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ? cadFormatOf(headOf(path)) : undefined;
}

/** The copy keeps its name, and gains an extension where its own might be that of one of the folder's files. */
function nameOfCopy(source: string, format: CadFormat): string {
  return basename(source) + (/^\.(ste?p|ige?s)$/i.test(extname(source)) ? '' : `.${format.toLowerCase()}`);
}

/** A work folder gets a copy of the CAD file, and records where the mesh lies from it. */
export function cadFolderExtras(
  source: string,
  format: CadFormat,
  operations: readonly RequestedOperation[],
): FolderExtras {
  const cad = nameOfCopy(source, format);
  const cadPlacement = operations.map(mapOfOperation).reduce(compose, IDENTITY);
  return { project: { cad, cadPlacement }, extraFiles: { [cad]: { copyOf: source } } };
}

/** Meshes a CAD file and writes `target`. */
export async function convertCad(
  source: string,
  format: CadFormat,
  target: string,
  options: ConvertOptions & Omit<CadOptions, 'order'>,
  reporter: Reporter,
): Promise<void> {
  checkTarget(target, options);
  const { operations = [] } = options;
  // Only Gmsh can put middle nodes on the CAD faces, so it meshes in the order that is wanted in the end.
  const order = operations.findLast(({ kind }) => kind === 'order')?.values.order === 1 ? 1 : 2;
  const content = await meshCadFile(source, format, { ...options, order }, reporter);
  finishConversion(content, target, options, reporter, cadFolderExtras(source, format, operations));
}

import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  CONTROL_FILE,
  readControlFile,
  type WorkFiles,
} from '../formats/frontistr/control/read-control-file.ts';
import { type Deck, readDeck } from '../formats/frontistr/deck/deck.ts';
import { interpretDeck } from '../formats/frontistr/deck/interpret-deck.ts';
import type { MeshFile } from '../formats/frontistr/mesh/mesh-file.ts';
import { readMeshFile } from '../formats/frontistr/mesh/read-mesh-file.ts';
import { locateFile } from '../formats/frontistr/syntax/locate-file.ts';
import { indexOfId } from '../mesh/groups.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { Model } from '../model/model.ts';
import { type Place, UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';
import { recoverSave } from './atomic-save.ts';
import { withTies } from './folder-ties.ts';
import { checkSections, checkTargets } from './check-references.ts';
import { type ProjectData, readProjectFile } from './project-file.ts';

/** As much of a work folder as can be shown whatever its control file says. */
export interface MeshFolder {
  /** The folder's full path. */
  readonly path: string;
  readonly files: WorkFiles;
  readonly mesh: Mesh;
  readonly meshFile: MeshFile;
  /** `kumiki.json`; empty where the folder has none. */
  readonly project: ProjectData;
  /** Set while the model is converted and not yet saved: the results on disk are then in other units. */
  readonly hasUnsavedConversion?: boolean;
}

export interface WorkFolder extends MeshFolder {
  readonly model: Model;
  readonly deck: Deck;
}

/** The full path of a work folder, once any save that was cut short there is settled. */
export function findWorkFolder(folder: string, reporter: Reporter): string {
  const path = resolve(folder);
  if (!isFolder(path)) throw new UserError(t`there is no folder ${folder}`);
  recoverSave(path, reporter);
  if (!statSync(locateFile(CONTROL_FILE, path).path, { throwIfNoEntry: false }))
    throw new UserError(t`${path} is not a work folder: it has no ${CONTROL_FILE}`);
  return path;
}

/** Reads `hecmw_ctrl.dat`, `kumiki.json` and the mesh, but not the control file. */
export function openFolderMesh(folder: string, reporter: Reporter): MeshFolder {
  const path = findWorkFolder(folder, reporter);
  const files = readControlFile(path);
  const project = readProjectFile(path);
  const meshFile = readMeshFile(locateFile(files.meshFile, path, files.places.meshFile), reporter, path);
  return { path, files, mesh: meshFile.mesh, meshFile, project };
}

/** Adds the control file to an opened mesh, and checks that the two fit together. */
export function openFolderModel(folder: MeshFolder, reporter: Reporter): WorkFolder {
  const { path, files, mesh, meshFile } = folder;
  checkSections(meshFile);
  const deck = readDeck(locateFile(files.controlFile, path, files.places.controlFile), path);
  const model = withTies(mesh, interpretDeck(deck, meshFile, reporter), folder.project);
  checkTargets(mesh, model, reporter);
  return { ...folder, model, deck };
}

export function openWorkFolder(folder: string, reporter: Reporter): WorkFolder {
  return openFolderModel(openFolderMesh(folder, reporter), reporter);
}

/** The line that defines the element with this id; the mesh file as a whole if none does. */
export function placeOfElement({ files, mesh, meshFile }: MeshFolder, elementId: number): Place {
  const element = indexOfId(mesh.elementIds, elementId);
  return element < 0 ? { file: files.meshFile } : meshFile.placeOfElement(element);
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

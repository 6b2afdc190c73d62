import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { equationsToWrite } from '../fem/ties/saved-equations.ts';
import { CONTROL_FILE } from '../formats/frontistr/control/read-control-file.ts';
import { locateFile } from '../formats/frontistr/syntax/locate-file.ts';
import { controlLines } from '../formats/frontistr/write/control-lines.ts';
import { splitMaterial } from '../formats/frontistr/write/material-lines.ts';
import { withLegalNames } from '../formats/frontistr/write/names.ts';
import { writeMeshFile } from '../formats/frontistr/write/write-mesh-file.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { EMPTY_MODEL, type Model } from '../model/model.ts';
import { UserError } from '../support/errors.ts';
import { asUserError } from '../support/file-errors.ts';
import { t } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';
import { storedTies } from './folder-ties.ts';
import { type FileToSave, saveFiles } from './atomic-save.ts';
import { outputNamesIn } from './output-names.ts';
import { PROJECT_FILE, type ProjectData, projectFileText } from './project-file.ts';
import { clearResults } from './result-files.ts';

const MESH_FILE = 'model.msh';
const DECK_FILE = 'model.cnt';
const FILE_LIST = [
  '!MESH, NAME=fstrMSH, TYPE=HECMW-ENTIRE',
  MESH_FILE,
  '!CONTROL, NAME=fstrCNT',
  DECK_FILE,
  '!RESULT, NAME=fstrRES, IO=OUT',
  'model.res',
  '!RESULT, NAME=vis_out, IO=OUT',
  'model_vis',
];

/** Text in UTF-8, bytes, or a copy of the file at a path. */
export type FileContent = string | Uint8Array | { readonly copyOf: string };

export interface NewWorkFolder {
  readonly mesh: Mesh;
  readonly model?: Model;
  readonly project?: ProjectData;
  /** By their paths from the folder. */
  readonly extraFiles?: Readonly<Record<string, FileContent>>;
  /** Whether the user has agreed to replace what is there. */
  readonly overwrite?: boolean;
}

export type FolderExtras = Pick<NewWorkFolder, 'project' | 'extraFiles'>;

/** A new folder whose run wrote nothing would be of no use, so a model that asks for no output gets both kinds. */
function withOutput(model: Model): Model {
  const { result, visual } = model.output;
  if (result.enabled || visual.enabled) return model;
  return { ...model, output: { result: { ...result, enabled: true }, visual: { ...visual, enabled: true } } };
}

function fileOf(name: string, content: FileContent): FileToSave {
  if (typeof content === 'string') return { name, write: (writer) => writer.text(content) };
  const bytes = 'copyOf' in content ? readFileSync(content.copyOf) : content;
  return { name, write: (writer) => writer.bytes(bytes) };
}

function filesOf(path: string, content: NewWorkFolder, reporter: Reporter): FileToSave[] {
  const renamed = withLegalNames(content.mesh, withOutput(content.model ?? EMPTY_MODEL), reporter);
  const { mesh, model } = renamed;
  const originalNames = { ...content.project?.originalNames };
  for (const kind of Object.keys(renamed.originalNames) as (keyof typeof originalNames)[])
    originalNames[kind] = { ...originalNames[kind], ...renamed.originalNames[kind] };
  const project = {
    ...content.project,
    ties: storedTies(model),
    ...(Object.keys(originalNames).length > 0 && { originalNames }),
  };
  const materials = model.materials.map((material) => splitMaterial(material).inMesh);
  const inMeshFile = {
    ...model,
    materials,
    initialTemperatures: [],
    equations: equationsToWrite(mesh, model, reporter),
  };
  const isInPlace = (name: string, extra: FileContent): boolean =>
    typeof extra === 'object' && 'copyOf' in extra && resolve(extra.copyOf) === resolve(path, name);
  return [
    { name: MESH_FILE, write: (writer) => writeMeshFile(writer, mesh, inMeshFile, reporter) },
    fileOf(DECK_FILE, `${controlLines(model).join('\n')}\n`),
    fileOf(PROJECT_FILE, projectFileText(project)),
    ...Object.entries(content.extraFiles ?? {})
      .filter(([name, extra]) => !isInPlace(name, extra))
      .map(([name, extra]) => fileOf(name, extra)),
    fileOf(CONTROL_FILE, `${FILE_LIST.join('\n')}\n`),
  ];
}

function refuseToOverwrite(path: string, files: readonly FileToSave[]): void {
  const inTheWay = files.findLast(({ name }) => existsSync(locateFile(name, path).path));
  if (inTheWay?.name === CONTROL_FILE)
    throw new UserError(t`${path} is a work folder already, and is left as it is`);
  if (inTheWay) throw new UserError(t`${path} already has a file ${inTheWay.name}, and is left as it is`);
}

/** Writes a folder that Kumiki and FrontISTR both run: all of its files, or none. */
export function createWorkFolder(folder: string, content: NewWorkFolder, reporter: Reporter): void {
  const path = resolve(folder);
  let firstMade: string | undefined;
  try {
    const files = filesOf(path, content, reporter);
    firstMade = mkdirSync(path, { recursive: true });
    const earlierOutput = existsSync(locateFile(CONTROL_FILE, path).path) ? outputNamesIn(path) : undefined;
    saveFiles(path, files, content.overwrite ? undefined : () => refuseToOverwrite(path, files));
    if (earlierOutput) clearResults(path, earlierOutput);
  } catch (error) {
    if (firstMade !== undefined && !existsSync(resolve(path, CONTROL_FILE)))
      rmSync(firstMade, { recursive: true, force: true });
    throw asUserError(error) ?? error;
  }
}

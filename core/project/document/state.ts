import { existsSync } from 'node:fs';
import {
  CONTROL_FILE,
  readControlFile,
  type WorkFiles,
} from '../../formats/frontistr/control/read-control-file.ts';
import { type Deck, readDeck } from '../../formats/frontistr/deck/deck.ts';
import { interpretDeck } from '../../formats/frontistr/deck/interpret-deck.ts';
import { type Survey, surveyDeck } from '../../formats/frontistr/deck/survey-deck.ts';
import {
  followPlace,
  type MeshSources,
  type Outline,
  outlineOfMesh,
  rereadMeshFile,
} from '../../formats/frontistr/edit/mesh-outline.ts';
import {
  parseMeshDocument,
  type SourceFile,
  type Sources,
  textOf,
} from '../../formats/frontistr/edit/source-file.ts';
import type { MeshFile } from '../../formats/frontistr/mesh/mesh-file.ts';
import { readMeshFile } from '../../formats/frontistr/mesh/read-mesh-file.ts';
import { locateFile } from '../../formats/frontistr/syntax/locate-file.ts';
import type { InputFile } from '../../formats/text/input-file.ts';
import { bytesOfDocument, parseTextDocument } from '../../formats/text/text-document.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import type { Model } from '../../model/model.ts';
import { type Place, resultOrFault, UserError } from '../../support/errors.ts';
import type { Language } from '../../support/i18n.ts';
import { currentLanguage } from '../../support/language.ts';
import { Reporter } from '../../support/reporter.ts';
import { checkSections, checkTargets } from '../check-references.ts';
import { withTies } from '../folder-ties.ts';
import { outputNamesIn } from '../output-names.ts';
import { PROJECT_FILE, PROJECT_FORMAT, type ProjectData, projectFileText } from '../project-file.ts';
import { clearResults } from '../result-files.ts';
import { parseStored } from '../versioned-json.ts';
import { findWorkFolder, type MeshFolder } from '../work-folder.ts';
import { digestOf, Disk } from './disk.ts';
import { combinedScale, isUnconverted, UNCONVERTED, type UnitScale } from './unit-scale.ts';

/** The model as a run would read it, or the first fault that would stop the run. */
export interface Reading {
  readonly model?: Model;
  readonly fault?: UserError;
  readonly warnings: readonly { readonly message: string; readonly place?: Place }[];
}

/** What an edit may give a state anew. The mesh must be the one that the sources hold. */
export interface StateChange {
  readonly sources: Sources;
  readonly mesh?: Mesh;
  readonly project?: ProjectData;
  readonly files?: WorkFiles;
}

/** Whole files in place of a state's own. */
export interface Replacement {
  /** By name. */
  readonly contents: ReadonlyMap<string, Buffer>;
  /** What `hecmw_ctrl.dat` says, if that is among them. */
  readonly files?: WorkFiles;
  /** The size of their units, in those of the state's own numbers. */
  readonly scale: UnitScale;
}

interface Parts extends Omit<MeshFolder, 'path' | 'mesh'> {
  readonly disk: Disk;
  readonly sources: Sources;
  /** The mesh file and those that it includes. */
  readonly meshFileNames: readonly string[];
  /** What conversions have made of the units since the folder was opened. */
  readonly scale: UnitScale;
  /** Where the elements stood in some earlier state. */
  readonly elementPlaces?: { readonly sources: Sources; readonly of: (element: number) => Place };
}

/** A work folder at one moment. It never changes: `applyEdit` gives another, and undo is keeping the old one. */
export class DocumentState implements MeshFolder {
  readonly path: string;
  readonly files: WorkFiles;
  readonly project: ProjectData;
  readonly meshFile: MeshFile;
  readonly mesh: Mesh;
  readonly #parts: Parts;
  #deck?: Deck;
  /** By the language of their messages. */
  readonly #readings: Partial<Record<Language, Reading>> = {};
  #survey?: Survey;
  #meshOutline?: Outline;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.path = parts.disk.folder;
    this.files = parts.files;
    this.project = parts.project;
    this.meshFile = parts.meshFile;
    this.mesh = parts.meshFile.mesh;
  }

  /** Every file that has been read, as this state has it. */
  get sources(): Sources {
    return new Map([...this.#parts.disk.firstRead, ...this.#parts.sources]);
  }

  /** A text file by its path from the folder; empty if there is none yet. */
  source(name: string, ifAbsent = ''): SourceFile {
    return this.#textFile(locateFile(name, this.path), ifAbsent);
  }

  /** The text of the `.cnt`, or of another text file, with `\n` for every line break. */
  text(name = this.files.controlFile): string {
    return textOf(this.source(name));
  }

  isMeshFile(name: string): boolean {
    return this.#parts.meshFileNames.includes(name);
  }

  /** The blocks of the `.cnt`. Throws if its text cannot even be split into blocks. */
  get deck(): Deck {
    const { controlFile, places } = this.files;
    this.#deck ??= readDeck(locateFile(controlFile, this.path, places.controlFile), this.path, (file) =>
      this.#textFile(file),
    );
    return this.#deck;
  }

  get meshOutline(): Outline {
    return (this.#meshOutline ??= outlineOfMesh(this.#meshSources(this.sources)));
  }

  get survey(): Survey {
    const blocks = resultOrFault(() => this.deck.blocks);
    return (this.#survey ??= surveyDeck(blocks instanceof UserError ? [] : blocks, this.meshFile));
  }

  /** What the files say, even while they are incomplete. Edits count conditions and sections as this does. */
  get written(): Model {
    return this.survey.model;
  }

  get reading(): Reading {
    return (this.#readings[currentLanguage()] ??= this.#read());
  }

  get isSaved(): boolean {
    return this.#parts.disk.unsaved(this.#parts.sources).length === 0;
  }

  /** The files that something else has changed since they were read or saved. */
  changedOnDisk(): string[] {
    return this.#parts.disk.changedOutside();
  }

  /** Writes the files that differ, all or none, and returns their names. Only `overwrite` passes over outside changes. */
  save({ overwrite = false } = {}): string[] {
    const { disk, sources, scale } = this.#parts;
    const saved = disk.save(sources, overwrite, () => {
      if (this.hasUnsavedConversion) clearResults(this.path, outputNamesIn(this.path));
    });
    disk.scale = scale;
    return saved;
  }

  /** The size of this state's units, in those of the saved files. */
  get unsavedScale(): UnitScale {
    return combinedScale(this.#parts.scale, this.#parts.disk.scale, -1);
  }

  get hasUnsavedConversion(): boolean {
    return !isUnconverted(this.unsavedScale);
  }

  /** Lets the next save write over what something else has changed so far. */
  overruleChangesOnDisk(): void {
    this.#parts.disk.overruleOutside();
  }

  /** Tells one content of a file, as last read or saved, from any other. */
  digestOnDisk(name: string): string | undefined {
    const file = this.#parts.disk.onDisk(name);
    return file && digestOf(file);
  }

  /** The state with other files, from which the mesh and the project's data are read anew. */
  replaced({ contents, files = this.files, scale }: Replacement): DocumentState {
    const { disk } = this.#parts;
    const sources = new Map(this.sources);
    const meshFileNames: string[] = [];
    const meshFile = readMeshFile(
      locateFile(files.meshFile, this.path),
      new Reporter(),
      this.path,
      (file, keyword) => {
        const parse = (bytes: Buffer): ReturnType<typeof parseMeshDocument> =>
          parseMeshDocument(bytes, keyword);
        const old = sources.get(file.name) ?? disk.read(file, parse, '');
        const content = contents.get(file.name);
        sources.set(file.name, content ? { ...old, ...parse(content) } : old);
        meshFileNames.push(file.name);
        return { ...file, content: content ?? bytesOfDocument(old) };
      },
    );
    for (const [name, content] of contents)
      if (!meshFileNames.includes(name))
        sources.set(name, { ...this.source(name), ...parseTextDocument(content, name) });
    const { name } = this.source(PROJECT_FILE);
    const stored = contents.has(name) ? sources.get(name) : undefined;
    return new DocumentState({
      disk,
      sources,
      files,
      project: stored ? parseStored(PROJECT_FORMAT, stored, name) : this.project,
      meshFile,
      meshFileNames,
      elementPlaces: { sources, of: meshFile.placeOfElement },
      scale: combinedScale(this.#parts.scale, scale),
    });
  }

  /** For the edits. */
  changed({
    sources,
    mesh = this.mesh,
    project = this.project,
    files = this.files,
  }: StateChange): DocumentState {
    const before = this.sources;
    const isNew = (name: string): boolean => sources.get(name) !== before.get(name);
    if (![...sources.keys()].some(isNew)) return this;
    const parts = { ...this.#parts, sources, project, files };
    if (!parts.meshFileNames.some(isNew)) return new DocumentState(parts);
    const elementPlaces = mesh.elementIds === this.mesh.elementIds ? parts.elementPlaces : undefined;
    const placeOfElement = (element: number): Place =>
      elementPlaces
        ? followPlace(elementPlaces.of(element), elementPlaces.sources, sources)
        : { file: files.meshFile };
    const meshFile = rereadMeshFile(this.#meshSources(sources), { mesh, placeOfElement });
    return new DocumentState({ ...parts, meshFile, elementPlaces });
  }

  #textFile(file: InputFile, ifAbsent?: string): SourceFile {
    return this.#parts.sources.get(file.name) ?? this.#parts.disk.textFile(file, ifAbsent);
  }

  #meshSources(sources: Sources): MeshSources {
    return {
      folder: this.path,
      main: sources.get(this.files.meshFile) ?? this.source(this.files.meshFile),
      sources,
    };
  }

  #read(): Reading {
    const warnings: Reading['warnings'][number][] = [];
    const reporter = new Reporter((event) => {
      if (event.kind === 'warning') warnings.push({ message: event.message, place: event.place });
    });
    const result = resultOrFault(() => {
      checkSections(this.meshFile);
      const model = withTies(this.mesh, interpretDeck(this.deck, this.meshFile, reporter), this.project);
      checkTargets(this.mesh, model, reporter);
      return model;
    });
    return result instanceof UserError ? { fault: result, warnings } : { model: result, warnings };
  }
}

/** Opens a folder for editing. Its mesh must be sound; its `.cnt` may be in any state. */
export function openDocument(folder: string, reporter: Reporter): DocumentState {
  const path = findWorkFolder(folder, reporter);
  const disk = new Disk(path);
  disk.textFile(locateFile(CONTROL_FILE, path));
  const files = readControlFile(path);
  const stored = disk.textFile(locateFile(PROJECT_FILE, path), projectFileText({}));
  const project = existsSync(stored.path) ? parseStored(PROJECT_FORMAT, stored, stored.name) : {};

  const meshFileNames: string[] = [];
  const main = locateFile(files.meshFile, path, files.places.meshFile);
  const meshFile = readMeshFile(main, reporter, path, (file, keyword) => {
    const known = disk.get(file.name);
    if (known) return { ...file, content: bytesOfDocument(known) };
    meshFileNames.push(file.name);
    let content: Buffer | undefined;
    disk.read(file, (bytes) => parseMeshDocument((content = bytes), keyword));
    return { ...file, content };
  });
  const sources = disk.firstRead;
  const elementPlaces = { sources, of: meshFile.placeOfElement };
  const state = new DocumentState({
    disk,
    files,
    project,
    sources,
    meshFile,
    meshFileNames,
    elementPlaces,
    scale: UNCONVERTED,
  });
  // Reads the control file now, so that any later change to it is noticed.
  resultOrFault(() => state.deck);
  return state;
}

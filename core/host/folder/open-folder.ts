import { readMeshFile } from '../../formats/frontistr/mesh/read-mesh-file.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { followTotalLoads, loadsInForce } from '../../project/document/condition-changes.ts';
import { type DocumentState, openDocument } from '../../project/document/state.ts';
import { unitsOf } from '../../project/document/unit-edits.ts';
import { refinedMeshOf } from '../../project/refined-run.ts';
import type { MeshFolder } from '../../project/work-folder.ts';
import { Reporter } from '../../support/reporter.ts';
import type { DocumentView } from '../api/document.ts';
import type { HostEvent, Language } from '../api/protocol.ts';
import type { Surface } from '../api/surface.ts';
import { faultOf } from '../fault.ts';
import { procedureBuilder } from '../procedure.ts';
import { History } from './history.ts';
import { UnsavedWork } from './unsaved-work.ts';
import { Visibility } from './visibility.ts';

/** An open folder, inside its own thread. */
export class OpenFolder {
  readonly id: string;
  readonly path: string;
  /** Tells every window. */
  readonly emit: (event: HostEvent) => void;
  /** Its warnings and notes go to the window's log. */
  readonly reporter: Reporter;
  readonly visibility = new Visibility();
  readonly unsavedWork: UnsavedWork;
  #history?: History<DocumentState>;
  #viewed?: { readonly mesh: Mesh; readonly version: number };
  #refined?: { readonly mesh: Mesh; readonly modified: number };

  constructor(id: string, path: string, emit: (event: HostEvent) => void) {
    this.id = id;
    this.path = path;
    this.emit = emit;
    this.reporter = new Reporter((event) => emit({ kind: 'folder-work', folder: id, event }));
    this.unsavedWork = new UnsavedWork(path, this.reporter);
  }

  /** The files are read at first use. */
  get history(): History<DocumentState> {
    return (this.#history ??= new History(openDocument(this.path, this.reporter)));
  }

  get document(): DocumentState {
    return this.history.present;
  }

  /** It can be shown even where the control file is at fault. */
  get meshFolder(): MeshFolder {
    return this.document;
  }

  get mesh(): Mesh {
    return this.document.mesh;
  }

  /** Makes a change that is one step of undo. */
  change(next: (state: DocumentState) => DocumentState): DocumentView {
    this.history.push(followTotalLoads(this.document, next(this.document), this.reporter));
    return this.view();
  }

  view(): DocumentView {
    const { mesh, files, project, written, reading, isSaved } = this.document;
    const { equations, ...model } = written;
    if (this.#viewed?.mesh !== mesh) this.#viewed = { mesh, version: (this.#viewed?.version ?? 0) + 1 };
    return {
      meshVersion: this.#viewed.version,
      files,
      project,
      model,
      totalLoads: loadsInForce(this.document),
      equationCount: equations.constants.length,
      fault: reading.fault && faultOf(reading.fault),
      warnings: reading.warnings,
      unitSystem: unitsOf(this.document).system,
      isSaved,
      hasUnsavedConversion: this.document.hasUnsavedConversion,
      canUndo: this.history.canUndo,
      canRedo: this.history.canRedo,
      recovery: this.unsavedWork.offerFor(this.document),
    };
  }

  get surface(): Surface {
    return this.surfaceOf(this.mesh);
  }

  /** The mesh that the results belong to: the fine one after a refined run. */
  get resultMesh(): Mesh {
    const file = refinedMeshOf(this.meshFolder);
    if (!file) this.#refined = undefined;
    else if (this.#refined?.modified !== file.modified)
      this.#refined = { mesh: readMeshFile(file.path, new Reporter()).mesh, modified: file.modified };
    return this.#refined?.mesh ?? this.mesh;
  }

  /** Without what is hidden or clipped. */
  surfaceOf(mesh: Mesh): Surface {
    return this.visibility.drawn(mesh).surface;
  }

  /** The document, unless that would take reading the files. */
  get documentIfRead(): DocumentState | undefined {
    return this.#history?.present;
  }

  /** Drops what is unsaved, and has the files read again at their next use. */
  forget(): void {
    this.#history = undefined;
  }
}

export interface FolderContext {
  readonly folder: OpenFolder;
  readonly language: Language;
}

/** Defines a call that runs in the folder's thread, where it may take its time. */
export const folderProcedure = procedureBuilder<FolderContext>();

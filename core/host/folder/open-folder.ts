import { readMeshFile } from '../../formats/frontistr/mesh/read-mesh-file.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { refinedMeshOf } from '../../project/refined-run.ts';
import {
  type MeshFolder,
  openFolderMesh,
  openFolderModel,
  type WorkFolder,
} from '../../project/work-folder.ts';
import { Reporter } from '../../support/reporter.ts';
import type { HostEvent, Language } from '../api/protocol.ts';
import type { Surface } from '../api/surface.ts';
import { procedureBuilder } from '../procedure.ts';
import { surfaceOf } from './surface.ts';

/** An open folder, inside its own thread. */
export class OpenFolder {
  readonly id: string;
  readonly path: string;
  /** Tells every window. */
  readonly emit: (event: HostEvent) => void;
  /** Its warnings and notes go to the window's log. */
  readonly reporter: Reporter;
  #meshFolder?: MeshFolder;
  #work?: WorkFolder;
  #refined?: { readonly mesh: Mesh; readonly modified: number };
  readonly #surfaces = new WeakMap<Mesh, Surface>();

  constructor(id: string, path: string, emit: (event: HostEvent) => void) {
    this.id = id;
    this.path = path;
    this.emit = emit;
    this.reporter = new Reporter((event) => emit({ kind: 'folder-work', folder: id, event }));
  }

  /** The mesh, read at first use. It can be shown even where the control file is at fault. */
  get meshFolder(): MeshFolder {
    return (this.#meshFolder ??= openFolderMesh(this.path, this.reporter));
  }

  get mesh(): Mesh {
    return this.meshFolder.mesh;
  }

  /** The mesh with the model, read at first use. */
  get work(): WorkFolder {
    return (this.#work ??= openFolderModel(this.meshFolder, this.reporter));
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

  surfaceOf(mesh: Mesh): Surface {
    let surface = this.#surfaces.get(mesh);
    if (!surface) this.#surfaces.set(mesh, (surface = surfaceOf(mesh)));
    return surface;
  }

  /** Has the files read again at their next use. */
  forget(): void {
    this.#meshFolder = this.#work = undefined;
  }
}

export interface FolderContext {
  readonly folder: OpenFolder;
  readonly language: Language;
}

/** Defines a call that runs in the folder's thread, where it may take its time. */
export const folderProcedure = procedureBuilder<FolderContext>();

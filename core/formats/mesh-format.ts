import type { Mesh } from '../mesh/mesh.ts';
import type { Model } from '../model/model.ts';
import type { Reporter } from '../support/reporter.ts';

/** What a mesh file holds. Whatever could not be carried over has been listed as warnings. */
export interface ImportedMesh {
  readonly mesh: Mesh;
  /** Materials, sections and a step, where the file has them. */
  readonly model?: Model;
  /** The length unit that the file claims, in metres. Files are often wrong about it, so it is never applied. */
  readonly claimedMetresPerUnit?: number;
}

export interface ReadOptions {
  /** Groups of shells or beams that are structural, though they lie on the faces or edges of other elements. */
  readonly keep?: readonly string[];
}

export interface MeshReader {
  /** Whether a file is of this format, from its first lines. */
  recognises(head: string): boolean;
  read(path: string, reporter: Reporter, options?: ReadOptions): ImportedMesh;
}

export interface MeshWriter {
  /** In lower case, with the dot. */
  readonly extensions: readonly string[];
  /** Leaves no file behind if it fails. What the format cannot hold is listed as warnings. */
  write(path: string, content: ImportedMesh, reporter: Reporter): void;
}

export interface MeshFormat {
  /** One word in lower case, as the command line names it. */
  readonly name: string;
  readonly title: string;
  readonly reader?: MeshReader;
  readonly writer?: MeshWriter;
}

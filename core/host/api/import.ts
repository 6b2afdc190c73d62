import type { CadFormat } from '../../formats/cad/cad-file.ts';
import type { MeshInfo } from '../../project/import-mesh.ts';
import type { Fault } from './protocol.ts';

/** What is known of a file before it is read. */
export interface ImportSource {
  readonly path: string;
  readonly name: string;
  readonly cad?: CadFormat;
  /** A path for the new work folder that nothing has yet. */
  readonly suggestedFolder: string;
}

export interface ImportContents extends MeshInfo {
  /** The name of each element type's shape, by the type's number. */
  readonly shapes: Readonly<Record<string, string>>;
  readonly materials: number;
  readonly conditions: number;
  /** What was not carried over, and other doubts. */
  readonly warnings: readonly Fault[];
  readonly notes: readonly string[];
}

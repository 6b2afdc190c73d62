import { frontistrFormat } from './frontistr/format.ts';
import type { MeshFormat } from './mesh-format.ts';

/** Readers are asked in this order whether they recognise a file. */
export const MESH_FORMATS: readonly MeshFormat[] = [frontistrFormat];

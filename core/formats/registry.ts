import { abaqusFormat } from './abaqus/format.ts';
import { frontistrFormat } from './frontistr/format.ts';
import { gmshFormat } from './gmsh/format.ts';
import type { MeshFormat } from './mesh-format.ts';
import { nastranFormat } from './nastran/format.ts';
import { stlFormat } from './stl/format.ts';
import { unvFormat } from './unv/format.ts';
import { vtuFormat } from './vtk/format.ts';

/** Readers are asked in this order whether they recognise a file. */
export const MESH_FORMATS: readonly MeshFormat[] = [
  vtuFormat,
  stlFormat,
  gmshFormat,
  unvFormat,
  frontistrFormat,
  abaqusFormat,
  nastranFormat,
];

// Reads an edited mesh file again without its nodes, elements and members, which is quick whatever its size.
import type { BuiltMesh } from '../../../mesh/mesh-builder.ts';
import type { Place } from '../../../support/errors.ts';
import { Reporter } from '../../../support/reporter.ts';
import type { Block } from '../deck/deck.ts';
import { expandEquations } from '../mesh/equations.ts';
import { MESH_KEYWORDS } from '../mesh/keywords.ts';
import type { MeshFile } from '../mesh/mesh-file.ts';
import { MeshLines } from '../mesh/mesh-lines.ts';
import { emptyMeshDraft } from '../mesh/read-mesh-file.ts';
import { type Header, lookUp } from '../syntax/header.ts';
import { isBulk, type SourceFile, type Sources } from './source-file.ts';

/** The keywords of a file and of those that it includes. A run of bulk rows counts as one row. */
export interface Outline {
  /** The main file's name. */
  readonly file: string;
  readonly blocks: readonly Block[];
  /** Where `!END` stands, if it does. */
  readonly end?: Place;
}

export interface MeshSources {
  readonly folder: string;
  readonly main: SourceFile;
  readonly sources: Sources;
}

/** Each run shrinks to one cell, and line breaks that keep the numbers of the later lines. */
function skeletonOf({ lines }: SourceFile): Buffer {
  return Buffer.concat(
    lines.map(({ text, runLength }) =>
      runLength ? Buffer.alloc(runLength + 1, '\n').fill('1', 0, 1) : Buffer.from(`${text}\n`),
    ),
  );
}

function walk(
  { folder, main, sources }: MeshSources,
  visit: (header: Header, lines: MeshLines) => void,
): Place | undefined {
  const lines = new MeshLines(main, folder, new Reporter(), (file) => {
    const source = sources.get(file.name);
    return source ? { ...file, content: skeletonOf(source) } : file;
  });
  try {
    for (let header = lines.nextHeader(); header; header = lines.nextHeader()) {
      if (header.keyword === 'END') return header.place;
      if (header.keyword !== 'HEADER' && header.has('INPUT')) lines.include(header);
      visit(header, lines);
    }
    return undefined;
  } finally {
    lines.close();
  }
}

export function outlineOfMesh(files: MeshSources): Outline {
  const blocks: Block[] = [];
  const end = walk(files, (header, lines) => blocks.push({ header, rows: lines.rows() }));
  return { file: files.main.name, blocks, end };
}

/** All that the files now say, given the mesh that their bulk rows hold. */
export function rereadMeshFile(files: MeshSources, { mesh, placeOfElement }: BuiltMesh): MeshFile {
  const draft = emptyMeshDraft();
  walk(files, (header, lines) => {
    if (isBulk(header.keyword)) lines.rows();
    else lookUp(MESH_KEYWORDS, header.keyword)?.read(header, lines, draft);
  });
  return { ...draft, mesh, placeOfElement, equations: expandEquations(mesh, draft.equations) };
}

/** Where a line of an earlier state now stands; just its file, if it is gone. */
export function followPlace({ file, line = 0 }: Place, earlier: Sources, now: Sources): Place {
  let offset = line - 1;
  const piece = earlier.get(file)?.lines.find(({ runLength = 1 }) => (offset -= runLength) < 0);
  let linesSoFar = 0;
  for (const other of now.get(file)?.lines ?? []) {
    linesSoFar += other.runLength ?? 1;
    if (other === piece) return { file, line: linesSoFar + offset + 1 };
  }
  return { file };
}

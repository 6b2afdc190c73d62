import { basename, dirname } from 'node:path';
import { MeshBuilder } from '../../../mesh/mesh-builder.ts';
import { type Place, UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Reporter } from '../../../support/reporter.ts';
import type { InputFile } from '../../text/input-file.ts';
import { lookUp } from '../syntax/header.ts';
import { warnOfAbruptEnd, warnOfIncludedEnd } from '../syntax/locate-file.ts';
import { expandEquations } from './equations.ts';
import { MESH_KEYWORDS } from './keywords.ts';
import { requireEveryItem } from './materials-and-sections.ts';
import type { MeshFile, MeshFileDraft } from './mesh-file.ts';
import { MeshLines, type SupplyFile } from './mesh-lines.ts';

export function emptyMeshDraft(): MeshFileDraft {
  return {
    builder: new MeshBuilder(),
    sections: [],
    materials: [],
    amplitudes: [],
    equations: [],
    initialTemperatures: [],
    contactPairs: [],
    embedPairs: [],
  };
}

/** Returns the last line of a file that has no `!END`. */
function readKeywords(lines: MeshLines, draft: MeshFileDraft, reporter: Reporter): Place | undefined {
  for (let header = lines.nextHeader(); header; header = lines.nextHeader()) {
    if (header.keyword === 'END') {
      if (lines.inIncludedFile) warnOfIncludedEnd(header.place, reporter);
      return undefined;
    }
    const keyword = lookUp(MESH_KEYWORDS, header.keyword);
    if (!keyword) throw header.unknownKeyword([...Object.keys(MESH_KEYWORDS), 'INCLUDE', 'END']);
    if (keyword.parameters) {
      header.allowOnly([...keyword.parameters, 'INPUT']);
      if (header.has('INPUT')) lines.include(header);
    }
    keyword.read(header, lines, draft);
  }
  if (lines.abruptEnd) warnOfAbruptEnd(lines.abruptEnd, reporter);
  return lines.fields.reader.line > 0 ? lines.fields.reader.place : undefined;
}

/** Reads a `.msh`. Messages name included files by their path from `folder`, by default the file's own. */
export function readMeshFile(
  source: string | InputFile,
  reporter: Reporter,
  folder?: string,
  supply?: SupplyFile,
): MeshFile {
  const file = typeof source === 'string' ? { path: source, name: basename(source) } : source;
  const draft = emptyMeshDraft();
  const lines = new MeshLines(file, folder ?? dirname(file.path), reporter, supply);
  let openEnd: Place | undefined;
  try {
    openEnd = readKeywords(lines, draft, reporter);
  } finally {
    lines.close();
  }

  const { builder, equations, ...data } = draft;
  data.materials.forEach(requireEveryItem);
  const built = builder.build(reporter);
  if (built.mesh.elementIds.length === 0) {
    if (openEnd)
      throw new UserError(t`the file ends before any element; it may have been cut short`, openEnd);
    throw new UserError(t`the mesh has no elements`, { file: file.name });
  }
  return { ...data, ...built, openEnd, equations: expandEquations(built.mesh, equations) };
}

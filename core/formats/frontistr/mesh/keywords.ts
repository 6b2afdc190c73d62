import type { Header } from '../syntax/header.ts';
import { parseAmplitude, parseInitialTemperatures, singleNumber } from '../syntax/shared-blocks.ts';
import { readEquations } from './equations.ts';
import { readElementGroup, readNodeGroup, readPairs, readSurfaceGroup } from './groups.ts';
import { readMaterial, readMaterialItem, readSection } from './materials-and-sections.ts';
import type { MeshFileDraft } from './mesh-file.ts';
import type { MeshLines } from './mesh-lines.ts';
import { readElements, readNodes } from './nodes-and-elements.ts';

export interface MeshKeyword {
  /** Beside `INPUT`, which any keyword takes. Absent where the rest of the line is free text. */
  readonly parameters?: readonly string[];
  readonly read: (header: Header, lines: MeshLines, draft: MeshFileDraft) => void;
}

function readTitle(_header: Header, lines: MeshLines, draft: MeshFileDraft): void {
  while (lines.nextRow()) draft.title ??= lines.fields.reader.text().trim();
}

function readZero(header: Header, lines: MeshLines, draft: MeshFileDraft): void {
  draft.absoluteZero = singleNumber(header, lines.rows());
}

function readAmplitude(header: Header, lines: MeshLines, draft: MeshFileDraft): void {
  const timeFirst = header.choice('TYPE', ['TIMEVALUE']) !== undefined;
  draft.amplitudes.push(parseAmplitude(header, lines.rows(), timeFirst));
}

function readInitialCondition(header: Header, lines: MeshLines, draft: MeshFileDraft): void {
  for (const row of parseInitialTemperatures(header, lines.rows())) draft.initialTemperatures.push(row);
}

function checkNodeOrder(header: Header): void {
  header.choice('TYPE', ['HECMW'], ['INP', 'ABAQUS', 'NASTRAN']);
}

const UNSUPPORTED: MeshKeyword = { read: (header) => header.refuse() };

export const MESH_KEYWORDS: Readonly<Record<string, MeshKeyword>> = {
  HEADER: { read: readTitle },
  ZERO: { parameters: [], read: readZero },
  NODE: { parameters: ['SYSTEM', 'NGRP'], read: readNodes },
  ELEMENT: { parameters: ['TYPE', 'EGRP', 'MATITEM'], read: readElements },
  NGROUP: { parameters: ['NGRP', 'GENERATE'], read: readNodeGroup },
  EGROUP: { parameters: ['EGRP', 'GENERATE'], read: readElementGroup },
  SGROUP: { parameters: ['SGRP'], read: readSurfaceGroup },
  SECTION: { parameters: ['TYPE', 'EGRP', 'MATERIAL', 'SECOPT', 'COMPOSITE'], read: readSection },
  MATERIAL: { parameters: ['NAME', 'ITEM'], read: readMaterial },
  ITEM: { parameters: ['ITEM', 'SUBITEM'], read: readMaterialItem },
  AMPLITUDE: { parameters: ['NAME', 'TYPE', 'DEFINITION', 'TIME', 'VALUE'], read: readAmplitude },
  EQUATION: { parameters: [], read: readEquations },
  'INITIAL CONDITION': { parameters: ['TYPE'], read: readInitialCondition },
  'CONTACT PAIR': { parameters: ['NAME', 'TYPE'], read: readPairs },
  'EMBED PAIR': { parameters: ['NAME', 'TYPE'], read: readPairs },
  CONNECTIVITY: { parameters: ['TYPE'], read: checkNodeOrder },
  SYSTEM: UNSUPPORTED,
  NGEN: UNSUPPORTED,
  NFILL: UNSUPPORTED,
  NCOPY: UNSUPPORTED,
  EGEN: UNSUPPORTED,
  ECOPY: UNSUPPORTED,
};

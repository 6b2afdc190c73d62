import { basename } from 'node:path';
import { findElementType } from '../../mesh/element-types.ts';
import { elementCount } from '../../mesh/mesh.ts';
import { mergeRepeatedElements } from '../../mesh/repeated-elements.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { ImportedMesh, ReadOptions } from '../mesh-format.ts';
import { excerpt } from '../text/field-scanner.ts';
import { TYPES_SECTION } from './element-kinds.ts';
import { checkDimension, GmshDraft, taggedKey } from './gmsh-draft.ts';
import { GmshInput } from './gmsh-input.ts';
import { readCountLine, VERSION_2_SECTIONS } from './version-2.ts';
import { VERSION_4_SECTIONS } from './version-4.ts';

type Sections = Readonly<Record<string, (input: GmshInput, draft: GmshDraft) => void>>;

/** The binary number 1, read in the other byte order. */
const SWAPPED_ONE = 1 << 24;

function readPhysicalNames(input: GmshInput, draft: GmshDraft): void {
  for (let left = readCountLine(input); left > 0; left--) {
    const text = input.requireLine();
    const [, dimension, tag, quoted, bare] = /^(\d+)\s+(-?\d+)\s+(?:"(.*)"|([^"]+))$/.exec(text) ?? [];
    if (!tag) throw input.fault(t`"${excerpt(text)}" is not a dimension, a tag and a name in quotes`);
    const group = draft.physicalGroup(checkDimension(Number(dimension), input), Number(tag));
    group.name = (quoted || bare || '').trim() || group.name;
  }
}

function readStatedTypes(input: GmshInput, draft: GmshDraft): void {
  draft.boundaryIds ??= new Set();
  for (let left = readCountLine(input); left > 0; left--) {
    const text = input.requireLine();
    const [dimension, entity, code] = text.split(/\s+/).map(Number);
    const type = findElementType(code);
    if (!type) throw input.fault(t`"${excerpt(text)}" is not a dimension, an entity and an element type`);
    draft.statedTypes.set(taggedKey(dimension, entity), type);
  }
}

/** Reads `$MeshFormat`, and returns the sections that its version has. */
function readVersion(input: GmshInput): Sections {
  const [version, fileType, sizeBytes] = input.requireLine().split(/\s+/);
  const isSecond = /^2(?:\.[0-2])?$/.test(version);
  if (!isSecond && version !== '4.1')
    throw input.fault(t`Kumiki reads versions 2.2 and 4.1 of Gmsh's format, not ${excerpt(version)}`);
  if (fileType === '1') {
    input.sizeBytes = Number(sizeBytes);
    if (sizeBytes !== '8' && (isSecond || sizeBytes !== '4'))
      throw input.fault(t`binary numbers of this size cannot be read`);
    input.turnBinary();
    input.beginData();
    const one = input.int();
    if (one === SWAPPED_ONE) input.isLittleEndian = !input.isLittleEndian;
    else if (one !== 1) throw input.fault(t`the binary data is damaged, as by a transfer in text mode`);
  } else if (fileType !== '0')
    throw input.fault(t`the version must be followed by 0 for text or 1 for binary`);
  const shared = { PhysicalNames: readPhysicalNames, [TYPES_SECTION]: readStatedTypes };
  return { ...shared, ...(isSecond ? VERSION_2_SECTIONS : VERSION_4_SECTIONS) };
}

function readSections(input: GmshInput, draft: GmshDraft): void {
  let sections: Sections | undefined;
  for (let text = input.nextLine(); text !== undefined; text = input.nextLine()) {
    if (!sections && !text.startsWith('$')) continue;
    if (!/^\$(?!End)\w+$/.test(text))
      throw input.fault(t`"${excerpt(text)}" stands where a section should begin`);
    const name = (input.section = text.slice(1));
    if (name === 'MeshFormat') sections = readVersion(input);
    else if (sections && Object.hasOwn(sections, name)) sections[name](input, draft);
    else {
      if (name !== 'Comments')
        draft.remark(text, input, () => t`only the mesh and its groups are read; ${text} is left out`);
      input.skipSection();
      continue;
    }
    input.endSection();
  }
}

export function readGmsh(path: string, reporter: Reporter, options?: ReadOptions): ImportedMesh {
  const input = new GmshInput({ path, name: basename(path) }, (fraction) => reporter.progress(fraction));
  const draft = new GmshDraft(reporter);
  try {
    readSections(input, draft);
  } finally {
    input.close();
  }
  draft.addPhysicalGroups(input);
  const listed = draft.build(input.place);
  const mesh = draft.mayRepeatElements ? mergeRepeatedElements(listed) : listed;
  const repeats = elementCount(listed) - elementCount(mesh);
  if (repeats > 0)
    reporter.info(t`${repeats} elements that repeat others for a further group were merged with them`);
  return { mesh: draft.finish(mesh, 'merge', options) };
}

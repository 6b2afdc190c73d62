import { t } from '../../support/i18n.ts';
import { excerpt } from '../text/field-scanner.ts';
import type { ElementKind } from './element-kinds.ts';
import { checkDimension, type GmshDraft, type PhysicalGroup, readKind, taggedKey } from './gmsh-draft.ts';
import type { GmshInput } from './gmsh-input.ts';

const NO_GROUPS: readonly PhysicalGroup[] = [];

/** A count on a line of its own, which is text even in a binary file. */
export function readCountLine(input: GmshInput): number {
  const text = input.requireLine();
  if (!/^\d+$/.test(text)) throw input.fault(t`"${excerpt(text)}" stands where a count should`);
  return Number(text);
}

function readNodes(input: GmshInput, draft: GmshDraft): void {
  const count = readCountLine(input);
  const isParametric = input.section === 'ParametricNodes';
  const xyz = new Float64Array(3);
  input.beginData();
  for (let node = 0; node < count; node++) {
    input.beginRecord();
    const id = input.id(input.int());
    input.point(xyz);
    if (isParametric) {
      const dimension = checkDimension(input.int(), input);
      // The entity's tag, then the parameters on a curve or a surface.
      input.int();
      for (let k = 0; k < dimension % 3; k++) input.skipReal();
    }
    input.endRecord();
    draft.builder.addNode(id, xyz, input);
  }
}

/** The tags and the nodes. The first tag is the physical group, or 0, and the second is the entity. */
function readElement(
  input: GmshInput,
  draft: GmshDraft,
  id: number,
  kind: ElementKind,
  tagCount: number,
): void {
  const physical = tagCount > 0 ? input.int() : 0;
  const entity = taggedKey(kind.dimension, tagCount > 1 ? input.int() : 0);
  for (let tag = 2; tag < tagCount; tag++) input.int();
  for (let k = 0; k < kind.nodeCount; k++) draft.nodes[k] = input.id(input.int());
  input.endRecord();
  if (physical === 0) return draft.addElement(id, kind, NO_GROUPS, input);

  const group = draft.physicalGroup(kind.dimension, physical);
  let groups = draft.entities.get(entity);
  if (groups?.[0] !== group) {
    // An element has one physical tag, so those of an entity in two groups are listed twice, under new ids.
    if (groups) draft.mayRepeatElements = true;
    draft.entities.set(entity, (groups = [group]));
  }
  draft.addElement(id, kind, groups, input);
}

function readTextElements(input: GmshInput, draft: GmshDraft, count: number): void {
  for (let element = 0; element < count; element++) {
    input.beginRecord();
    readElement(input, draft, input.id(input.int()), readKind(input), input.count(input.int()));
  }
}

function readBinaryElements(input: GmshInput, draft: GmshDraft, count: number): void {
  for (let left = count; left > 0;) {
    const kind = readKind(input);
    const blockSize = input.count(input.int());
    const tagCount = input.count(input.int());
    if (blockSize > left) throw input.fault(t`a block holds more elements than its section announces`);
    for (let k = 0; k < blockSize; k++) readElement(input, draft, input.id(input.int()), kind, tagCount);
    left -= blockSize;
  }
}

function readElements(input: GmshInput, draft: GmshDraft): void {
  const count = readCountLine(input);
  input.beginData();
  if (input.isBinary) readBinaryElements(input, draft, count);
  else readTextElements(input, draft, count);
}

export const VERSION_2_SECTIONS = { Nodes: readNodes, ParametricNodes: readNodes, Elements: readElements };

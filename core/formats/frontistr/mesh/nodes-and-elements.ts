import { ELEMENT_TYPES, type ElementType, findElementType } from '../../../mesh/element-types.ts';
import type { GroupBuilder } from '../../../mesh/group-builder.ts';
import type { GroupKind } from '../../../mesh/mesh-builder.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { withNearest } from '../../../support/nearest.ts';
import type { Header } from '../syntax/header.ts';
import type { MeshFileDraft } from './mesh-file.ts';
import type { MeshLines } from './mesh-lines.ts';

function namedGroup(draft: MeshFileDraft, kind: GroupKind, name?: string): GroupBuilder | undefined {
  return name === undefined ? undefined : draft.builder.group(kind, name);
}

/** Whether the next line holds the rest of a short node row, rather than the next node of a plane mesh. */
export function nodeContinues(lines: MeshLines, lacking: number): boolean {
  const { endsInComma } = lines.fields;
  if (!lines.nextRow()) return false;
  const count = lines.fields.countRemaining();
  if (count <= lacking && (endsInComma || count === 1 || !lines.fields.startsWithId())) return true;
  lines.putBack();
  return false;
}

export function readNodes(header: Header, lines: MeshLines, draft: MeshFileDraft): void {
  const cylindrical = header.choice('SYSTEM', ['R', 'C']) === 'C';
  const group = namedGroup(draft, 'node', header.text('NGRP'));
  const xyz = new Float64Array(3);
  const at = { file: '', line: 0 };
  while (lines.nextRow()) {
    const { reader } = lines.fields;
    at.file = reader.file;
    at.line = reader.line;
    const id = lines.fields.id();
    const unterminated = !reader.terminated;
    let axis = 0;
    while (axis < 3 && (lines.fields.hasMore || nodeContinues(lines, 3 - axis)))
      xyz[axis++] = lines.fields.number(0);
    if (axis < 3) {
      if (unterminated && lines.abruptEnd)
        throw new UserError(t`the file ends in the middle of node ${id}`, at);
      xyz.fill(0, axis);
    } else if (lines.fields.hasMore) throw new UserError(t`node ${id} has more than three coordinates`, at);
    if (cylindrical) {
      const angle = (xyz[1] * Math.PI) / 180;
      xyz[1] = xyz[0] * Math.sin(angle);
      xyz[0] *= Math.cos(angle);
    }
    draft.builder.addNode(id, xyz, at);
    group?.add(id, at);
  }
}

function typeOf(header: Header): ElementType {
  const code = header.integer('TYPE') ?? header.missing('TYPE');
  const type = findElementType(code);
  if (type) return type;
  const known = ELEMENT_TYPES.map((entry) => String(entry.code));
  throw new UserError(
    withNearest(t`element type ${code} is not supported`, String(code), known),
    header.place,
  );
}

export function readElements(header: Header, lines: MeshLines, draft: MeshFileDraft): void {
  if (header.integer('MATITEM', 0)) header.refuse('MATITEM');
  const type = typeOf(header);
  const { code, nodeCount } = type;
  const group = namedGroup(draft, 'element', header.text('EGRP'));
  const nodes = new Int32Array(nodeCount);
  const at = { file: '', line: 0 };
  while (lines.nextRow()) {
    at.file = lines.fields.reader.file;
    at.line = lines.fields.reader.line;
    const id = lines.fields.id();
    let count = 0;
    // A wrapped element ends where a line does. A line that runs on beyond that is the next element's.
    while (count < nodeCount) {
      if (!lines.fields.hasMore && !(lines.nextRow() && lines.fields.countRemaining() <= nodeCount - count))
        break;
      nodes[count++] = lines.fields.id();
    }
    if (count === nodeCount && lines.fields.hasMore) count += lines.fields.countRemaining();
    if (count !== nodeCount)
      throw new UserError(t`element ${id} lists ${count} nodes, but type ${code} has ${nodeCount}`, at);
    draft.builder.addElement(id, type, nodes, at);
    group?.add(id, at);
  }
}

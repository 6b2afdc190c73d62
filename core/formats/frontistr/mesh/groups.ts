import type { GroupBuilder } from '../../../mesh/group-builder.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Header } from '../syntax/header.ts';
import type { MeshFileDraft } from './mesh-file.ts';
import type { MeshLines } from './mesh-lines.ts';

/** Whether the next line holds nothing but the step of a row that ends in a comma. */
function stepIsWrapped(lines: MeshLines): boolean {
  if (!lines.fields.endsInComma || !lines.nextRow()) return false;
  if (lines.fields.countRemaining() === 1 && !lines.fields.endsInComma) return true;
  lines.putBack();
  return false;
}

function readRange(lines: MeshLines, group: GroupBuilder): void {
  const { file, line } = lines.fields.reader;
  const place = { file, line };
  const first = lines.fields.id();
  if (!lines.fields.hasMore && !(lines.fields.endsInComma && lines.nextRow()))
    throw new UserError(t`a row of GENERATE has a first id, a last id and a step`, place);
  const last = lines.fields.id();
  if (lines.fields.countRemaining() > 1)
    throw new UserError(t`a row of GENERATE has a first id, a last id and a step`, place);
  const step = lines.fields.hasMore || stepIsWrapped(lines) ? lines.fields.id() : 1;
  if (last < first || (last - first) % step !== 0)
    throw new UserError(t`steps of ${step} do not lead from ${first} to ${last}`, place);
  group.addRange(first, last, step, place);
}

function readMembers(header: Header, lines: MeshLines, group: GroupBuilder): void {
  const generate = header.has('GENERATE');
  while (lines.nextRow()) {
    const { fields } = lines;
    if (generate) readRange(lines, group);
    else while (fields.hasMore) group.add(fields.id(), fields.reader);
  }
}

export function readNodeGroup(header: Header, lines: MeshLines, { builder }: MeshFileDraft): void {
  readMembers(header, lines, builder.group('node', header.required('NGRP')));
}

export function readElementGroup(header: Header, lines: MeshLines, { builder }: MeshFileDraft): void {
  readMembers(header, lines, builder.group('element', header.required('EGRP')));
}

export function readSurfaceGroup(header: Header, lines: MeshLines, { builder }: MeshFileDraft): void {
  const group = builder.group('surface', header.required('SGRP'));
  while (lines.nextRow()) {
    while (lines.fields.hasMore) {
      const element = lines.fields.id();
      if (!lines.fields.hasMore) {
        const { place } = lines.fields.reader;
        if (!lines.nextRow()) throw new UserError(t`the face number of element ${element} is missing`, place);
      }
      group.addFace(element, lines.fields.id() - 1, lines.fields.reader);
    }
  }
}

const PAIR_TYPES = ['NODE-SURF', 'SURF-SURF', 'NODE-ELEM'] as const;

export function readPairs(header: Header, lines: MeshLines, draft: MeshFileDraft): void {
  const embedded = header.keyword.startsWith('EMBED');
  const name = header.required('NAME');
  const type = header.choice('TYPE', PAIR_TYPES) ?? (embedded ? 'NODE-ELEM' : 'NODE-SURF');
  for (const { fields, place } of lines.rows()) {
    if (fields.length !== 2) throw new UserError(t`a row of !${header.keyword} names two groups`, place);
    (embedded ? draft.embedPairs : draft.contactPairs).push({
      name,
      type,
      slave: fields[0],
      master: fields[1],
      place,
    });
  }
}

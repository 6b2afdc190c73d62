import { sameName } from '../../../mesh/groups.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Header } from '../syntax/header.ts';
import { optionalNumber, requireAtMost, unwrap, unwrapShort } from '../syntax/row.ts';
import { noRows } from '../syntax/shared-blocks.ts';
import type { MaterialTable, MeshFileDraft } from './mesh-file.ts';
import type { MeshLines } from './mesh-lines.ts';

export function readSection(header: Header, lines: MeshLines, draft: MeshFileDraft): void {
  header.refuseAny('COMPOSITE');
  const type = header.choice('TYPE', ['SOLID', 'SHELL', 'BEAM', 'INTERFACE']) ?? header.missing('TYPE');
  const [row, another] = unwrap(lines.rows(), ({ endsInComma }) => endsInComma);
  if (another) throw new UserError(t`!${header.keyword} takes one row only`, another.place);
  if (!row && type !== 'SOLID') throw noRows(header);
  draft.sections.push({
    type,
    elementGroup: header.required('EGRP'),
    material: type === 'INTERFACE' ? (header.text('MATERIAL') ?? '') : header.required('MATERIAL'),
    option: header.integer('SECOPT', 0) ?? 0,
    values: row ? row.fields.map((_, column) => optionalNumber(row, column) ?? 0) : [],
    place: header.place,
  });
}

export function readMaterial(header: Header, _lines: MeshLines, { materials }: MeshFileDraft): void {
  const name = header.required('NAME');
  if (materials.some((other) => sameName(other.name, name)))
    throw new UserError(t`material ${name} is defined twice`, header.place);
  materials.push({ name, itemCount: header.integer('ITEM', 1) ?? 1, items: new Map(), place: header.place });
}

export function readMaterialItem(header: Header, lines: MeshLines, draft: MeshFileDraft): void {
  const { place } = header;
  const material = draft.materials.at(-1);
  if (!material) throw new UserError(t`!${header.keyword} must follow a !MATERIAL`, place);
  const { name, itemCount, items } = material;
  const item = header.integer('ITEM', 1) ?? header.missing('ITEM');
  if (item > itemCount)
    throw new UserError(t`material ${name} has ITEM=${itemCount}, so no item ${item}`, place);
  if (items.has(item)) throw new UserError(t`item ${item} of material ${name} is given twice`, place);
  const subitems = header.integer('SUBITEM', 1) ?? 1;
  const rows = unwrapShort(lines.rows(), subitems, subitems + 1);
  if (rows.length === 0) throw noRows(header);
  for (const row of rows) {
    row.fields.forEach((_, column) => optionalNumber(row, column));
    requireAtMost(row, subitems + 1);
  }
  items.set(item, { subitems, rows, place });
}

export function requireEveryItem({ name, itemCount, items, place }: MaterialTable): void {
  for (let item = 1; item <= itemCount; item++) {
    if (!items.has(item)) throw new UserError(t`item ${item} of material ${name} is missing`, place);
  }
}

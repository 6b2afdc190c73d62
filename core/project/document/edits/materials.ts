// A property is changed where it stands: in the control file if that has it, since it wins there.
import type { Block } from '../../../formats/frontistr/deck/deck.ts';
import { OTHER_PROPERTIES } from '../../../formats/frontistr/deck/keywords/registry.ts';
import type { Outline } from '../../../formats/frontistr/edit/mesh-outline.ts';
import { blocksOf } from '../../../formats/frontistr/edit/patch.ts';
import { headerLine } from '../../../formats/frontistr/write/line-text.ts';
import {
  materialTableLines,
  propertyCells,
  propertyLines,
  splitMaterial,
} from '../../../formats/frontistr/write/material-lines.ts';
import { sameName } from '../../../mesh/groups.ts';
import type { Values } from '../../../model/field.ts';
import type { Material, PropertyDescription } from '../../../model/materials/material.ts';
import { PROPERTIES } from '../../../model/materials/registry.ts';
import { UserError } from '../../../support/errors.ts';
import { t, translate } from '../../../support/i18n.ts';
import type { Edit } from '../edit.ts';
import type { EditHandlers, Editor } from '../editor.ts';
import { checkedValues } from './conditions.ts';

const PROPERTY_KEYWORDS = [...PROPERTIES.flatMap(({ keywords }) => keywords), ...OTHER_PROPERTIES.split(' ')];

/** Each `!MATERIAL` of this name, and the properties or items under it. */
function blocksOfMaterial(outline: Outline, name: string): Block[] {
  let inside = false;
  return blocksOf(outline, 'MATERIAL', 'ITEM', ...PROPERTY_KEYWORDS).filter(({ header }) => {
    if (header.keyword === 'MATERIAL') inside = sameName(header.text('NAME') ?? '', name);
    return inside;
  });
}

export function materialNamed(editor: Editor, name: string): Material {
  const found = editor.findName('material', name);
  const material = editor.state.written.materials.find((entry) => entry.name === found);
  if (!material) throw new UserError(t`unknown material ${name}`);
  return material;
}

function describe(property: string): PropertyDescription {
  const description = PROPERTIES.find(({ kind }) => kind === property);
  if (!description) throw new RangeError(`no property of kind ${property}`);
  return description;
}

function checkedRows({ fields }: PropertyDescription, rows: readonly Values[]): Values[] {
  if (rows.length === 0) throw new UserError(t`a property needs at least one row`);
  if (rows.length === 1) return [checkedValues(fields, rows[0])];
  return rows.map((row, k) => {
    const { temperature } = row;
    if (!Number.isFinite(temperature)) throw new UserError(t`each row of a table needs its temperature`);
    if (k > 0 && temperature <= rows[k - 1].temperature)
      throw new UserError(t`the temperatures of a table must rise`);
    return { ...checkedValues(fields, row), temperature };
  });
}

function inDeck({ state }: Editor, name: string, { keywords }: PropertyDescription): Block[] {
  return blocksOfMaterial(state.deck, name).filter(({ header }) => keywords.includes(header.keyword));
}

/** The `!MATERIAL` of the mesh file and its items, where they are structural properties. */
function tableOf({ state }: Editor, name: string): Block[] {
  return state.survey.hasThermalTables ? [] : blocksOfMaterial(state.meshOutline, name);
}

function numberOfItem({ header }: Block): number {
  return header.keyword === 'ITEM' ? (header.integer('ITEM') ?? 0) : 0;
}

function addToDeck(editor: Editor, name: string, propertyText: readonly string[]): void {
  if (propertyText.length === 0) return;
  const { deck } = editor.state;
  const own = blocksOfMaterial(deck, name).at(-1);
  const lines = own ? propertyText : [headerLine('MATERIAL', { NAME: name }), ...propertyText];
  editor.addToDeck(lines, own ?? blocksOf(deck, 'MATERIAL', ...PROPERTY_KEYWORDS).at(-1));
}

function setProperty(editor: Editor, edit: Edit<'setProperty'>): undefined {
  const { name, properties } = materialNamed(editor, edit.material);
  const description = describe(edit.property);
  const rows = checkedRows(description, edit.rows);
  const cells = propertyCells(description, rows);
  const before = properties[description.kind]?.rows ?? [];
  if (String(cells) === String(propertyCells(description, before))) return;

  const block = inDeck(editor, name, description).at(-1);
  const item = tableOf(editor, name).find((entry) => numberOfItem(entry) === description.structuralItem);
  if (block) {
    const { header } = block;
    if (editor.state.survey.unread.has(block) && header.has('TYPE'))
      editor.patch.setParameters(header, { TYPE: description.type });
    if (rows.length > 1 !== (header.integer('DEPENDENCIES') ?? 0) > 0)
      editor.patch.setParameters(header, { DEPENDENCIES: rows.length > 1 ? 1 : undefined });
    editor.patch.setRows(header.place, block.rows, cells);
  } else if (item && (rows.length === 1 || before.length > 1)) {
    // Further values are a shell's layers, or something else that would be lost.
    if ((item.header.integer('SUBITEM') ?? 1) !== description.fields.length)
      throw new UserError(t`Kumiki cannot edit this item of material ${name}`, item.header.place);
    editor.patch.setRows(item.header.place, item.rows, cells);
  } else addToDeck(editor, name, propertyLines(description, rows));
}

/** Items are numbered without gaps, so those after a removed one move to the control file. */
function cutTable(
  editor: Editor,
  { name, properties }: Material,
  description: PropertyDescription,
): string[] {
  const { structuralItem = Infinity, label } = description;
  const table = tableOf(editor, name);
  const cut = table.filter((block) => numberOfItem(block) >= structuralItem);
  if (cut.length === 0) return [];
  const later = cut
    .filter((block) => numberOfItem(block) > structuralItem)
    .map((block) => PROPERTIES.find((entry) => entry.structuralItem === numberOfItem(block)));
  if (structuralItem === 1 || later.includes(undefined))
    throw new UserError(
      t`the table of material ${name} cannot do without this property: ${translate(label)}`,
    );
  for (const block of cut) editor.patch.removeBlock(block, editor.state.meshOutline);
  editor.patch.setParameters(table[0].header, { ITEM: structuralItem - 1 });
  return later.flatMap((entry) => {
    const rows = entry && properties[entry.kind]?.rows;
    return rows && inDeck(editor, name, entry).length === 0 ? propertyLines(entry, rows) : [];
  });
}

export const MATERIAL_EDITS: EditHandlers<
  'addMaterial' | 'changeMaterial' | 'renameMaterial' | 'removeMaterial' | 'setProperty' | 'removeProperty'
> = {
  setProperty,

  removeProperty(editor, edit) {
    const material = materialNamed(editor, edit.material);
    const description = describe(edit.property);
    for (const block of inDeck(editor, material.name, description))
      editor.patch.removeBlock(block, editor.state.deck);
    addToDeck(editor, material.name, cutTable(editor, material, description));
  },

  addMaterial(editor, { material }) {
    const { state, patch } = editor;
    if (state.survey.hasThermalTables) throw new UserError(t`a material cannot be added to a heat analysis`);
    const name = editor.claimName('material', material.name);
    const properties = Object.entries(material.properties).flatMap(([kind, property]) =>
      property ? [[kind, { rows: checkedRows(describe(kind), property.rows) }] as const] : [],
    );
    const { inMesh, controlLines } = splitMaterial({ name, properties: Object.fromEntries(properties) });
    patch.append(state.meshOutline, materialTableLines(inMesh));
    addToDeck(editor, name, controlLines.slice(1));
  },

  changeMaterial(editor, { material: { name: material, properties } }) {
    const before = materialNamed(editor, material).properties;
    return PROPERTIES.toReversed().flatMap(({ kind: property }): Edit[] => {
      const rows = properties[property]?.rows;
      if (rows) return [{ kind: 'setProperty', material, property, rows }];
      return before[property] ? [{ kind: 'removeProperty', material, property }] : [];
    });
  },

  renameMaterial(editor, edit) {
    const { state, patch } = editor;
    const { name } = materialNamed(editor, edit.name);
    const newName = editor.claimName('material', edit.newName, name);
    for (const { header } of [
      ...blocksOfMaterial(state.meshOutline, name),
      ...blocksOfMaterial(state.deck, name),
    ])
      if (header.keyword === 'MATERIAL') patch.setParameters(header, { NAME: newName });
    for (const { header } of blocksOf(state.meshOutline, 'SECTION'))
      if (sameName(header.text('MATERIAL') ?? '', name)) patch.setParameters(header, { MATERIAL: newName });
  },

  removeMaterial(editor, edit) {
    const { state, patch } = editor;
    const { name } = materialNamed(editor, edit.name);
    const user = state.written.sections.find(({ material }) => sameName(material, name));
    if (user) throw new UserError(t`material ${name} cannot be removed while a section uses it`, user.place);
    for (const outline of [state.meshOutline, state.deck])
      for (const block of blocksOfMaterial(outline, name)) patch.removeBlock(block, outline);
    editor.noteOriginal('material', name, undefined);
  },
};

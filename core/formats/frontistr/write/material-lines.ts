// Materials and sections as the lines of a `.msh` and of a `.cnt`, from the descriptions of the properties.
import type { Values } from '../../../model/field.ts';
import type { Material, PropertyDescription } from '../../../model/materials/material.ts';
import { PROPERTIES } from '../../../model/materials/registry.ts';
import type { Section } from '../../../model/model.ts';
import { fieldTexts, headerLine, realText, rowLine } from './line-text.ts';

/** The properties that the mesh file's table can hold, in the order of its items. */
const ITEMS = PROPERTIES.filter(({ structuralItem }) => structuralItem !== undefined).sort(
  (a, b) => (a.structuralItem ?? 0) - (b.structuralItem ?? 0),
);

/** The cells of each row; in a table, the temperature comes last. */
export function propertyCells({ fields }: PropertyDescription, rows: readonly Values[]): string[][] {
  return rows.map((row) => [
    ...fieldTexts(fields, row),
    ...(rows.length > 1 ? [realText(row.temperature)] : []),
  ]);
}

function propertyRows(description: PropertyDescription, rows: readonly Values[]): string[] {
  return propertyCells(description, rows).map((cells) => rowLine(...cells));
}

/** The properties that can stand in the table, whose items must follow each other from the first. */
export function tableItemsOf({ properties }: Material): PropertyDescription[] {
  const gap = ITEMS.findIndex(({ kind }) => !properties[kind]);
  return gap < 0 ? ITEMS : ITEMS.slice(0, gap);
}

/** The material in the mesh file. It must have an item, so one with none gets zeros, which no analysis accepts. */
export function materialTableLines(material: Material): string[] {
  const items = ITEMS.slice(0, Math.max(tableItemsOf(material).length, 1));
  return [
    headerLine('MATERIAL', { NAME: material.name, ITEM: items.length }),
    ...items.flatMap((description, k) => {
      const { kind, fields } = description;
      const rows = material.properties[kind]?.rows ?? [Object.fromEntries(fields.map(({ key }) => [key, 0]))];
      return [`!ITEM=${k + 1}, SUBITEM=${fields.length}`, ...propertyRows(description, rows)];
    }),
  ];
}

/** A property in the control file. */
export function propertyLines(description: PropertyDescription, rows: readonly Values[]): string[] {
  const { keywords, type } = description;
  const header = headerLine(keywords[0], { TYPE: type, DEPENDENCIES: rows.length > 1 ? 1 : undefined });
  return [header, ...propertyRows(description, rows)];
}

/**
 * Shares a material out between the two files. FrontISTR wants every material in the mesh file, but in a
 * structural analysis follows a table over temperature only in the control file.
 */
export function splitMaterial(material: Material): { inMesh: Material; controlLines: string[] } {
  const { name, properties } = material;
  const rowsOf = ({ kind }: PropertyDescription): readonly Values[] => properties[kind]?.rows ?? [];
  const items = tableItemsOf(material);
  const lines = PROPERTIES.filter((entry) => rowsOf(entry).length > (items.includes(entry) ? 1 : 0)).flatMap(
    (entry) => propertyLines(entry, rowsOf(entry)),
  );
  const firstRows = items.map((entry) => [entry.kind, { rows: rowsOf(entry).slice(0, 1) }] as const);
  return {
    inMesh: { name, properties: Object.fromEntries(firstRows) },
    controlLines: lines.length > 0 ? [headerLine('MATERIAL', { NAME: name }), ...lines] : [],
  };
}

export function sectionCells({ type, values }: Section): string[] {
  // A shell's second value counts its integration points.
  return values.map((value, column) => (type === 'SHELL' && column === 1 ? String(value) : realText(value)));
}

export function sectionLines(section: Section): string[] {
  const { type, elementGroup, material, option, values } = section;
  const parameters = {
    TYPE: type,
    EGRP: elementGroup,
    MATERIAL: material || undefined,
    SECOPT: option || undefined,
  };
  return [
    headerLine('SECTION', parameters),
    ...(values.length > 0 ? [rowLine(...sectionCells(section))] : []),
  ];
}

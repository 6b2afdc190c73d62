import { sameName } from '../../../mesh/groups.ts';
import { faultOfValue } from '../../../model/field.ts';
import { elastic } from '../../../model/materials/elastic.ts';
import type { Material, Property, PropertyDescription } from '../../../model/materials/material.ts';
import { PROPERTIES } from '../../../model/materials/registry.ts';
import type { Section } from '../../../model/model.ts';
import { UserError } from '../../../support/errors.ts';
import { t, translate } from '../../../support/i18n.ts';
import { withNearest } from '../../../support/nearest.ts';
import type { Reporter } from '../../../support/reporter.ts';
import type { MaterialTable } from '../mesh/mesh-file.ts';
import type { ModelDraft } from './draft.ts';
import { propertyRows } from './property-rows.ts';
import { warnOfSurplus } from './values.ts';

export function propertyOfTable(
  table: MaterialTable | undefined,
  description: PropertyDescription,
  users: readonly Section[],
  reporter: Reporter,
): Property | undefined {
  const { structuralItem = 0, fields } = description;
  const item = table?.items.get(structuralItem);
  if (!table || !item) return undefined;
  const { subitems, rows, place } = item;
  if (subitems < fields.length) {
    const message = t`item ${structuralItem} of material ${table.name} needs SUBITEM=${fields.length}`;
    throw new UserError(message, place);
  }
  if (subitems > fields.length) {
    if (description === elastic && users.some(({ type }) => type === 'SHELL'))
      throw new UserError(t`the layered shell material ${table.name} is not supported`, place);
    warnOfSurplus({ ...rows[0], fields: rows[0].fields.slice(0, subitems) }, fields.length, reporter);
  }
  return { rows: propertyRows(rows, fields, subitems), place: rows[0].place };
}

function checkValues({ name, properties, place }: Material): void {
  for (const { kind, fields } of PROPERTIES) {
    const property = properties[kind];
    for (const values of property?.rows ?? []) {
      const fault = fields.map((field) => faultOfValue(field, values[field.key])).find(Boolean);
      if (fault) throw new UserError(t`material ${name}: ${fault}`, property?.place);
    }
  }
  if (!properties[elastic.kind])
    throw new UserError(t`material ${name} lacks a property: ${translate(elastic.label)}`, place);
}

/** Each material with the properties of both files, the control file's first. One that no section uses may be faulty. */
export function mergeMaterials(
  tables: readonly MaterialTable[],
  draft: Pick<ModelDraft, 'materials' | 'sections' | 'reporter'>,
): Material[] {
  const { sections, reporter } = draft;
  const defined = [...tables, ...draft.materials];
  const names = defined.map(({ name }) => name);
  for (const { material, place } of sections) {
    if (material !== '' && !names.some((name) => sameName(name, material)))
      throw new UserError(withNearest(t`unknown material ${material}`, material, names), place);
  }
  const known = [...tables.map(({ name }) => name), ...sections.map(({ material }) => material)];
  for (const { name, place } of draft.materials) {
    if (!known.some((other) => sameName(other, name)))
      throw new UserError(withNearest(t`unknown material ${name}`, name, known), place);
  }

  return defined.flatMap(({ name, place }, index) => {
    if (names.findIndex((other) => sameName(other, name)) < index) return [];
    const table = tables.at(index);
    const users = sections.filter(({ material }) => sameName(material, name));
    const overrides = draft.materials.filter((other) => sameName(other.name, name));
    try {
      const properties = PROPERTIES.flatMap((description) => {
        const property =
          overrides.findLast((other) => other.properties[description.kind])?.properties[description.kind] ??
          propertyOfTable(table, description, users, reporter);
        return property ? [[description.kind, property] as const] : [];
      });
      const material = { name, properties: Object.fromEntries(properties), place };
      checkValues(material);
      return [material];
    } catch (error) {
      if (!(error instanceof UserError) || users.some(({ type }) => type !== 'INTERFACE')) throw error;
      reporter.warn(t`material ${name} is not used, and is left out: ${error.reason}`, error.place);
      return [];
    }
  });
}

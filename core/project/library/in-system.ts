import { dimensionOf, type Values } from '../../model/field.ts';
import { density } from '../../model/materials/density.ts';
import { elastic } from '../../model/materials/elastic.ts';
import { expansion } from '../../model/materials/expansion.ts';
import type { Material, Property, PropertyDescription } from '../../model/materials/material.ts';
import { LIBRARY_PROPERTIES } from '../../model/materials/registry.ts';
import type { AnalysisKind } from '../../model/model.ts';
import { fromSI, type UnitSystem } from '../../model/units/systems.ts';
import { UserError } from '../../support/errors.ts';
import { t, translate } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { MaterialRecord, PropertyRows } from './library-material.ts';
import { atRoomTemperature } from './room-temperature.ts';

type Properties = readonly PropertyDescription[];

/** What each analysis cannot do without, and what only some of its loads need. */
const USED: Readonly<Record<AnalysisKind, { readonly required: Properties; readonly optional: Properties }>> =
  {
    static: { required: [elastic], optional: [density, expansion] },
  };

function rowInSystem(row: Values, { fields }: PropertyDescription, system: UnitSystem): Values {
  const converted = { ...row };
  for (const field of fields) {
    if (field.key in row) converted[field.key] = fromSI(row[field.key], dimensionOf(field, row), system);
  }
  return converted;
}

/** All of a material's properties, to be shown in a unit system. */
export function propertiesInSystem({ properties }: MaterialRecord, system: UnitSystem): PropertyRows {
  return Object.fromEntries(
    LIBRARY_PROPERTIES.flatMap((description) => {
      const rows = properties[description.kind]?.map((row) => rowInSystem(row, description, system));
      return rows ? [[description.kind, rows]] : [];
    }),
  );
}

/** A work folder's own copy of a material: what its analysis uses, in its units, and constant. */
export function modelMaterialOf(
  material: MaterialRecord,
  analysis: AnalysisKind,
  system: UnitSystem,
  reporter: Reporter,
): Material {
  const { name } = material;
  const { required, optional } = USED[analysis];
  const converted = propertiesInSystem(material, system);
  const properties: Record<string, Property> = {};
  for (const description of [...required, ...optional]) {
    const { values, temperature } = atRoomTemperature(converted[description.kind] ?? [{}]);
    const missing = description.fields.find(({ key }) => !(key in values));
    if (missing) {
      const lack = t`material ${name} lacks a property: ${translate(missing.label)}`;
      if (required.includes(description)) throw new UserError(lack);
      reporter.warn(lack);
      continue;
    }
    if (temperature !== undefined)
      reporter.warn(
        t`${translate(description.label)} of ${name} depends on temperature; its value at ${temperature} °C is taken`,
      );
    properties[description.kind] = { rows: [values] };
  }
  if (material.properties.plastic)
    reporter.info(t`The analysis is linear, so the plastic curve of ${name} is not copied.`);
  return { name, properties };
}

import { dimensionOf, type Field } from '../../model/field.ts';
import { FIGURES, figureOf } from '../../model/materials/figures.ts';
import type { PropertyDescription } from '../../model/materials/material.ts';
import { LIBRARY_PROPERTIES } from '../../model/materials/registry.ts';
import { formatQuantity, unitLabel } from '../../model/units/labels.ts';
import type { UnitSystem } from '../../model/units/systems.ts';
import { propertiesInSystem } from '../../project/library/in-system.ts';
import type { LibraryMaterial, PropertyRows } from '../../project/library/library-material.ts';
import { atRoomTemperature } from '../../project/library/room-temperature.ts';
import { label, t, translate } from '../../support/i18n.ts';
import { aligned } from '../display-width.ts';

const LISTED = ['youngsModulus', 'poissonRatio', 'density', 'yieldStrength'];
const DIGITS = 6;
const BUILT_IN_CATEGORIES = [
  label('aluminium'),
  label('cast iron'),
  label('ceramic'),
  label('concrete'),
  label('copper'),
  label('glass'),
  label('magnesium'),
  label('nickel alloy'),
  label('plastic'),
  label('stainless steel'),
  label('steel'),
  label('titanium'),
];

function shown(value: number | undefined, field: Field, system: UnitSystem): string {
  return value === undefined ? '-' : formatQuantity(value, dimensionOf(field, {}), system, DIGITS);
}

function originText({ origin }: LibraryMaterial): string {
  return origin === 'own' ? t`own` : t`built-in`;
}

function categoryText({ category }: LibraryMaterial): string {
  return BUILT_IN_CATEGORIES.includes(category) ? translate(category) : category;
}

export function listText(materials: readonly LibraryMaterial[], system: UnitSystem): string {
  const figures = LISTED.map(figureOf);
  const heading = [
    t`Name`,
    t`Origin`,
    t`Category`,
    ...figures.map(({ field }) => translate(field.label)),
    t`Also`,
  ];
  const rows = materials.map((material) => {
    const properties = propertiesInSystem(material, system);
    const values = figures.map(({ property, field }) =>
      shown(atRoomTemperature(properties[property.kind] ?? [{}]).values[field.key], field, system),
    );
    return [
      material.name,
      originText(material),
      categoryText(material),
      ...values,
      material.aliases.at(0) ?? '',
    ];
  });
  return aligned([heading, ...rows]).join('\n');
}

function tableLines(
  { kind, label, fields }: PropertyDescription,
  properties: PropertyRows,
  system: UnitSystem,
): string[] {
  const rows = properties[kind] ?? [];
  const overTemperature = 'temperature' in rows[0];
  const heading = [
    ...(overTemperature ? [t`Temperature`] : []),
    ...fields.map((field) => translate(field.label)),
  ];
  const body = rows.map((row) => [
    ...(overTemperature ? [`${row.temperature} °C`] : []),
    ...fields.map((field) => shown(row[field.key], field, system)),
  ]);
  return ['', translate(label), ...aligned([heading, ...body]).map((line) => `  ${line}`)];
}

export function materialText(material: LibraryMaterial, system: UnitSystem): string {
  const properties = propertiesInSystem(material, system);
  const tables = LIBRARY_PROPERTIES.filter(({ kind, curveOver }) =>
    properties[kind]?.some((row) => curveOver !== undefined || 'temperature' in row),
  );
  const constants = [...FIGURES.values()]
    .filter(({ property }) => !tables.includes(property))
    .map(({ property, field }) => [
      translate(field.label),
      shown(properties[property.kind]?.[0][field.key], field, system),
    ]);
  const facts = [
    [t`Name`, material.name],
    [t`Origin`, originText(material)],
    [t`Category`, categoryText(material)],
    [t`Also`, material.aliases.join(', ')],
    ...constants,
    [t`Source`, material.source],
  ].filter(([, text]) => text !== '');
  return [...aligned(facts), ...tables.flatMap((table) => tableLines(table, properties, system))].join('\n');
}

/** For `--json`: the system's name, and the unit of each field. */
export function unitsJson(system: UnitSystem): object {
  const labels = LIBRARY_PROPERTIES.flatMap(({ fields }) =>
    fields.map((field) => [field.key, unitLabel(dimensionOf(field, {}), system)] as const),
  );
  return { system: system.name, units: { temperature: '°C', ...Object.fromEntries(labels) } };
}

export function materialJson(material: LibraryMaterial, system: UnitSystem): object {
  return { ...material, properties: propertiesInSystem(material, system) };
}

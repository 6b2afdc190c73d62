import { faultOfValue, type Values } from '../../model/field.ts';
import { density } from '../../model/materials/density.ts';
import { elastic } from '../../model/materials/elastic.ts';
import { expansion } from '../../model/materials/expansion.ts';
import type { Material, Property, PropertyDescription } from '../../model/materials/material.ts';
import { numberAt, required } from './keyword-reader.ts';
import type { Omissions } from './omissions.ts';
import type { Card } from './part.ts';
import type { Deck } from './read-deck.ts';

/** By keyword. Their columns are the same as FrontISTR's. */
export const PROPERTIES: ReadonlyMap<string, PropertyDescription> = new Map([
  ['ELASTIC', elastic],
  ['DENSITY', density],
  ['EXPANSION', expansion],
]);

function readProperty(
  card: Card,
  { fields }: PropertyDescription,
  omissions: Omissions,
): Property | undefined {
  if (!omissions.accepts(card, 'TYPE=ISO(TROPIC)?|ZERO=.*|DEPENDENCIES=0')) return undefined;
  const rows = card.rows.map((row): Values => {
    const values = Object.fromEntries(fields.map(({ key }, column) => [key, numberAt(row, column, 0)]));
    return card.rows.length > 1 ? { ...values, temperature: numberAt(row, fields.length, 0) } : values;
  });
  const fault = rows
    .flatMap((row) => fields.map((field) => faultOfValue(field, row[field.key])))
    .find(Boolean);
  if (!fault && rows.length > 0)
    return { rows: rows.sort((a, b) => a.temperature - b.temperature), place: card.place };
  omissions.add(fault ? `${card.title} (${fault})` : card.title, card.place);
  return undefined;
}

export function readMaterials({ placed, omissions }: Deck): {
  materials: Material[];
  referenceTemperature: number;
} {
  const materials = new Map<string, Material>();
  let properties: Partial<Record<string, Property>> = {};
  let zero: number | undefined;
  for (const card of new Set(placed.flatMap(({ cards }) => cards))) {
    if (card.name === 'MATERIAL') {
      const name = required(card, 'NAME');
      materials.set(name.toUpperCase(), { name, properties: (properties = {}), place: card.place });
    }
    const description = PROPERTIES.get(card.name);
    const property = description && readProperty(card, description, omissions);
    if (!description || !property) continue;
    properties[description.kind] = property;
    // With a constant coefficient, ZERO cancels out of the thermal strain.
    if (description !== expansion || property.rows.length === 1) continue;
    const own = numberAt({ fields: [card.parameters.get('ZERO') ?? ''], place: card.place }, 0, 0);
    if (own !== (zero ??= own)) omissions.add(`*EXPANSION, ZERO=${own}`, card.place);
  }
  return { materials: [...materials.values()], referenceTemperature: zero ?? 0 };
}

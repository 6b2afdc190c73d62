import { closeSync, existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { COLUMNS, systemOfFileName } from '../../formats/easyistr/material-table.ts';
import { readMaterialTable, type TableOptions } from '../../formats/easyistr/read-material-table.ts';
import { materialTableText } from '../../formats/easyistr/write-material-table.ts';
import { writeFileAtomically } from '../../formats/text/file-writer.ts';
import { openInput } from '../../formats/text/input-file.ts';
import type { Values } from '../../model/field.ts';
import { figureOf } from '../../model/materials/figures.ts';
import { LIBRARY_PROPERTIES } from '../../model/materials/registry.ts';
import { formatQuantity } from '../../model/units/labels.ts';
import { fromSI, sameUnits, type UnitSystem } from '../../model/units/systems.ts';
import { UserError } from '../../support/errors.ts';
import { t, translate } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { withEdits } from './edit-figures.ts';
import { checkMaterial, type MaterialRecord, nameKey } from './library-material.ts';
import type { MaterialLibrary } from './material-library.ts';
import { atRoomTemperature } from './room-temperature.ts';

/** The names of the imported materials, by what became of them. */
export interface ImportSummary {
  readonly added: string[];
  readonly replaced: string[];
  readonly unchanged: string[];
}

export interface ExportOptions {
  readonly system: UnitSystem;
  /** The systems that the file's name may stand for. */
  readonly systems?: readonly UnitSystem[];
  /** Excel needs the mark to recognise UTF-8; other readers may take it for part of the first cell. */
  readonly bom?: boolean;
  readonly overwrite?: boolean;
}

const CSV_KEYS = [...COLUMNS.values()];

/** What a material's row of the CSV holds. */
function csvValues({ properties }: MaterialRecord): Values {
  return Object.fromEntries(
    CSV_KEYS.flatMap((key) => {
      const { values } = atRoomTemperature(properties[figureOf(key).property.kind] ?? [{}]);
      return key in values ? [[key, values[key]]] : [];
    }),
  );
}

/** The same but for the rounding of a change of units. */
function sameFigure(key: string, a: Values, b: Values): boolean {
  return key in a && key in b ? Math.abs(a[key] - b[key]) <= 1e-12 * Math.abs(a[key]) : key in a === key in b;
}

function describeChange(key: string, old: MaterialRecord, values: Values, system: UnitSystem): string {
  const { property, field, dimension } = figureOf(key);
  const shown = (row: Values): string =>
    key in row ? formatQuantity(fromSI(row[key], dimension, system), dimension, system, 8) : t`no value`;
  const [name, before, after] = [translate(field.label), shown(csvValues(old)), shown(values)];
  return new Set(old.properties[property.kind]?.map((row) => row[key])).size > 1
    ? t`${old.name}: ${name} was a table over temperature, and is replaced by ${after}`
    : t`${old.name}: ${name} was ${before}, and is replaced by ${after}`;
}

function readBytes(path: string): Buffer {
  const descriptor = openInput({ path, name: path });
  try {
    return readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Imports every row or none. In a material of the user's own only the figures that differ are replaced, so a
 * trip through a spreadsheet loses no curve or table. A row that repeats a built-in material is not stored.
 */
export function importMaterials(
  library: MaterialLibrary,
  path: string,
  reporter: Reporter,
  options?: TableOptions & { readonly content?: Buffer },
): ImportSummary {
  const { system, keys, entries } = readMaterialTable(
    options?.content ?? readBytes(path),
    path,
    reporter,
    options,
  );
  if (entries.length === 0) throw new UserError(t`the table has no materials`, { file: path });
  const summary: ImportSummary = { added: [], replaced: [], unchanged: [] };
  const notices: string[] = [];
  library.change(() => {
    const known = new Map(
      library
        .list()
        .toReversed()
        .map((material) => [nameKey(material.name), material]),
    );
    const seen = new Map<string, number | undefined>();
    for (const { name, values, place } of entries) {
      const earlier = seen.get(nameKey(name));
      if (earlier)
        throw new UserError(t`${name} is in line ${earlier} too; rename or remove one of them`, place);
      seen.set(nameKey(name), place.line);

      const namesake = known.get(nameKey(name));
      const changed = keys.filter((key) => !sameFigure(key, namesake ? csvValues(namesake) : {}, values));
      if (changed.length === 0) {
        summary.unchanged.push(name);
        continue;
      }
      const old = namesake?.origin === 'own' ? namesake : undefined;
      const edits = new Map(
        (old ? changed : keys).map((key) => [key, key in values ? [{ [key]: values[key] }] : []]),
      );
      const material = {
        ...(old ?? { name, aliases: [], category: '' }),
        source: old
          ? t`Changed by an import of ${basename(path)}. Before that: ${old.source}`
          : t`Imported from ${basename(path)}.`,
        properties: withEdits(old?.properties ?? {}, edits),
      };
      checkMaterial(material, place);
      library.add(material, { replace: true });
      summary[old ? 'replaced' : 'added'].push(name);
      if (old) notices.push(...changed.map((key) => describeChange(key, old, values, system)));
      else if (namesake)
        notices.push(t`${name} differs from the built-in material of that name; the name now means yours`);
    }
  });
  for (const notice of notices) reporter.warn(notice);
  return summary;
}

/** Sentences that say what the CSV has no place for. */
function lossesOf(materials: readonly MaterialRecord[]): string[] {
  const losses = LIBRARY_PROPERTIES.flatMap(({ kind, label, fields }) => {
    const hasColumn = fields.some(({ key }) => CSV_KEYS.includes(key));
    const names = materials.flatMap(({ name, properties }) => {
      const rows = properties[kind];
      if (!rows || !hasColumn) return rows ? name : [];
      const { temperature } = atRoomTemperature(rows);
      return temperature === undefined ? [] : `${name} (${temperature} °C)`;
    });
    if (names.length === 0) return [];
    return hasColumn
      ? t`${translate(label)} is written at one temperature only for: ${names.join(', ')}`
      : t`${translate(label)} has no column, and is left out for: ${names.join(', ')}`;
  });
  const hasText = materials.some(({ source, category, aliases }) => source || category || aliases.length > 0);
  return hasText
    ? [...losses, t`sources, categories and other names have no column, and are left out`]
    : losses;
}

/** Writes EasyISTR's table, and returns the names in it and what it could not hold. Of namesakes the first is written. */
export function exportMaterials(
  materials: readonly MaterialRecord[],
  path: string,
  { system, systems, bom, overwrite }: ExportOptions,
): { exported: string[]; losses: string[] } {
  const ofName = systemOfFileName(path, systems);
  if (ofName && !sameUnits(ofName, system))
    throw new UserError(t`to EasyISTR this name means ${ofName.name}, not ${system.name}`, { file: path });
  if (!overwrite && existsSync(path))
    throw new UserError(t`the file exists already; give --force to overwrite it`, { file: path });
  const { text, ...summary } = materialsAsCsv(materials, system, bom);
  writeFileAtomically(path, (writer) => writer.bytes(Buffer.from(text)));
  return summary;
}

export function materialsAsCsv(
  materials: readonly MaterialRecord[],
  system: UnitSystem,
  bom = false,
): { text: string; exported: string[]; losses: string[] } {
  const isFirst = (material: MaterialRecord): boolean =>
    materials.find(({ name }) => nameKey(name) === nameKey(material.name)) === material;
  const written = materials.filter(isFirst);
  const entries = written.map((material) => ({ name: material.name, values: csvValues(material) }));
  const text = (bom ? '\ufeff' : '') + materialTableText(entries, system);
  const hidden = materials.filter((material) => !isFirst(material));
  return {
    text,
    exported: written.map(({ name }) => name),
    losses: [
      ...lossesOf(written),
      ...hidden.map(({ name }) => t`the built-in ${name} is left out, since yours has its name`),
    ],
  };
}

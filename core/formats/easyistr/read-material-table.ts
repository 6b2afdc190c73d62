import { faultOfValue } from '../../model/field.ts';
import { figureOf } from '../../model/materials/figures.ts';
import { unitLabel } from '../../model/units/labels.ts';
import { parseQuantity } from '../../model/units/parse-quantity.ts';
import { findUnitSystem, sameUnits, toSI, type UnitSystem } from '../../model/units/systems.ts';
import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { COLUMNS, systemOfFileName, type TableEntry, UNIT_ROW } from './material-table.ts';
import { decimalMarkOf, numberOf, type SheetRow, splitRows, unguardText } from './spreadsheet-cells.ts';
import { decodeSpreadsheet } from './spreadsheet-text.ts';

export interface TableOptions {
  /** For a file that does not name its own. */
  readonly system?: UnitSystem;
  /** The systems that the file may name. */
  readonly systems?: readonly UnitSystem[];
  readonly encoding?: string;
}

export interface MaterialTable {
  readonly system: UnitSystem;
  /** The keys of the fields that the file has a column for. */
  readonly keys: readonly string[];
  readonly entries: readonly (TableEntry & { readonly place: Place })[];
}

interface Column {
  readonly index: number;
  readonly key: string;
}

/** A delimiter with a known heading after it. It outranks a line `sep=`, which stays when Excel changes it. */
const HEADING = new RegExp(`([,;\t|]) *"?\\s*(?:${[...COLUMNS.keys()].join('|')})\\s*"? *(?:\\1|$)`, 'im');

function keyOfHeading(cell: string): string | undefined {
  return COLUMNS.get(cell.normalize('NFKC').toLowerCase().replace(/[ -]/g, '_'));
}

function columnsOf({ cells, place }: SheetRow, reporter: Reporter): Column[] {
  const columns: Column[] = [];
  for (const [index, heading] of cells.entries()) {
    const key = keyOfHeading(heading);
    if (index === 0 && key)
      throw new UserError(t`the first column must hold the names, not ${heading}`, place);
    if (index === 0 || heading === '') continue;
    if (columns.some((column) => column.key === key))
      throw new UserError(t`the column ${heading} is there twice`, place);
    if (key) columns.push({ index, key });
    else reporter.warn(t`the column ${heading} is not known, and is left out`, place);
  }
  return columns;
}

/** The first cell, the file's name and the caller may each name the system, and must agree. */
function systemOf({ cells: [first], place }: SheetRow, options: TableOptions): UnitSystem {
  const stated = findUnitSystem(first, options.systems);
  const ofName = systemOfFileName(place.file, options.systems);
  const other = options.system ?? ofName;
  if (stated && other && !sameUnits(stated, other)) {
    throw new UserError(
      options.system
        ? t`the first cell says ${stated.name}, but ${other.name} was asked for; correct one of them`
        : t`the first cell says ${stated.name}, but the file's name stands for ${other.name}; correct one of them, or give --units ${stated.name}`,
      place,
    );
  }
  const looksLikeSystem = /^\w+_\w+_\w+$/.test(first);
  const system = stated ?? (looksLikeSystem ? options.system : other);
  if (system) return system;
  throw new UserError(
    t`the first cell, "${first}", is not a known unit system; name one there, or with --units`,
    place,
  );
}

/** How many of the system's units the unit of a column is, if it is understood. */
function sizeOfUnit({ cells }: SheetRow, { index, key }: Column, system: UnitSystem): number | undefined {
  const { dimension } = figureOf(key);
  if (!cells[index] || unitLabel(dimension, system) === '') return undefined;
  try {
    // Saving as Shift_JIS turns the ³ of a density into a question mark.
    return parseQuantity(`1 ${cells[index].replace(/ ?[³?]$/, '3')}`, dimension, system);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** Known by its label; or, where that was translated, by holding units and no number. */
function isUnitRow(row: SheetRow, columns: readonly Column[], system: UnitSystem): boolean {
  if (columns.some(({ index }) => /^[\d.,eE+-]*\d$/.test(row.cells[index] ?? ''))) return false;
  return row.cells[0].toLowerCase() === UNIT_ROW || columns.some((column) => sizeOfUnit(row, column, system));
}

function checkUnits(row: SheetRow, columns: readonly Column[], system: UnitSystem, reporter: Reporter): void {
  for (const column of columns) {
    const unit = row.cells.at(column.index) ?? '';
    const expected = unitLabel(figureOf(column.key).dimension, system);
    if (unit === '' || expected === '') continue;
    const size = sizeOfUnit(row, column, system);
    if (size === undefined) {
      reporter.warn(t`the unit ${unit} is not understood; the column is read in ${expected}`, row.place);
    } else if (Math.abs(size - 1) > 1e-9) {
      throw new UserError(
        t`the unit ${unit} is not the ${expected} of ${system.name}; correct the unit system, or convert the column`,
        row.place,
      );
    }
  }
}

/** The names stand under the unit system, wherever that column was moved. */
function withNamesFirst(rows: readonly SheetRow[], systems?: readonly UnitSystem[]): readonly SheetRow[] {
  const names = rows[0].cells.findIndex((cell) => findUnitSystem(cell, systems));
  if (names <= 0) return rows;
  return rows.map(({ cells, place }) => ({
    cells: [cells.at(names) ?? '', ...cells.toSpliced(names, 1)],
    place,
  }));
}

function checkShape({ cells, place }: SheetRow, header: SheetRow): void {
  const stray = cells.find((cell, index) => index > 0 && cell !== '' && !header.cells[index]);
  if (stray !== undefined)
    throw new UserError(
      t`${stray} stands under no heading; a comma in a name or a number needs quotes`,
      place,
    );
}

/** Reads EasyISTR's `mat.csv`, as EasyISTR or a spreadsheet saved it. */
export function readMaterialTable(
  bytes: Buffer,
  file: string,
  reporter: Reporter,
  options: TableOptions = {},
): MaterialTable {
  const text = decodeSpreadsheet(bytes, file, reporter, options.encoding).replace(/^"?sep=.*/i, '');
  const delimiter = HEADING.exec(text)?.[1] ?? ',';
  const rows = splitRows(text, delimiter, file);
  const headerAt = rows.findIndex(({ cells }) => cells.some(keyOfHeading));
  if (headerAt < 0)
    throw new UserError(t`no line has the headings of a material table: ${[...COLUMNS.keys()].join(', ')}`, {
      file,
    });
  for (const { place } of rows.slice(0, headerAt))
    reporter.warn(t`this line above the headings is left out`, place);
  const [header, ...body] = withNamesFirst(rows.slice(headerAt), options.systems);
  const columns = columnsOf(header, reporter);
  const system = systemOf(header, options);

  const last = body.at(-1);
  if (last && !/\n\s*$/.test(text) && last.cells.length <= header.cells.findLastIndex(Boolean))
    throw new UserError(t`the file ends in the middle of a row`, last.place);
  for (const row of body) checkShape(row, header);
  const hasUnits = body.length > 0 && isUnitRow(body[0], columns, system);
  if (hasUnits) checkUnits(body[0], columns, system, reporter);

  const filled = body.slice(hasUnits ? 1 : 0).map(({ cells, place }) => ({
    name: unguardText(cells[0]),
    place,
    cells: columns.flatMap(({ index, key }) => (cells[index] ? [{ key, text: cells[index], place }] : [])),
  }));
  const mark = decimalMarkOf(
    filled.flatMap(({ cells }) => cells),
    delimiter,
  );
  const entries = filled.flatMap(({ name, place, cells }) => {
    const values: Record<string, number> = {};
    for (const cell of cells) {
      const { field, dimension } = figureOf(cell.key);
      const value = numberOf(cell, mark);
      const fault = faultOfValue(field, value);
      if (fault) throw new UserError(t`material ${name}: ${fault}`, place);
      values[cell.key] = toSI(value, dimension, system);
    }
    if (cells.length > 0) return [{ name, values, place }];
    reporter.warn(t`${name} has no values, and is left out`, place);
    return [];
  });
  return { system, keys: columns.map(({ key }) => key), entries };
}

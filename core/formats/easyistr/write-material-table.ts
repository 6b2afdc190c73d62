import Papa from 'papaparse';
import { figureOf } from '../../model/materials/figures.ts';
import { unitLabel } from '../../model/units/labels.ts';
import { fromSI, type UnitSystem } from '../../model/units/systems.ts';
import { COLUMNS, type TableEntry, UNIT_ROW } from './material-table.ts';
import { guardText } from './spreadsheet-cells.ts';

/** In ASCII where it can be, which a spreadsheet shows rightly whatever encoding it assumes. */
function plainLabel(key: string, system: UnitSystem): string {
  return unitLabel(figureOf(key).dimension, system)
    .normalize('NFKC')
    .replaceAll('·', '.')
    .replaceAll('μ', 'u');
}

export function materialTableText(entries: readonly TableEntry[], system: UnitSystem): string {
  const keys = [...COLUMNS.values()];
  const rows = [
    [guardText(system.name), ...COLUMNS.keys()],
    [UNIT_ROW, ...keys.map((key) => plainLabel(key, system))],
    ...entries.map(({ name, values }) => [
      guardText(name),
      ...keys.map((key) => (key in values ? fromSI(values[key], figureOf(key).dimension, system) : '')),
    ]),
  ];
  // A spreadsheet that parts cells at semicolons must not find a formula inside a name.
  const quotes = (cell: unknown): boolean => String(cell).includes(';');
  return `${Papa.unparse(rows, { newline: '\r\n', quotes })}\r\n`;
}

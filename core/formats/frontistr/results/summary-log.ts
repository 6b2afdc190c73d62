// 0.log: the extremes of each component, in the columns that scripts written for FrontISTR expect.
import { itemsNamed } from '../../../analysis/output/select.ts';
import { usedNodes } from '../../../analysis/output/used-nodes.ts';
import type { Mesh } from '../../../mesh/mesh.ts';
import type { ResultField } from '../../../model/results.ts';
import { sequence } from '../../../support/arrays.ts';
import { scientific } from '../../text/print-number.ts';

export const SUMMARY_ITEMS = itemsNamed(
  'DISP',
  'NSTRAIN',
  'NSTRESS',
  'NMISES',
  'ESTRAIN',
  'ESTRESS',
  'EMISES',
);

const TENSOR_AXES = ['11', '22', '33', '12', '23', '31'];

function rowLabel(field: string, component: number): string {
  if (field === 'DISPLACEMENT') return `U${component + 1}`;
  if (field.endsWith('MISES')) return 'SMS';
  return `${field.endsWith('STRAIN') ? 'E' : 'S'}${TENSOR_AXES[component]}`;
}

function extremeRows({ name, components, values }: ResultField, ids: Int32Array, rows: Int32Array): string[] {
  return Array.from({ length: components }, (_, component) => {
    let highest = rows[0];
    let lowest = rows[0];
    for (let k = 1; k < rows.length; k++) {
      const value = values[components * rows[k] + component];
      if (value > values[components * highest + component]) highest = rows[k];
      if (value < values[components * lowest + component]) lowest = rows[k];
    }
    const columns = [highest, lowest].map(
      (row) => scientific(values[components * row + component], 4).padStart(12) + ` ${ids[row]}`.padStart(10),
    );
    return ` //${rowLabel(name, component).padEnd(4)}${columns.join('')}`;
  });
}

/** The lines for one increment, from the fields of `SUMMARY_ITEMS`. With one process, local is global. */
export function summaryLines(mesh: Mesh, increment: number, fields: readonly ResultField[]): string[] {
  const tables = [
    { location: 'node', title: 'Node   ', ids: mesh.nodeIds, rows: usedNodes(mesh) },
    { location: 'element', title: 'Element', ids: mesh.elementIds, rows: sequence(mesh.elementIds.length) },
  ].map(({ location, title, ids, rows }) => ({
    title,
    lines: fields
      .filter((field) => field.location === location)
      .flatMap((field) => extremeRows(field, ids, rows)),
  }));
  return [
    `#### Result step=${String(increment).padStart(6)}`,
    ...['Local', 'Global'].flatMap((scope) =>
      tables.flatMap(({ title, lines }) => [
        ` ##### ${scope} Summary @${title} :Max/IdMax/Min/IdMin####`,
        ...lines,
      ]),
    ),
  ];
}

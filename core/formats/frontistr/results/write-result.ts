import { usedNodes } from '../../../analysis/output/used-nodes.ts';
import type { Mesh } from '../../../mesh/mesh.ts';
import type { ResultField, ResultFrame } from '../../../model/results.ts';
import { sequence } from '../../../support/arrays.ts';
import type { FileWriter } from '../../text/file-writer.ts';
import { BINARY_SIGNATURE } from './result-source.ts';

type Columns = readonly Pick<ResultField, 'name' | 'components' | 'values'>[];

/** The two forms of a result file hold the same things in the same order. */
interface Encoding {
  label(text: string): void;
  counts(...values: number[]): void;
  widths(values: readonly number[]): void;
  id(id: number): void;
  row(columns: Columns, index: number): void;
}

const REALS_PER_LINE = 5;
const WIDTHS_PER_LINE = 10;

function textEncoding(writer: FileWriter): Encoding {
  const separate = (written: number, perLine: number): void =>
    written % perLine === 0 ? writer.newline() : writer.space();
  return {
    label: (text) => writer.line(text),
    counts: (...values) => writer.line(values.join(' ')),
    widths(values) {
      values.forEach((width, k) => {
        writer.integer(width);
        separate(k + 1, WIDTHS_PER_LINE);
      });
      if (values.length % WIDTHS_PER_LINE !== 0) writer.newline();
    },
    id(id) {
      writer.integer(id);
      writer.space();
      writer.newline();
    },
    row(columns, index) {
      let written = 0;
      for (let column = 0; column < columns.length; column++) {
        const { components, values } = columns[column];
        for (let k = components * index; k < components * (index + 1); k++) {
          writer.scientific(values[k]);
          separate(++written, REALS_PER_LINE);
        }
      }
      if (written % REALS_PER_LINE !== 0) writer.newline();
    },
  };
}

function binaryEncoding(writer: FileWriter): Encoding {
  return {
    label: (text) => writer.text(`${text}\0`),
    // Counts come in pairs here; the partner of the single count of global values means nothing.
    counts(first, second = 0) {
      writer.int64(first);
      writer.int64(second);
    },
    widths: (values) => values.forEach((width) => writer.int64(width)),
    id: (id) => writer.int64(id),
    row(columns, index) {
      for (let column = 0; column < columns.length; column++) {
        const { components, values } = columns[column];
        for (let k = components * index; k < components * (index + 1); k++) writer.float64(values[k]);
      }
    },
  };
}

function writeHeadings(encoding: Encoding, columns: Columns): void {
  encoding.widths(columns.map(({ components }) => components));
  for (const { name } of columns) encoding.label(name);
}

function writeTable(encoding: Encoding, columns: Columns, ids: Int32Array, rows: Int32Array): void {
  if (columns.length === 0) return;
  writeHeadings(encoding, columns);
  for (let k = 0; k < rows.length; k++) {
    encoding.id(ids[rows[k]]);
    encoding.row(columns, rows[k]);
  }
}

export interface ResultFileOptions {
  readonly binary: boolean;
  /** The kind of analysis, in FrontISTR's word. */
  readonly comment?: string;
}

/** Writes a `.res.0.N` file, format 2.0. */
export function writeResult(
  writer: FileWriter,
  mesh: Mesh,
  frame: ResultFrame,
  { binary, comment = 'static_result' }: ResultFileOptions,
): void {
  const encoding = binary ? binaryEncoding(writer) : textEncoding(writer);
  const globals = Object.entries(frame.globals).map(([name, values]) => ({
    name,
    components: values.length,
    values: Float64Array.from(values),
  }));
  const nodal = frame.fields.filter(({ location }) => location === 'node');
  const elemental = frame.fields.filter(({ location }) => location === 'element');
  const nodes = usedNodes(mesh);

  if (binary) writer.text(BINARY_SIGNATURE);
  for (const label of ['*fstrresult 2.0', '*comment', comment, '*global']) encoding.label(label);
  encoding.counts(globals.length);
  writeHeadings(encoding, globals);
  encoding.row(globals, 0);
  encoding.label('*data');
  encoding.counts(nodes.length, mesh.elementIds.length);
  encoding.counts(nodal.length, elemental.length);
  writeTable(encoding, nodal, mesh.nodeIds, nodes);
  writeTable(encoding, elemental, mesh.elementIds, sequence(mesh.elementIds.length));
}

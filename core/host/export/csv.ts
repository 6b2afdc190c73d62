import Papa from 'papaparse';
import { usedNodes } from '../../analysis/output/used-nodes.ts';
import { guardText } from '../../formats/easyistr/spreadsheet-cells.ts';
import type { FileWriter } from '../../formats/text/file-writer.ts';
import { ALL, elementsOf, nodesOf } from '../../mesh/groups.ts';
import { elementCount, type Mesh, nodeCount } from '../../mesh/mesh.ts';
import { interpolate, locateCentre } from '../../mesh/sampling/locate.ts';
import { LENGTH } from '../../model/units/dimensions.ts';
import { unitLabel } from '../../model/units/labels.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { componentsOf } from '../folder/components.ts';
import { type Subject, unitOfComponent, withUnit } from './subject.ts';

export interface TableRequest {
  readonly location: 'node' | 'element';
  readonly group?: string;
}

/** Without it, Excel takes the file to be in the system's code page. */
const BYTE_ORDER_MARK = '\ufeff';
const LINE_END = '\r\n';
const COMMA = 0x2c;
/** A sheet has 2²⁰ rows, and the header takes one. */
const MOST_SHEET_ROWS = 2 ** 20 - 1;

/** A node of no element has no result. */
function nodesWithResults(mesh: Mesh, group: string): Int32Array {
  const isUsed = new Uint8Array(nodeCount(mesh));
  for (const node of usedNodes(mesh)) isUsed[node] = 1;
  return nodesOf(mesh, group).filter((node) => isUsed[node] === 1);
}

function elementCentres(mesh: Mesh, elements: Int32Array): Float64Array {
  const centres = new Float64Array(3 * elementCount(mesh));
  for (const element of elements)
    centres.set(interpolate(locateCentre(mesh, element), mesh.coordinates, 3), 3 * element);
  return centres;
}

/** A spreadsheet that parts cells at semicolons must not find a formula inside a name either. */
function textCells(texts: readonly string[]): string {
  return Papa.unparse([texts.map(guardText)], { quotes: (cell) => String(cell).includes(';') });
}

/** A row for each node or element: id, position, and every component of every field that is given there. */
export function writeResultTable(
  writer: FileWriter,
  subject: Subject,
  { location, group }: TableRequest,
  reporter: Reporter,
): void {
  const { mesh, frame, system } = subject;
  const atNodes = location === 'node';
  const members = (atNodes ? nodesWithResults : elementsOf)(mesh, group ?? ALL);
  const fields = frame.fields.filter((field) => field.location === location);
  if (fields.length === 0)
    throw new UserError(
      atNodes
        ? t`the results have no values at nodes; ask for some in !OUTPUT_RES`
        : t`the results have no values in elements; ask for some in !OUTPUT_RES, such as ESTRESS`,
    );
  if (members.length > MOST_SHEET_ROWS)
    reporter.warn(t`the table has ${members.length} rows, more than Excel shows; export a group instead`);

  const columns = fields.flatMap((field) =>
    [...componentsOf(field)].map(([component, derive]) => ({
      title: withUnit(
        component === 'value' ? field.name : `${field.name} ${component}`,
        unitOfComponent(subject, field, component),
      ),
      values: derive(),
    })),
  );
  const header = [
    atNodes ? t`Node` : t`Element`,
    ...(group === undefined ? [] : [t`Group`]),
    ...['X', 'Y', 'Z'].map((axis) => withUnit(axis, system ? unitLabel(LENGTH, system) : '')),
    ...columns.map(({ title }) => title),
  ];
  writer.text(BYTE_ORDER_MARK + textCells(header) + LINE_END);

  const ids = atNodes ? mesh.nodeIds : mesh.elementIds;
  const positions = atNodes ? mesh.coordinates : elementCentres(mesh, members);
  const groupCell = group === undefined ? '' : `,${textCells([group])}`;
  const numberCell = (value: number): void => {
    writer.byte(COMMA);
    if (Number.isFinite(value)) writer.real(value);
  };
  for (const member of members) {
    writer.integer(ids[member]);
    writer.text(groupCell);
    for (let axis = 0; axis < 3; axis++) numberCell(positions[3 * member + axis]);
    for (const { values } of columns) numberCell(values[member]);
    writer.text(LINE_END);
  }
}

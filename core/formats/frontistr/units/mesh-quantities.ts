import { elementType } from '../../../mesh/element-types.ts';
import { elementsOf } from '../../../mesh/groups.ts';
import type { Mesh } from '../../../mesh/mesh.ts';
import { dimensionOf } from '../../../model/field.ts';
import { PROPERTIES } from '../../../model/materials/registry.ts';
import {
  AREA,
  type Dimension,
  DIMENSIONLESS,
  LENGTH,
  SECOND_MOMENT_OF_AREA,
} from '../../../model/units/dimensions.ts';
import { Reporter } from '../../../support/reporter.ts';
import type { InputFile } from '../../text/input-file.ts';
import { MESH_KEYWORDS } from '../mesh/keywords.ts';
import { MeshLines, type SupplyFile } from '../mesh/mesh-lines.ts';
import { nodeContinues } from '../mesh/nodes-and-elements.ts';
import { type Header, lookUp } from '../syntax/header.ts';
import { integerAt, unwrap, unwrapShort } from '../syntax/row.ts';
import { cannotConvert, type Quantities, requireZeros } from './quantities.ts';

type FindQuantities = (header: Header, lines: MeshLines, quantities: Quantities, mesh: Mesh) => void;

/** The row of a `!SECTION`, by the family of its elements. A solid's value is never used. */
const SECTION_COLUMNS: Readonly<Partial<Record<string, readonly Dimension[]>>> = {
  solid: [DIMENSIONLESS],
  plane: [LENGTH],
  truss: [AREA],
  shell: [LENGTH, DIMENSIONLESS],
  beam: [
    DIMENSIONLESS,
    DIMENSIONLESS,
    DIMENSIONLESS,
    AREA,
    SECOND_MOMENT_OF_AREA,
    SECOND_MOMENT_OF_AREA,
    SECOND_MOMENT_OF_AREA,
  ],
};

const inNodes: FindQuantities = (header, lines, quantities) => {
  const angleAxis = header.choice('SYSTEM', ['R', 'C']) === 'C' ? 1 : -1;
  while (lines.nextRow()) {
    lines.fields.id();
    for (let axis = 0, column = 1; axis < 3; axis++, column++) {
      if (!lines.fields.hasMore) {
        if (!nodeContinues(lines, 3 - axis)) break;
        column = 0;
      }
      const { file, line } = lines.fields.reader;
      if (lines.fields.number(0) !== 0 && axis !== angleAxis) quantities.of(file).addCoordinate(line, column);
    }
  }
};

const none: FindQuantities = (_header, lines) => {
  while (lines.nextRow());
};

/** Some types carry rotations as the displacements of further nodes, so that a load's row does not tell its unit. */
const inElements: FindQuantities = (header, ...others) => {
  const { code, family, shape, nodeCount } = elementType(header.integer('TYPE') ?? 0);
  if (nodeCount > shape.nodeCount || !SECTION_COLUMNS[family])
    throw cannotConvert(`!ELEMENT, TYPE=${code}`, header.place);
  none(header, ...others);
};

const inSection: FindQuantities = (header, lines, quantities, mesh) => {
  const families = new Set<string>();
  for (const element of elementsOf(mesh, header.required('EGRP'), header.place))
    families.add(elementType(mesh.elementTypes[element]).family);
  if (families.size > 1) families.delete('solid');
  const [family = 'solid'] = families;
  const columns = SECTION_COLUMNS[family];
  if (!columns || families.size > 1) throw cannotConvert('!SECTION', header.place);
  const row = unwrap(lines.rows(), ({ endsInComma }) => endsInComma).at(0);
  if (family === 'solid') return;
  if (row) {
    columns.forEach((dimension, column) => quantities.add(row, column, dimension));
    requireZeros(row, columns.length, row.fields.length, '!SECTION');
  } else quantities.of(header.place.file).implied.set(header.place.line ?? 0, columns[0]);
};

/** After the subitems comes a temperature, which is the same in every system. */
const inItem: FindQuantities = (header, lines, quantities) => {
  const item = header.integer('ITEM') ?? 0;
  const subitems = header.integer('SUBITEM') ?? 1;
  const fields =
    PROPERTIES.find(({ structuralItem }) => structuralItem === item)?.fields.slice(0, subitems) ?? [];
  for (const row of unwrapShort(lines.rows(), subitems, subitems + 1)) {
    fields.forEach((field, column) => quantities.add(row, column, dimensionOf(field, {})));
    requireZeros(row, fields.length, subitems, `!ITEM=${item}, SUBITEM=${subitems}`);
  }
};

/** An equation with a displacement in it is a sum of lengths, so the factor of a rotation there is a lever arm. */
const inEquations: FindQuantities = (_header, lines, quantities) => {
  const rows = lines.rows();
  for (let next = 0; next < rows.length;) {
    const first = rows[next++];
    if (first.fields[0].toUpperCase() === 'LINK') continue;
    const count = integerAt(first, 0);
    const start = next;
    for (let cells = 0; cells < 3 * count;) cells += rows[next++].fields.length;
    const [terms] = unwrap(rows.slice(start, next), () => true);
    const dofs = Array.from({ length: count }, (_, term) => integerAt(terms, 3 * term + 1));
    if (dofs.every((dof) => dof > 3)) continue;
    quantities.add(first, 1, LENGTH);
    if (dofs.includes(0)) continue;
    for (const [term, dof] of dofs.entries()) if (dof > 3) quantities.add(terms, 3 * term + 2, LENGTH);
  }
};

const FINDERS: Readonly<Record<string, FindQuantities>> = {
  NODE: inNodes,
  ELEMENT: inElements,
  SECTION: inSection,
  ITEM: inItem,
  EQUATION: inEquations,
  AMPLITUDE: (header, lines, quantities) => quantities.addAmplitude(header, lines.rows(), header.has('TYPE')),
  ...Object.fromEntries(
    'HEADER,ZERO,NGROUP,EGROUP,SGROUP,MATERIAL,INITIAL CONDITION,CONTACT PAIR,EMBED PAIR,CONNECTIVITY'
      .split(',')
      .map((keyword) => [keyword, none]),
  ),
};

/** Notes the quantities of a mesh file and of those that it includes. `mesh` has been read from it. */
export function findMeshQuantities(
  file: InputFile,
  folder: string,
  mesh: Mesh,
  quantities: Quantities,
  supply?: SupplyFile,
): void {
  const lines = new MeshLines(file, folder, new Reporter(), supply);
  try {
    for (let header = lines.nextHeader(); header && header.keyword !== 'END'; header = lines.nextHeader()) {
      const find = lookUp(FINDERS, header.keyword);
      if (!find) throw cannotConvert(`!${header.keyword}`, header.place);
      if (lookUp(MESH_KEYWORDS, header.keyword)?.parameters && header.has('INPUT')) lines.include(header);
      find(header, lines, quantities, mesh);
    }
  } finally {
    lines.close();
  }
}

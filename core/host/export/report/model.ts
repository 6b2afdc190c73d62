// What the model is made of: its mesh, materials and sections.
import { html } from 'hono/html';
import { usedNodes } from '../../../analysis/output/used-nodes.ts';
import { elementType } from '../../../mesh/element-types.ts';
import { elementsOf } from '../../../mesh/groups.ts';
import { boundsOf } from '../../../mesh/measure.ts';
import { elementCount, type Mesh } from '../../../mesh/mesh.ts';
import { summariseMesh } from '../../../mesh/summary.ts';
import { dimensionOf, type Field, type Values } from '../../../model/field.ts';
import type { Material } from '../../../model/materials/material.ts';
import { LIBRARY_PROPERTIES } from '../../../model/materials/registry.ts';
import type { Section } from '../../../model/model.ts';
import { ANALYSIS_LABELS } from '../../../model/settings.ts';
import {
  AREA,
  FORCE,
  LENGTH,
  MASS,
  STRESS,
  TEMPERATURE,
  TIME,
  VOLUME,
} from '../../../model/units/dimensions.ts';
import { unitLabel } from '../../../model/units/labels.ts';
import type { UnitSystem } from '../../../model/units/systems.ts';
import type { DocumentState } from '../../../project/document/state.ts';
import { resultOrFault, UserError } from '../../../support/errors.ts';
import { t, translate } from '../../../support/i18n.ts';
import { atPoints } from '../../folder/surface.ts';
import {
  type Content,
  count,
  facts,
  lines,
  type Markup,
  quantity,
  rounded,
  section,
  table,
} from './markup.ts';

function describeUnits(system?: UnitSystem): string {
  if (!system) return t`Not stated: numbers are in the deck's own units.`;
  const units = [LENGTH, MASS, TIME, FORCE, STRESS].map((dimension) => unitLabel(dimension, system));
  return `${system.name} (${units.join(', ')})`;
}

export function modelSection(document: DocumentState, system?: UnitSystem): Markup {
  const { mesh, files, written, reading } = document;
  const { nodes, elements, volume, area } = summariseMesh(mesh);
  // A node of no element is no part of the model's size.
  const bounds = boundsOf(atPoints(usedNodes(mesh), mesh.coordinates, 3));
  const types = Object.entries(elements).map(
    ([code, size]) => t`${count(size)} of type ${code} (${elementType(Number(code)).shape.name})`,
  );
  const sides = bounds.max.map((end, axis) => quantity(end - bounds.min[axis], LENGTH, system, 5));
  const equations = written.equations.constants.length;
  return section(
    'model',
    t`Model`,
    facts([
      [t`Analysis`, reading.model && translate(ANALYSIS_LABELS[written.analysis])],
      [t`Files`, `${files.meshFile}, ${files.controlFile}`],
      [t`Unit system`, describeUnits(system)],
      [t`Nodes`, count(nodes)],
      [t`Elements`, lines(types)],
      [t`Size in X, Y and Z`, sides.join(' × ')],
      [t`Volume`, volume > 0 ? quantity(volume, VOLUME, system, 5) : undefined],
      [t`Area`, area > 0 ? quantity(area, AREA, system, 5) : undefined],
      [t`Linear constraints`, equations > 0 ? count(equations) : undefined],
    ]),
  );
}

function valuesOfField(field: Field, rows: readonly Values[], system?: UnitSystem): Content {
  return lines(
    rows.map((row) => {
      const value = quantity(row[field.key], dimensionOf(field, row), system);
      return 'temperature' in row ? `${value} (${quantity(row.temperature, TEMPERATURE, system)})` : value;
    }),
  );
}

function rowsOfMaterial({ name, properties }: Material, system?: UnitSystem): Content[][] {
  const rows = LIBRARY_PROPERTIES.flatMap(({ kind, fields }) => {
    const given = properties[kind]?.rows;
    return given ? fields.map((field) => [translate(field.label), valuesOfField(field, given, system)]) : [];
  });
  return (rows.length > 0 ? rows : [['', '']]).map((row, k) => [k === 0 ? html`<b>${name}</b>` : '', ...row]);
}

function rowOfSection(mesh: Mesh, given: Section): Content[] {
  const members = resultOrFault(() => elementsOf(mesh, given.elementGroup));
  return [
    given.elementGroup,
    [given.type, given.brickFormulation].filter(Boolean).join(', '),
    given.material,
    given.values.map((value) => rounded(value, 10)).join(', ') || '–',
    members instanceof UserError ? members.reason : `${count(members.length)} / ${count(elementCount(mesh))}`,
  ];
}

export function materialsSection({ mesh, written }: DocumentState, system?: UnitSystem): Markup {
  return section(
    'materials',
    t`Materials and sections`,
    table(
      [t`Material`, t`Property`, t`Value`],
      written.materials.flatMap((material) => rowsOfMaterial(material, system)),
    ),
    table(
      [t`Element group`, t`Section`, t`Material`, t`Section values`, t`Elements`],
      written.sections.map((given) => rowOfSection(mesh, given)),
      [4],
    ),
  );
}

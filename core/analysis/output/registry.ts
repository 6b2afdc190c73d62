import { sameName } from '../../mesh/groups.ts';
import { elementCount } from '../../mesh/mesh.ts';
import { type Dimension, DIMENSIONLESS, FORCE, LENGTH, TEMPERATURE } from '../../model/units/dimensions.ts';
import type { OutputItem, OutputSource } from './output-item.ts';
import { misesItem, pointItem, principalItems, tensorItem } from './tensor-items.ts';

const NODAL_VECTOR = { location: 'node', components: 3 } as const;
const NODAL_NUMBER = { location: 'node', components: 1, dimension: DIMENSIONLESS } as const;
const ELEMENT_NUMBER = { location: 'element', components: 1, dimension: DIMENSIONLESS } as const;

function zeros({ mesh }: OutputSource, components = 1): Float64Array {
  return new Float64Array(components * elementCount(mesh));
}

function materialNumbers({ model, state }: OutputSource): Float64Array {
  const numberOfSection = model.sections.map(
    ({ material }) => 1 + model.materials.findIndex(({ name }) => sameName(name, material)),
  );
  return Float64Array.from(state.sectionOfElement, (section) => numberOfSection[section]);
}

/** In the order of FrontISTR's result file. */
export const OUTPUT_ITEMS: readonly OutputItem[] = [
  {
    ...NODAL_VECTOR,
    name: 'DISP',
    label: 'DISPLACEMENT',
    dimension: LENGTH,
    byDefault: true,
    values: ({ state }) => state.displacement,
  },
  {
    ...NODAL_NUMBER,
    name: 'TEMP',
    label: 'TEMPERATURE',
    dimension: TEMPERATURE,
    only: 'visual',
    values: ({ state }) => state.temperature,
  },
  {
    ...NODAL_VECTOR,
    name: 'REACTION',
    label: 'REACTION_FORCE',
    dimension: FORCE,
    values: ({ state }) => state.reaction,
  },
  tensorItem('node', 'strain'),
  { ...tensorItem('node', 'stress'), byDefault: true },
  { ...misesItem('node'), byDefault: true },
  ...principalItems('node'),
  {
    ...NODAL_NUMBER,
    name: 'NODE_ID',
    label: 'NODE_ID',
    only: 'visual',
    values: ({ mesh }) => Float64Array.from(mesh.nodeIds),
  },
  tensorItem('element', 'strain'),
  tensorItem('element', 'stress'),
  // Three forces and three moments at each end of a beam. A solid has none.
  {
    name: 'BEAM_NQM',
    label: 'ElementalNQM',
    location: 'element',
    components: 12,
    dimension: FORCE,
    only: 'result',
    values: (source) => zeros(source, 12),
  },
  misesItem('element'),
  ...principalItems('element'),
  // An elastic material has no plastic strain.
  { ...ELEMENT_NUMBER, name: 'PL_ESTRAIN', label: 'ElementalPLSTRAIN', values: zeros },
  pointItem('strain'),
  pointItem('stress'),
  {
    ...ELEMENT_NUMBER,
    name: 'PL_ISTRAIN',
    label: 'PLASTIC_GaussSTRAIN',
    only: 'result',
    values: (source) => Array.from({ length: source.state.pointsPerElement }, () => zeros(source)),
  },
  // The axes of a section that has no `!ORIENTATION` are zero.
  {
    ...ELEMENT_NUMBER,
    name: 'ORIENTATION',
    label: 'ORIENTATION',
    components: 3,
    only: 'visual',
    values: (source) => [0, 1, 2].map(() => zeros(source, 3)),
  },
  { ...ELEMENT_NUMBER, name: 'MATERIAL_ID', label: 'MATERIAL_ID', only: 'visual', values: materialNumbers },
  {
    ...ELEMENT_NUMBER,
    name: 'ELEM_ID',
    label: 'ELEM_ID',
    only: 'visual',
    values: ({ mesh }) => Float64Array.from(mesh.elementIds),
  },
  {
    ...ELEMENT_NUMBER,
    name: 'SECTION_ID',
    label: 'SECTION_ID',
    only: 'visual',
    values: ({ state }) => Float64Array.from(state.sectionOfElement, (section) => section + 1),
  },
  // 1 for an element that takes part in the analysis, as all do.
  { ...ELEMENT_NUMBER, name: 'ELEMACT', label: 'ELEMACT', values: (source) => zeros(source).fill(1) },
];

/** Items of shells, dynamics and contact. For a static analysis of solids FrontISTR writes nothing for them. */
export const INAPPLICABLE_ITEMS: readonly string[] = [
  'ROT',
  'VEL',
  'ACC',
  'SHELL_LAYER',
  'SHELL_SURFACE',
  'CONTACT_NFORCE',
  'CONTACT_FRICTION',
  'CONTACT_RELVEL',
  'CONTACT_STATE',
  'CONTACT_NTRACTION',
  'CONTACT_FTRACTION',
];

/** Items that FrontISTR 5.9 accepts but does not compute. Its zeros would pass for an answer. */
export const UNCOMPUTED_ITEMS: readonly string[] = ['TH_NSTRAIN', 'TH_ESTRAIN', 'TH_ISTRAIN', 'YIELD_RATIO'];

/** The dimension of a field of a result file, by its label, where it is one that Kumiki knows. */
export function dimensionOfField(label: string): Dimension | undefined {
  const stem = label.replace(/\d+$/, '');
  return OUTPUT_ITEMS.find((item) => item.label === stem)?.dimension;
}

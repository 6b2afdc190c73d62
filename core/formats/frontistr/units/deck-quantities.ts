import { elementType } from '../../../mesh/element-types.ts';
import type { Mesh } from '../../../mesh/mesh.ts';
import { displacement } from '../../../model/conditions/displacement.ts';
import { CONDITIONS } from '../../../model/conditions/registry.ts';
import { dimensionOf } from '../../../model/field.ts';
import { PROPERTIES } from '../../../model/materials/registry.ts';
import { LENGTH, TIME } from '../../../model/units/dimensions.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Reporter } from '../../../support/reporter.ts';
import type { Block, Deck } from '../deck/deck.ts';
import { describedRows } from '../deck/keywords/conditions.ts';
import { KEYWORDS } from '../deck/keywords/registry.ts';
import { valuesOf } from '../deck/values.ts';
import { isVisualSetting, looksLikeSetting } from '../deck/visual-settings.ts';
import { canonical, lookUp } from '../syntax/header.ts';
import { isNumber, optionalNumber, parseRow, type Row, unwrapShort } from '../syntax/row.ts';
import { cannotConvert, type Quantities } from './quantities.ts';

interface Search {
  readonly deck: Deck;
  readonly mesh: Mesh;
  readonly quantities: Quantities;
  readonly reporter: Reporter;
}

type FindQuantities = (block: Block, search: Search) => void;

/** Their numbers are counts, ratios and temperatures. */
const WITHOUT_UNITS = `VERSION RESTART REFTEMP MATERIAL SECTION SOLVER WRITE OUTPUT_RES OUTPUT_VIS VISUAL ECHO
  OUTPUT_SSTYPE NODE_OUTPUT ELEMENT_OUTPUT ELEMOPT CONTACT_ALGO NONLINEAR_SOLVER EIGENREAD`.split(/\s+/);

const VISUAL_LENGTHS = ['VIEWPOINT', 'LOOK_AT_POINT', 'POSITION_OF_LIGHTS', 'POINT', 'RADIUS', 'LENGTH'];
/** Their units follow from the result or the surface that is drawn. */
const VISUAL_VALUES = ['ISO_VALUE', 'RANGE_VALUE', 'INTERVAL_MAPPING', 'COEF', 'DISPLAY_RANGE'];

function hasRotations(mesh: Mesh): boolean {
  return mesh.elementTypes.some((code) => ['shell', 'beam'].includes(elementType(code).family));
}

const inConditions: FindQuantities = (block, { quantities, mesh }) => {
  for (const { row, description, first } of describedRows(block)) {
    const values = valuesOf(row, description.fields, first);
    const spansBoth = description === displacement && values.firstDof <= 3 && values.lastDof > 3;
    if (spansBoth && values.value !== 0 && hasRotations(mesh))
      throw new UserError(
        t`this value is both a length and an angle; give directions 4 to 6 a row of their own`,
        row.place,
      );
    description.fields.forEach((field, k) => quantities.add(row, first + k, dimensionOf(field, values)));
  }
};

const inProperty: FindQuantities = ({ header, rows }, { quantities }) => {
  const type = header.text('TYPE');
  const description = PROPERTIES.filter(({ keywords }) => keywords.includes(header.keyword)).find(
    (entry) => type === undefined || entry.type === undefined || canonical(entry.type) === canonical(type),
  );
  if (!description) throw cannotConvert(`!${header.keyword}, TYPE=${type ?? ''}`, header.place);
  const { fields } = description;
  for (const row of unwrapShort(rows, fields.length + (header.integer('DEPENDENCIES') ? 1 : 0))) {
    const values = valuesOf(row, fields);
    fields.forEach((field, column) => quantities.add(row, column, dimensionOf(field, values)));
  }
};

function timeLineOf({ rows }: Block): Row | undefined {
  return isNumber(rows.at(0)?.fields[0] ?? '') ? rows[0] : undefined;
}

function inTimeLine(columns: number): FindQuantities {
  return (block, { quantities }) => {
    const row = timeLineOf(block);
    for (let column = 0; row && column < columns; column++) quantities.add(row, column, TIME);
  };
}

/** For a keyword that holds no quantity as long as it is of one of these types. */
function onlyOfType(...types: readonly string[]): FindQuantities {
  return ({ header }) => {
    const type = header.required('TYPE').toUpperCase();
    if (!types.includes(type)) throw cannotConvert(`!${header.keyword}, TYPE=${type}`, header.place);
  };
}

const inVisualSetting: FindQuantities = ({ header, rows }, { deck, quantities, reporter }) => {
  const { keyword, place } = header;
  if (VISUAL_VALUES.includes(keyword))
    reporter.warn(
      t`!${keyword.toLowerCase()} only styles FrontISTR's pictures, and is left in the old units`,
      place,
    );
  if (!VISUAL_LENGTHS.includes(keyword)) return;
  const text = deck.documents.get(place.file)?.lines[(place.line ?? 1) - 1].text ?? '';
  for (const row of [parseRow(text.trim().replace('=', ','), place), ...rows])
    for (const [column, field] of row.fields.entries())
      if (isNumber(field)) quantities.add(row, column, LENGTH);
};

const FINDERS: Readonly<Record<string, FindQuantities>> = {
  ...Object.fromEntries(WITHOUT_UNITS.map((keyword) => [keyword, () => undefined])),
  ...Object.fromEntries(CONDITIONS.map(({ keyword }) => [keyword, inConditions])),
  ...Object.fromEntries(
    PROPERTIES.flatMap(({ keywords }) => keywords.map((keyword) => [keyword, inProperty])),
  ),
  // In a heat analysis the items of a material mean other things.
  SOLUTION: onlyOfType('STATIC', 'NLSTATIC'),
  INITIAL_CONDITION: onlyOfType('TEMPERATURE'),
  'INITIAL CONDITION': onlyOfType('TEMPERATURE'),
  STATIC: inTimeLine(2),
  STEP: inTimeLine(4),
  ISTEP: inTimeLine(4),
  AMPLITUDE: ({ header, rows }, { quantities }) => quantities.addAmplitude(header, rows),
};

/** Notes the quantities of a control file, whether or not Kumiki can solve it, or refuses a keyword by name. */
export function findDeckQuantities(search: Search): void {
  let underVisual = false;
  for (const block of search.deck.blocks) {
    const { header, rows } = block;
    if (header.keyword === '') {
      if (rows.length > 0) throw header.strayMark();
      continue;
    }
    const isKeyword = lookUp(KEYWORDS, header.keyword) !== undefined;
    if (isKeyword) underVisual = header.keyword === 'VISUAL';
    const isSetting = !isKeyword && (isVisualSetting(block) || (underVisual && looksLikeSetting(block)));
    const find = isSetting ? inVisualSetting : lookUp(FINDERS, header.keyword);
    if (!find) throw cannotConvert(`!${header.keyword}`, header.place);
    find(block, search);
  }
  const unread = search.deck.afterEnd.at(0);
  if (unread) search.reporter.warn(t`what comes after !END is left in the old units`, unread.place);
}

/** Whether every step says how long it lasts. One that does not lasts 1, in whatever unit. */
export function statesEveryDuration({ blocks }: Deck): boolean {
  const version = blocks.findIndex(
    ({ header, rows }) => header.keyword === 'VERSION' && rows.length > 0 && optionalNumber(rows[0], 0),
  );
  const steps = blocks.filter(({ header }) => header.keyword === 'STEP' || header.keyword === 'ISTEP');
  return (
    version >= 0 &&
    steps.length > 0 &&
    steps.every((step) => timeLineOf(step) && blocks.indexOf(step) > version)
  );
}

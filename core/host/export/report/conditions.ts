// The supports and loads, as a table from their descriptions and as marks on the model.
import { html } from 'hono/html';
import type { Condition } from '../../../model/conditions/condition.ts';
import { type ConditionEntry, conditionEntries } from '../../../model/conditions/entries.ts';
import { force } from '../../../model/conditions/force.ts';
import { describeCondition } from '../../../model/conditions/registry.ts';
import { SHARINGS } from '../../../model/conditions/sharing.ts';
import { temperature } from '../../../model/conditions/temperature.ts';
import { dimensionOf, type Field } from '../../../model/field.ts';
import type { Model } from '../../../model/model.ts';
import { TEMPERATURE } from '../../../model/units/dimensions.ts';
import type { UnitSystem } from '../../../model/units/systems.ts';
import { loadsInForce } from '../../../project/document/condition-changes.ts';
import type { DocumentState } from '../../../project/document/state.ts';
import { t, translate } from '../../../support/i18n.ts';
import { placeGlyphs } from '../../folder/glyphs.ts';
import type { Viewpoint } from '../picture/camera.ts';
import { drawSkin, skinOf } from '../picture/draw-skin.ts';
import { conditionMark, figure } from './figure.ts';
import { type Content, count, facts, lines, type Markup, note, quantity, section, table } from './markup.ts';

const COLOURS = { BOUNDARY: '#0b8a59', LOAD: '#d92b3a' };
const MOST_LISTED = 6;

function acts({ steps }: Model, { kind, groupId }: Condition): boolean {
  const { role } = describeCondition(kind);
  return steps.some(({ active }) => active?.[role].includes(groupId) ?? true);
}

/** One value, or the least and the greatest. */
function span(values: readonly number[], show: (value: number) => string): string {
  const [low, high] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
  return low === high ? show(low) : t`${show(low)} to ${show(high)}`;
}

/** Rows that agree in their tag and their directions. */
function describeRows(rows: readonly Condition[], system?: UnitSystem): string {
  const [{ kind, tag, values, amplitude }] = rows;
  const { fields, tags = [], combined } = describeCondition(kind);
  const choice = combined?.options.find((option) =>
    Object.entries(option.values).every(([key, value]) => values[key] === value),
  );
  const shown = (field: Field, value: number): string => {
    const named = field.choices?.find((option) => option.value === value);
    return named ? translate(named.label) : quantity(value, dimensionOf(field, values), system);
  };
  const parts = fields
    .filter(({ key }) => !(choice && key in choice.values))
    .map((field) => {
      const given = rows.map((row) => row.values[field.key]);
      return `${translate(field.label)}: ${span(given, (value) => shown(field, value))}`;
    });
  if (combined && choice) parts.unshift(`${translate(combined.label)}: ${translate(choice.label)}`);
  if (tag && tags.length > 1) parts.unshift(tag);
  if (kind === force.kind && rows.length > 1) {
    const total = rows.reduce((sum, row) => sum + row.values.value, 0);
    parts.push(t`Sum: ${shown(fields[1], total)}`);
  }
  if (amplitude) parts.push(t`Amplitude: ${amplitude}`);
  return parts.join('; ');
}

function rowOfEntry(model: Model, entry: ConditionEntry, system?: UnitSystem): Content[] {
  const { condition, isFolded } = entry;
  const { label, fields } = describeCondition(condition.kind);
  const rows = isFolded ? entry.rows.map((index) => model.conditions[index]) : [condition];
  const alike = Map.groupBy(rows, ({ tag, amplitude, values }) =>
    [tag, amplitude, ...fields.map(({ key, integer }) => (integer ? values[key] : ''))].join(),
  );
  const details: Content[] = [...alike.values()].map((some) => describeRows(some, system));
  if (condition.sharing) details.push(translate(SHARINGS[condition.sharing].label));
  else if (condition.kind === force.kind) details.push(t`On each node`);
  if (!acts(model, condition)) details.push(html`<b>${t`Not used: no step names its GRPID.`}</b>`);
  const target = isFolded ? t`${count(rows.length)} rows, by id` : condition.target;
  return [translate(label), target, lines(details)];
}

function furtherFacts(model: Model, document: DocumentState, system?: UnitSystem): Markup {
  const degrees = (value: number): string => quantity(value, TEMPERATURE, system);
  const isThermal = model.conditions.some(({ kind }) => kind === temperature.kind);
  const starts = model.initialTemperatures;
  const listed =
    starts.length > MOST_LISTED
      ? [
          `${t`${count(starts.length)} rows, by id`}: ${span(
            starts.map(({ value }) => value),
            degrees,
          )}`,
        ]
      : starts.map(({ target, value }) => `${target}: ${degrees(value)}`);
  const ties = document.project.ties?.map(({ surfaces }) => surfaces.join(' – ')) ?? [];
  return facts([
    [t`Reference temperature`, isThermal ? degrees(model.referenceTemperature) : undefined],
    [t`Initial temperature`, listed.length > 0 ? lines(listed) : undefined],
    [t`Tie`, ties.length > 0 ? lines(ties) : undefined],
  ]);
}

export function conditionsSection(
  document: DocumentState,
  viewpoint: Viewpoint,
  system?: UnitSystem,
): Markup {
  const { mesh, written } = document;
  const entries = conditionEntries(written.conditions, loadsInForce(document));
  const acting = entries.filter(({ condition }) => acts(written, condition));
  const picture = drawSkin(skinOf(mesh), mesh.coordinates, viewpoint);
  const marks = placeGlyphs(mesh, written.conditions, acting).entries.flatMap(({ kind, marks }) =>
    marks.map((mark) => conditionMark(picture, mark, COLOURS[describeCondition(kind).role])),
  );
  return section(
    'conditions',
    t`Supports and loads`,
    table(
      [t`Condition`, t`Acts on`, t`Value`],
      entries.map((entry) => rowOfEntry(written, entry, system)),
    ),
    furtherFacts(written, document, system),
    figure(
      picture,
      t`The model with its conditions`,
      marks,
      note(t`Supports are green and loads are red. Faint marks lie behind the model.`),
    ),
  );
}

import type { ConditionEntry } from '../../core/model/conditions/entries.ts';
import { describeCondition } from '../../core/model/conditions/registry.ts';
import type { StatedCondition } from '../../core/model/conditions/sharing.ts';
import type { Values } from '../../core/model/field.ts';
import { translate } from '../../core/support/i18n.ts';
import { formatCount } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';

export function hasValues(values: Values, wanted: Values): boolean {
  return Object.entries(wanted).every(([key, value]) => values[key] === value);
}

export function kindName({ kind, values }: StatedCondition): string {
  const { label, presets } = describeCondition(kind);
  return translate(presets?.find((preset) => hasValues(values, preset.values))?.label ?? label);
}

export function entryName({ condition, isFolded }: ConditionEntry): string {
  return isFolded ? translate(describeCondition(condition.kind).label) : kindName(condition);
}

export function entryTarget({ condition, rows, isFolded }: ConditionEntry): string {
  return isFolded ? t('conditions.rowCount', { count: formatCount(rows.length) }) : condition.target;
}

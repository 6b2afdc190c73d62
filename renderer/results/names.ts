import { formatNumber } from '../frame/format.ts';
import { translatedOr } from '../frame/i18n.ts';

export function fieldName(label: string): string {
  return /^\w+$/.test(label) ? translatedOr(`results.fields.${label}`, label) : label;
}

export function componentName(component: string): string {
  return translatedOr(`results.components.${component}`, component.toUpperCase());
}

export function withUnit(text: string, unit: string): string {
  return unit ? `${text} [${unit}]` : text;
}

/** A field and its component in one line, as on a plot's axis. */
export function quantityName({ field, component }: { field: string; component: string }): string {
  return component === 'value' ? fieldName(field) : `${fieldName(field)} ${componentName(component)}`;
}

export function formatValue(value: number, unit: string): string {
  return `${formatNumber(value)} ${unit}`.trimEnd();
}

export function formatPosition(position: readonly number[]): string {
  const noise = 1e-12 * Math.hypot(...position);
  return position.map((x) => (Math.abs(x) < noise ? 0 : Number(x.toPrecision(6)))).join(', ');
}

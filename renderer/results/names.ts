import { translatedOr } from '../frame/i18n.ts';

export function fieldName(label: string): string {
  return /^\w+$/.test(label) ? translatedOr(`results.fields.${label}`, label) : label;
}

export function componentName(component: string): string {
  return translatedOr(`results.components.${component}`, component.toUpperCase());
}

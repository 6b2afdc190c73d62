import { i18n } from './i18n.ts';

/** Four significant digits, with an exponent only where plain digits would be hard to read. */
export function formatNumber(value: number): string {
  if (value === 0) return '0';
  const size = Math.abs(value);
  return size >= 1e-3 && size < 9999.5 ? value.toPrecision(4) : value.toExponential(3);
}

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}

/** In the system's own style, where that is of the window's language. */
export function formatTime(time: number | string): string {
  const { value: language } = i18n.global.locale;
  const locale = navigator.language.startsWith(language) ? navigator.language : language;
  return new Date(time).toLocaleString(locale, { dateStyle: 'short', timeStyle: 'medium' });
}

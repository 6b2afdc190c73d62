import { vec3At } from '../../../core/geometry/vec3.ts';
import type { Site } from '../../../core/host/folder/results/probe.ts';
import { t } from '../../frame/i18n.ts';
import { formatPosition } from '../names.ts';

/** A node's id, or three coordinates. Full-width digits and punctuation count as their plain forms. */
export function parseSite(text: string): Site | undefined {
  const words = text
    .normalize('NFKC')
    .replaceAll('−', '-')
    .split(/[\s,、()]+/)
    .filter(Boolean);
  const numbers = words.map(Number);
  if (!numbers.every(Number.isFinite)) return undefined;
  if (numbers.length === 3) return { position: vec3At(numbers) };
  return numbers.length === 1 && /^\d{1,10}$/.test(words[0]) ? { node: numbers[0] } : undefined;
}

export function siteText(site: Site): string {
  return 'node' in site ? String(site.node) : formatPosition(site.position);
}

export function siteName(site: Site): string {
  return 'node' in site ? t('results.node', { id: site.node }) : `(${formatPosition(site.position)})`;
}

import { QUALITY_MEASURES } from '../mesh/quality/measures.ts';
import type { MeasureSummary, QualitySummary } from '../mesh/quality/summary.ts';
import { t, translate } from '../support/i18n.ts';

const BAR_WIDTH = 40;

const brief = (value: number): string => String(Number(value.toPrecision(3)));

function measureLines(title: string, { min, mean, max, histogram, worst }: MeasureSummary): string[] {
  const most = Math.max(...histogram.map(({ count }) => count));
  const bars = histogram.map(({ from, to, count }) => {
    const range = from === undefined ? `< ${to}` : to === undefined ? `>= ${from}` : `${from} - ${to}`;
    return `${range.padStart(12)}${String(count).padStart(10)}  ${'#'.repeat(Math.ceil((BAR_WIDTH * count) / most))}`.trimEnd();
  });
  const ids = worst.slice(0, 5).map(({ id, value }) => `${id} (${brief(value)})`);
  return [
    '',
    t`${title}: from ${brief(min)} to ${brief(max)}, mean ${brief(mean)}`,
    ...bars,
    t`Worst elements: ${ids.join(', ')}`,
  ];
}

/** The lines that `kumiki quality` prints. */
export function qualityReport({ elements, measures }: QualitySummary): string[] {
  return [
    t`Elements: ${elements}`,
    ...QUALITY_MEASURES.flatMap(({ name, label }) =>
      measures[name] ? measureLines(translate(label), measures[name]) : [],
    ),
  ];
}

import type { Mesh } from '../mesh.ts';
import { measureElements, QUALITY_MEASURES, type QualityMeasure } from './measures.ts';

export interface MeasureSummary {
  readonly min: number;
  readonly mean: number;
  readonly max: number;
  /** Each bar holds its `from` but not its `to`. The first has no `from`, and the last no `to`. */
  readonly histogram: readonly { from?: number; to?: number; count: number }[];
  /** The worst first. */
  readonly worst: readonly { id: number; value: number }[];
}

export interface QualitySummary {
  readonly elements: number;
  /** By name; without those that no element has. */
  readonly measures: Readonly<Partial<Record<string, MeasureSummary>>>;
}

const WORST_COUNT = 10;
/** Keeps a value that is on a limit but for rounding, such as 60 degrees, in one bar. */
const ROUNDING = 1 - 1e-9;

/** The bar of the histogram that holds a value. */
export function barOf({ limits }: QualityMeasure, value: number): number {
  let bar = 0;
  while (bar < limits.length && value >= ROUNDING * limits[bar]) bar++;
  return bar;
}

export function summariseMeasure(
  mesh: Mesh,
  measure: QualityMeasure,
  values = measureElements(mesh, measure),
): MeasureSummary | undefined {
  const { limits } = measure;
  const sense = measure.worst === 'low' ? 1 : -1;
  const histogram = [undefined, ...limits].map((from, k) => ({ from, to: limits.at(k), count: 0 }));
  const worst: { id: number; value: number }[] = [];
  let [min, max, mean, count] = [Infinity, -Infinity, 0, 0];
  values.forEach((value, element) => {
    if (Number.isNaN(value)) return;
    min = Math.min(min, value);
    max = Math.max(max, value);
    mean += (value - mean) / ++count;
    histogram[barOf(measure, value)].count++;
    if (worst.length === WORST_COUNT && sense * (value - worst[WORST_COUNT - 1].value) >= 0) return;
    worst.push({ id: mesh.elementIds[element], value });
    worst.sort((a, b) => sense * (a.value - b.value)).splice(WORST_COUNT);
  });
  return count > 0 ? { min, mean, max, histogram, worst } : undefined;
}

export function summariseQuality(mesh: Mesh): QualitySummary {
  const measures = Object.fromEntries(
    QUALITY_MEASURES.map((measure) => [measure.name, summariseMeasure(mesh, measure)]),
  );
  return { elements: mesh.elementIds.length, measures };
}

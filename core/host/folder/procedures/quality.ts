import { z } from 'zod';
import type { Mesh } from '../../../mesh/mesh.ts';
import { measureElements, QUALITY_MEASURES, type QualityMeasure } from '../../../mesh/quality/measures.ts';
import { barOf, summariseMeasure } from '../../../mesh/quality/summary.ts';
import type { Lists } from '../../../support/arrays.ts';
import type { SurfaceValues } from '../../api/surface.ts';
import { folderProcedure } from '../open-folder.ts';
import { sampleOnSurface } from '../sample.ts';
import { indicesWhere } from '../selection/members.ts';

const NAMES = QUALITY_MEASURES.map(({ name }) => name);
const chosen = z.object({
  measure: z.enum(NAMES).transform((name) => QUALITY_MEASURES[NAMES.indexOf(name)]),
});

const lastMeasured = new WeakMap<
  Lists,
  { coordinates: Float64Array; measure: QualityMeasure; values: Float64Array }
>();

function valuesOf(mesh: Mesh, measure: QualityMeasure): Float64Array {
  const { coordinates, elementNodes } = mesh;
  const last = lastMeasured.get(elementNodes);
  if (last?.coordinates === coordinates && last.measure === measure) return last.values;
  const values = measureElements(mesh, measure);
  lastMeasured.set(elementNodes, { coordinates, measure, values });
  return values;
}

/** A spread of this share of the values comes from the rounding of coordinates. */
const NOISE = 1e-5;

/** Elements that are alike must not be spread over the whole colour map. */
function withoutNoise(sampled: SurfaceValues): SurfaceValues {
  const { min, max, values } = sampled;
  if (max.value - min.value > NOISE * Math.abs(max.value)) return sampled;
  return { ...sampled, min: max, values: values.map((value) => (Number.isNaN(value) ? value : max.value)) };
}

export const quality = {
  measures: folderProcedure(z.void(), () => QUALITY_MEASURES.map(({ name, label }) => ({ name, label }))),

  /** There is no summary where no element has the measure. */
  measure: folderProcedure(chosen, ({ measure }, { folder: { mesh, surface } }) => {
    const values = valuesOf(mesh, measure);
    return {
      label: measure.label,
      summary: summariseMeasure(mesh, measure, values),
      values: withoutNoise(sampleOnSurface(mesh, surface, 'element', values)),
    };
  }),

  elementsInBar: folderProcedure(chosen.extend({ bar: z.int() }), ({ measure, bar }, { folder }) => {
    const values = valuesOf(folder.mesh, measure);
    return indicesWhere(values.length, (k) => !Number.isNaN(values[k]) && barOf(measure, values[k]) === bar);
  }),
};

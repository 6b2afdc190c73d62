import { usedNodes } from '../../analysis/output/used-nodes.ts';
import { elementOfKey, type Mesh } from '../../mesh/mesh.ts';
import { sequence } from '../../support/arrays.ts';
import type { Surface, SurfaceValues } from '../api/surface.ts';

/** Takes one number for each node or element to the surface, and finds its extremes over the whole mesh. */
export function sampleOnSurface(
  mesh: Mesh,
  surface: Surface,
  location: SurfaceValues['location'],
  scalars: Float64Array,
): SurfaceValues {
  const ids = location === 'node' ? mesh.nodeIds : mesh.elementIds;
  // A node of no element has no result, and its zero must not widen the range.
  const counted = location === 'node' ? usedNodes(mesh) : sequence(ids.length);
  let lowest = counted[0];
  let highest = counted[0];
  for (const k of counted) {
    if (scalars[k] < scalars[lowest] || Number.isNaN(scalars[lowest])) lowest = k;
    if (scalars[k] > scalars[highest] || Number.isNaN(scalars[highest])) highest = k;
  }
  const shown = location === 'node' ? surface.pointNodes : cellElements(surface);
  const values = new Float64Array(shown.length);
  for (let k = 0; k < shown.length; k++) values[k] = scalars[shown[k]];
  return {
    location,
    values,
    min: { value: scalars[lowest], id: ids[lowest] },
    max: { value: scalars[highest], id: ids[highest] },
  };
}

function cellElements({ lineElements, triangleFaces }: Surface): Int32Array {
  const elements = new Int32Array(lineElements.length + triangleFaces.length);
  elements.set(lineElements);
  elements.set(triangleFaces.map(elementOfKey), lineElements.length);
  return elements;
}

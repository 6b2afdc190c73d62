import { type AffineMap, determinant, mapPoints } from '../../geometry/affine-map.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { elementType } from '../element-types.ts';
import type { Mesh } from '../mesh.ts';
import { flipElements, type FlippedMesh } from './flip.ts';

/** Scales, moves or rotates. Where the map mirrors, elements are renumbered so that none becomes inverted. */
export function transformMesh(mesh: Mesh, map: AffineMap, reporter: Reporter): FlippedMesh {
  const coordinates = mapPoints(map, mesh.coordinates);
  if (determinant(map) === 0 || !coordinates.every(Number.isFinite))
    throw new UserError(t`the coordinates would be too large or too small to hold`);
  const [x, y, z] = map.matrix;
  const mirrors = determinant(map) < 0;
  const mirrorsPlane = x[0] * y[1] - x[1] * y[0] < 0;
  const flipped = new Uint8Array(mesh.elementTypes.length);
  let hasPlaneElements = false;
  for (let element = 0; element < flipped.length; element++) {
    const { family, shape } = elementType(mesh.elementTypes[element]);
    hasPlaneElements ||= family === 'plane';
    flipped[element] = Number(family === 'plane' ? mirrorsPlane : mirrors && shape.dimension > 1);
  }
  if (hasPlaneElements && (z[0] !== 0 || z[1] !== 0))
    reporter.warn(
      t`plane elements are turned out of the x-y plane, the only one in which they can be solved`,
    );
  return flipElements({ ...mesh, coordinates }, flipped, 'keep');
}

// Tells a CAD file that belongs to the mesh from one that does not, and says why not.
import { diagonal } from '../../geometry/box-tree.ts';
import { add, scale, subtract, type Vec3 } from '../../geometry/vec3.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { boundsOf } from '../measure.ts';
import { elementOfPart } from '../refinement/parts.ts';
import { type Facet, pointOf } from './facets.ts';
import type { Matching } from './match-faces.ts';

const UNIT_FACTORS = [1000, 25.4, 10, 100, 1000 / 25.4, 2.54, 12, 304.8, 1000 / 304.8, 1e6].flatMap((k) => [
  k,
  1 / k,
]);
const SAMPLE_SIZE = 200;

export const figure = (value: number): number => Number(value.toPrecision(4));

/** Throws where the skin lies on the shape far better once it is scaled or shifted. */
function refuseMisplaced({ mesh, cad, tolerance }: Matching, skin: readonly Facet[], file: string): void {
  const nodes = [...new Set(skin.flatMap(({ corners }) => corners))];
  const stride = Math.ceil(nodes.length / SAMPLE_SIZE);
  const sample = nodes.filter((_, k) => k % stride === 0).map((node) => pointOf(mesh, node));
  const shareOn = (factor: number, shift: Vec3 = [0, 0, 0], slack = 0): number =>
    sample.filter(
      (point) => cad.facesNear(...add(shift, point, factor), factor * tolerance + slack).length > 0,
    ).length / sample.length;
  const share = shareOn(1);
  const scaled = (factor: number): UserError =>
    new UserError(
      factor > 1
        ? t`the CAD shape has another scale: it is ${figure(factor)} times as large as the mesh`
        : t`the CAD shape has another scale: the mesh is ${figure(1 / factor)} times as large`,
      { file },
    );
  // Planes through the origin match at any scale, so only the best factor tells.
  const shares = UNIT_FACTORS.map((factor) => shareOn(factor));
  const best = Math.max(...shares);
  if (best > Math.max(share + 0.15, 0.3)) throw scaled(UNIT_FACTORS[shares.indexOf(best)]);

  // Boxes are known only roughly: that of a coarse mesh is too small, and that of a curved face too large.
  const box = boundsOf(mesh.coordinates);
  const slack = 0.02 * diagonal(cad.bounds);
  const near = shareOn(1, undefined, slack);
  const ratio = diagonal(cad.bounds) / diagonal(box);
  const unitFactor = UNIT_FACTORS.find((factor) => Math.abs(ratio / factor - 1) < 0.15);
  for (const factor of [1, unitFactor ?? ratio]) {
    const shift = scale(
      subtract(add(cad.bounds.min, cad.bounds.max), scale(add(box.min, box.max), factor)),
      0.5,
    );
    const fits =
      shareOn(factor, shift) > Math.max(0.98, share + 0.1) ||
      (near < 0.7 && share < 0.3 && shareOn(factor, shift, slack) > 0.98);
    if (!fits) continue;
    if (factor !== 1) throw scaled(factor);
    const [x, y, z] = shift.map((value) => (Math.abs(value) < tolerance ? 0 : figure(value)));
    throw new UserError(t`the CAD shape is shifted from the mesh by about (${x}, ${y}, ${z})`, { file });
  }
}

/** Refuses a shape that is not the mesh's, and says what stays unfitted of one that is. */
export function judgeMatch(
  matching: Matching,
  facets: readonly Facet[],
  file: string,
  reporter: Reporter,
): void {
  const { mesh, cad, tolerance } = matching;
  const skin = facets.filter(({ kind }) => kind === 'skin');
  const unmatched = skin.filter(({ faces }) => faces.length === 0);
  if (unmatched.length === 0) return;
  refuseMisplaced(matching, skin, file);

  const { min, max } = cad.bounds;
  const isCut = ({ plane, centre }: Facet): boolean =>
    plane !== undefined &&
    centre.every((value, axis) => value > min[axis] - tolerance && value < max[axis] + tolerance);
  const cuts = unmatched.filter(isCut);
  const unfitted = unmatched.filter((facet) => !isCut(facet));
  const areaOf = (some: readonly Facet[]): number => some.reduce((sum, { area }) => sum + area, 0);
  const matchedArea = areaOf(skin.filter(({ faces }) => faces.length > 0));
  if (matchedArea <= areaOf(unfitted)) {
    const percent = Math.round((100 * matchedArea) / areaOf(skin));
    throw new UserError(
      t`the CAD shape does not match the mesh: ${percent} % of the mesh's surface lies on it; it is another part, or lies elsewhere`,
      { file },
    );
  }
  if (cuts.length > 0) {
    const planes = new Set(cuts.map(({ plane }) => plane)).size;
    reporter.info(
      t`${cuts.length} element faces lie in ${planes} planes that the CAD shape lacks, and stay flat`,
    );
  }
  if (unfitted.length > 0) {
    const percent = Number(((100 * areaOf(unfitted)) / areaOf(skin)).toPrecision(2));
    const ids = [...new Set(unfitted.map(({ key }) => mesh.elementIds[elementOfPart(key)]))]
      .slice(0, 5)
      .join(', ');
    reporter.warn(
      t`${unfitted.length} element faces, ${percent} % of the surface, are not on the CAD shape and stay unfitted; see elements ${ids}`,
      { file },
    );
  }
}

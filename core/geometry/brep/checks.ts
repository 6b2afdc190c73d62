import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { diagonal, unionOf } from '../box-tree.ts';
import { Projection } from '../projection.ts';
import type { EdgeDraft, FaceDraft } from './draft.ts';

const foot = new Projection();
/** As a share of a face's size: far beyond the gaps of even a rough export. */
const MOST_GAP = 0.02;

/** Refuses a face whose edges are not on its surface: one or the other is damaged, or was misread. */
export function checkFace(face: FaceDraft, tolerance: number): FaceDraft {
  const curves = face.uses.map(({ edge }) => edge.curve).filter((curve) => diagonal(curve.bounds) !== 0);
  if (curves.length === 0) return face;
  const allowed = Math.max(10 * tolerance, MOST_GAP * diagonal(unionOf(curves.map((curve) => curve.bounds))));
  for (const point of curves.flatMap((curve) => [curve.start, curve.pointAtShare(0.4)])) {
    face.surface.project(...point, foot);
    if (!(foot.distance <= allowed)) {
      throw new UserError(
        t`an edge of ${face.name} lies ${foot.distance.toPrecision(3)} away from its surface`,
      );
    }
  }
  return face;
}

/** Whether some edge that has a length is used only once. */
export function hasFreeEdges(faces: readonly FaceDraft[]): boolean {
  const once = new Set<EdgeDraft>();
  for (const { edge } of faces.flatMap((face) => face.uses)) if (!once.delete(edge)) once.add(edge);
  return [...once].some(({ curve }) => diagonal(curve.bounds) > 0);
}

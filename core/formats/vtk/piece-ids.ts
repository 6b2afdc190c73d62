import { IdIndex } from '../../mesh/id-index.ts';
import { sequence } from '../../support/arrays.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { ELEMENT_ID, NODE_ID } from './array-names.ts';
import type { Location, Piece } from './piece.ts';

export interface PieceIds {
  /** For each piece. */
  readonly ids: readonly Int32Array[];
  readonly areFromFile: boolean;
}

/** A filter that cuts cells copies or interpolates ids. Only a point that stands in the same place may repeat one. */
function areUsable(pieces: readonly Piece[], stored: readonly Float64Array[], location: Location): boolean {
  const seen = pieces.map(() => new IdIndex());
  return stored.every((ids, piece) =>
    ids.every((id, item) => {
      if ((id | 0) !== id || id < 1) return false;
      for (let earlier = 0; earlier <= piece; earlier++) {
        const twin = seen[earlier].get(id);
        if (twin < 0) continue;
        const agrees = (axis: number): boolean =>
          pieces[earlier].points[3 * twin + axis] === pieces[piece].points[3 * item + axis];
        return location === 'PointData' && [0, 1, 2].every(agrees);
      }
      seen[piece].set(id, item);
      return true;
    }),
  );
}

/** The ids that the file gives its points or cells; else 1, 2, 3, ... through the pieces. */
export function idsOfPieces(pieces: readonly Piece[], location: Location, reporter: Reporter): PieceIds {
  const name = location === 'PointData' ? NODE_ID : ELEMENT_ID;
  const stored = pieces.map((piece) => piece.data(location, name)).filter((ids) => ids !== undefined);
  if (stored.length === pieces.length && areUsable(pieces, stored, location))
    return { ids: stored.map((ids) => new Int32Array(ids)), areFromFile: true };
  if (stored.length > 0)
    reporter.warn(
      t`the ids in ${name} are incomplete or repeated, so new ones are given`,
      pieces[0].element.place,
    );
  let next = 1;
  const ids = pieces.map((piece) =>
    sequence(location === 'PointData' ? piece.pointCount : piece.types.length).map(() => next++),
  );
  return { ids, areFromFile: false };
}

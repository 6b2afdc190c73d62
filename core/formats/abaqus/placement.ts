import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import {
  cross,
  DEGREE,
  difference,
  dot,
  type Frame,
  GLOBAL_FRAME,
  isDegenerate,
  unit,
  type Vector,
} from '../frame.ts';
import { numberAt, type Row } from './keyword-reader.ts';

function vectorAt(row: Row, column: number): Vector {
  return [numberAt(row, column, 0), numberAt(row, column + 1, 0), numberAt(row, column + 2, 0)];
}

function checked(frame: Frame, { place }: Row): Frame {
  if (isDegenerate(frame))
    throw new UserError(t`the points coincide or lie on one line, so they give no axes`, place);
  return frame;
}

/** `*SYSTEM`: the origin, a point on the x axis, and one in the xy plane. Without the last, z stays as it is. */
export function systemFrame(rows: readonly Row[]): Frame | undefined {
  if (rows.length === 0) return undefined;
  const origin = vectorAt(rows[0], 0);
  if (rows[0].fields.length <= 3) return { ...GLOBAL_FRAME, origin };
  const along = difference(vectorAt(rows[0], 3), origin);
  const z =
    rows.length > 1 ? unit(cross(along, difference(vectorAt(rows[1], 0), origin))) : GLOBAL_FRAME.axes[2];
  const y = unit(cross(z, along));
  return checked({ origin, axes: [cross(y, z), y, z] }, rows[0]);
}

/** `*INSTANCE`: a translation, and after it a rotation about the line through two points. */
export function instanceFrame(rows: readonly Row[]): Frame | undefined {
  if (rows.length === 0) return undefined;
  const rotation = rows.find(({ fields }) => fields.length > 6);
  const shift = rotation === rows[0] ? GLOBAL_FRAME.origin : vectorAt(rows[0], 0);
  if (!rotation && rows.length > 1)
    throw new UserError(t`a rotation needs two points and an angle`, rows[1].place);
  const angle = rotation ? numberAt(rotation, 6) * DEGREE : 0;
  if (!rotation || angle === 0) return { ...GLOBAL_FRAME, origin: shift };
  const pivot = vectorAt(rotation, 0);
  const axis = unit(difference(vectorAt(rotation, 3), pivot));
  // Rodrigues' formula.
  const turn = (v: Vector): Vector => {
    const across = cross(axis, v);
    const along = dot(axis, v) * (1 - Math.cos(angle));
    const at = (i: number): number => v[i] * Math.cos(angle) + across[i] * Math.sin(angle) + axis[i] * along;
    return [at(0), at(1), at(2)];
  };
  const [x, y, z] = GLOBAL_FRAME.axes.map(turn);
  return checked({ origin: difference(pivot, turn(difference(pivot, shift))), axes: [x, y, z] }, rotation);
}

import { column, mapPoint, rotation as rotationMap } from '../../geometry/affine-map.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { type Transform, IDENTITY } from '../../geometry/transform.ts';
import { cross, subtract, unit, type Vec3 } from '../../geometry/vec3.ts';
import { isDegenerate } from '../frame.ts';
import { numberAt, type Row } from './keyword-reader.ts';

function vectorAt(row: Row, column: number): Vec3 {
  return [numberAt(row, column, 0), numberAt(row, column + 1, 0), numberAt(row, column + 2, 0)];
}

function checked(frame: Transform, { place }: Row): Transform {
  if (isDegenerate(frame))
    throw new UserError(t`the points coincide or lie on one line, so they give no axes`, place);
  return frame;
}

/** `*SYSTEM`: the origin, a point on the x axis, and one in the xy plane. Without the last, z stays as it is. */
export function systemFrame(rows: readonly Row[]): Transform | undefined {
  if (rows.length === 0) return undefined;
  const origin = vectorAt(rows[0], 0);
  if (rows[0].fields.length <= 3) return { ...IDENTITY, origin };
  const along = subtract(vectorAt(rows[0], 3), origin);
  const z = rows.length > 1 ? unit(cross(along, subtract(vectorAt(rows[1], 0), origin))) : IDENTITY.z;
  const y = unit(cross(z, along));
  return checked({ origin, x: cross(y, z), y, z }, rows[0]);
}

/** `*INSTANCE`: a translation, and after it a rotation about the line through two points. */
export function instanceFrame(rows: readonly Row[]): Transform | undefined {
  if (rows.length === 0) return undefined;
  const rotation = rows.find(({ fields }) => fields.length > 6);
  const shift = rotation === rows[0] ? IDENTITY.origin : vectorAt(rows[0], 0);
  if (!rotation && rows.length > 1)
    throw new UserError(t`a rotation needs two points and an angle`, rows[1].place);
  const degrees = rotation ? numberAt(rotation, 6) : 0;
  if (!rotation || degrees === 0) return { ...IDENTITY, origin: shift };
  const pivot = vectorAt(rotation, 0);
  const turn = rotationMap(subtract(vectorAt(rotation, 3), pivot), degrees, pivot);
  const [x, y, z] = [0, 1, 2].map((axis) => column(turn, axis));
  return checked({ origin: mapPoint(turn, shift), x, y, z }, rotation);
}

import { IdIndex } from '../../mesh/id-index.ts';
import { type Cursor, PlaceLog } from '../../mesh/place-log.ts';
import { GrowableArray } from '../../support/arrays.ts';
import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Transform } from '../../geometry/transform.ts';
import { cross, subtract, unit, type Vec3 } from '../../geometry/vec3.ts';
import { fromCylindrical, fromSpherical, isDegenerate, toGlobal } from '../frame.ts';
import { type Card, idAt, realAt } from './cards.ts';

/** The system of a grid point whose field is blank, which GRDSET may fill. */
const BLANK = -1;

/** Grid points and the coordinate systems that they are given in. Either may refer to the other, in any order. */
export class Grids {
  readonly ids = new GrowableArray(Int32Array);
  readonly #index = new IdIndex();
  readonly #systemIds = new GrowableArray(Int32Array);
  readonly #local = new GrowableArray(Float64Array);
  readonly #places = new PlaceLog();
  readonly #definitions = new Map<number, Card>();
  /** `undefined` while a system is being resolved. */
  readonly #frames = new Map<number, Transform | undefined>();
  #defaultSystem = 0;

  /** Returns whether the card is one of those that place points. */
  take(card: Card): boolean {
    const { name, fields, place } = card;
    if (name === 'GRID') {
      this.#index.set(idAt(card, 0), this.ids.length);
      this.ids.push(idAt(card, 0));
      this.#systemIds.push(fields[1] === '' ? BLANK : idAt(card, 1, 0));
      for (let axis = 0; axis < 3; axis++) this.#local.push(realAt(card, 2 + axis));
      this.#places.push(place);
    } else if (name === 'GRDSET') this.#defaultSystem = idAt(card, 1, 0);
    else if (/^CORD[12][RCS]$/.test(name)) {
      this.#definitions.set(idAt(card, 0), card);
      if (name[4] === '1' && fields[4])
        this.#definitions.set(idAt(card, 4), { ...card, fields: fields.slice(4) });
    } else return false;
    return true;
  }

  has(id: number): boolean {
    return this.#index.get(id) >= 0;
  }

  placeOf(index: number): Cursor {
    const { file = '', line = 0 } = this.#places.at(index);
    return { file, line };
  }

  /** Writes the global position of the point that was read in this place. */
  locate(index: number, point: Float64Array): void {
    for (let axis = 0; axis < 3; axis++) point[axis] = this.#local.values[3 * index + axis];
    const given = this.#systemIds.values[index];
    const system = given === BLANK ? this.#defaultSystem : given;
    if (system !== 0) this.#toBasic(system, point, this.#places.at(index));
  }

  positionOf(id: number, place: Place): Vec3 {
    if (!this.has(id)) throw new UserError(t`unknown node ${id}`, place);
    const point = new Float64Array(3);
    this.locate(this.#index.get(id), point);
    return [point[0], point[1], point[2]];
  }

  #toBasic(system: number, point: Float64Array, place: Place): void {
    const card = this.#definitions.get(system);
    if (!card) throw new UserError(t`unknown coordinate system ${system}`, place);
    if (card.name.endsWith('C')) fromCylindrical(point);
    if (card.name.endsWith('S')) fromSpherical(point, point[2], point[1]);
    toGlobal(this.#frames.get(system) ?? this.#resolve(system, card), point);
  }

  /** A system is its origin, a point on its z axis, and one in its xz plane. */
  #resolve(system: number, card: Card): Transform {
    if (this.#frames.has(system))
      throw new UserError(t`coordinate system ${system} is defined in terms of itself`, card.place);
    this.#frames.set(system, undefined);
    const [origin, onAxis, inPlane] = [0, 1, 2].map((k): Vec3 => {
      if (card.name[4] === '1') return this.positionOf(idAt(card, 1 + k), card.place);
      const point = Float64Array.from([2, 3, 4], (field) => realAt(card, field + 3 * k));
      if (idAt(card, 1, 0) !== 0) this.#toBasic(idAt(card, 1), point, card.place);
      return [point[0], point[1], point[2]];
    });
    const z = unit(subtract(onAxis, origin));
    const y = unit(cross(z, subtract(inPlane, origin)));
    const frame: Transform = { origin, x: cross(y, z), y, z };
    if (isDegenerate(frame))
      throw new UserError(t`the points coincide or lie on one line, so they give no axes`, card.place);
    this.#frames.set(system, frame);
    return frame;
  }
}

import type { MissingFace } from '../../../geometry/brep/cad-model.ts';
import {
  memoised,
  pointEdge,
  straightEdge,
  type EdgeDraft,
  type EdgeUse,
  type FaceDraft,
} from '../../../geometry/brep/draft.ts';
import { pointOnCurve } from '../../../geometry/curves/curve.ts';
import { reversedCurve } from '../../../geometry/curves/derived.ts';
import { trimBetween } from '../../../geometry/curves/trimmed-curve.ts';
import { isFiniteSurface } from '../../../geometry/surfaces/derived.ts';
import type { Vec3 } from '../../../geometry/vec3.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { Trail, orMissing } from '../reading.ts';
import { readPoint } from './basics.ts';
import { readCurve } from './curves.ts';
import type { Entity } from './entity.ts';
import { readSurface } from './surfaces.ts';

/** Items of a shape that have no area. */
const WITHOUT_FACES =
  /PLACEMENT|POINT|CURVE|^(POLY)?LINE$|^CIRCLE$|^ELLIPSE$|WIREFRAME|^DIRECTION$|_ITEM$|ANNOTATION|CALLOUT|TEXT|DRAUGHTING|^CAMERA|^PLANE$/;

/** Reads the faces of solids and shells that share one angle unit. */
export class BodyReader {
  readonly #radians: number;
  readonly #missing: MissingFace[];
  readonly #trail = new Trail();

  constructor(radians: number, missing: MissingFace[]) {
    this.#radians = radians;
    this.#missing = missing;
  }

  facesOf(item: Entity): FaceDraft[] {
    return orMissing(this.#missing, item, () => this.#trail.enter(item, () => this.#gather(item)));
  }

  #gather(item: Entity): FaceDraft[] {
    const within = (list: Entity[]): FaceDraft[] =>
      [...new Set(list)].flatMap((member) => this.facesOf(member));
    if (item.is('ADVANCED_FACE', 'FACE_SURFACE')) return [this.#face(item)];
    if (item.is('MANIFOLD_SOLID_BREP', 'BREP_WITH_VOIDS', 'FACETED_BREP')) {
      const voids = item.is('BREP_WITH_VOIDS') ? item.own('BREP_WITH_VOIDS', 2).entities(0) : [];
      return within([item.own('MANIFOLD_SOLID_BREP', 1).entity(0), ...voids]);
    }
    if (item.is('ORIENTED_CLOSED_SHELL', 'ORIENTED_OPEN_SHELL', 'ORIENTED_FACE'))
      return within([item.entity(2)]);
    if (
      item.is(
        'CLOSED_SHELL',
        'OPEN_SHELL',
        'CONNECTED_FACE_SET',
        'SHELL_BASED_SURFACE_MODEL',
        'FACE_BASED_SURFACE_MODEL',
        'GEOMETRIC_SET',
      )
    ) {
      return within(item.entities(1));
    }
    if (
      item.types.some((type) => WITHOUT_FACES.test(type)) &&
      !item.types.some((type) => /SURFACE$|SOLID|SHELL|FACE$/.test(type))
    )
      return [];
    throw item.unexpected('FACE');
  }

  #face(entity: Entity): FaceDraft {
    const loops = entity.entities(1).map((bound) => {
      bound.expect('FACE_BOUND', 'FACE_OUTER_BOUND');
      return turned(this.#loop(bound.entity(1)), !bound.flag(2));
    });
    const uses = loops.flat();
    const near = uses.flatMap(({ edge: { curve } }) => curve.steps.map((at) => pointOnCurve(curve, at)));
    const { surface, flipped = false } = readSurface(entity.entity(2), {
      trail: this.#trail,
      radians: this.#radians,
      near,
    });
    if (uses.length === 0 && !isFiniteSurface(surface)) {
      throw new UserError(t`the surface is endless, and its face has no edges that bound it`);
    }
    return {
      name: entity.name,
      place: entity.place,
      surface,
      uses: turned(uses, entity.flag(3) === flipped),
    };
  }

  #loop(loop: Entity): EdgeUse[] {
    if (loop.is('VERTEX_LOOP')) return [{ edge: pointEdge(this.#vertex(loop.entity(1))), forward: true }];
    if (loop.is('POLY_LOOP'))
      return loop
        .entities(1)
        .map((corner, at, corners) => this.#side(corner, corners[(at + 1) % corners.length]));
    return loop
      .expect('EDGE_LOOP')
      .entities(1)
      .map((use) => ({
        edge: this.#edge(use.expect('ORIENTED_EDGE').entity(3)),
        forward: use.flag(4),
      }));
  }

  readonly #point = memoised(readPoint);
  readonly #vertex = memoised((vertex: Entity): Vec3 => readPoint(vertex.expect('VERTEX_POINT').entity(1)));

  readonly #edge = memoised((edge: Entity): EdgeDraft => {
    edge.expect('EDGE_CURVE');
    const [start, end] = [1, 2].map((at) => this.#vertex(edge.entity(at)));
    const curve = readCurve(
      edge.entity(3),
      { trail: this.#trail, radians: this.#radians, near: [start, end] },
      true,
    );
    return { curve: trimBetween(edge.flag(4) ? curve : reversedCurve(curve), start, end), start, end };
  });

  readonly #sidesFrom = memoised((from: Entity) =>
    memoised((to: Entity) => straightEdge(this.#point(from), this.#point(to))),
  );

  /** The side of a facet, shared with the facet that runs along it the other way. */
  #side(from: Entity, to: Entity): EdgeUse {
    const forward = from.name < to.name;
    return { edge: forward ? this.#sidesFrom(from)(to) : this.#sidesFrom(to)(from), forward };
  }
}

function turned(uses: EdgeUse[], turn: boolean): EdgeUse[] {
  return turn ? uses.map(({ edge, forward }) => ({ edge, forward: !forward })) : uses;
}

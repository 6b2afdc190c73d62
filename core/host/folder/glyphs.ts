// Where the marks of the conditions go, thinned so that a large group stays readable and cheap.
import { facetOf, pointOf } from '../../fem/ties/facet.ts';
import { elementsOf, facesOf, nodesOf } from '../../mesh/groups.ts';
import { boundsOf } from '../../mesh/measure.ts';
import { elementOfKey, faceKey, type Mesh, shapeOf } from '../../mesh/mesh.ts';
import type { Condition, TargetKind } from '../../model/conditions/condition.ts';
import type { ConditionEntry } from '../../model/conditions/entries.ts';
import type { Direction, Glyph } from '../../model/conditions/glyph.ts';
import { describeCondition } from '../../model/conditions/registry.ts';
import { SHARINGS, type StatedCondition } from '../../model/conditions/sharing.ts';
import { listAt } from '../../support/arrays.ts';
import { resultOrFault, UserError } from '../../support/errors.ts';
import type { Mark, PlacedGlyphs } from '../api/glyphs.ts';

/** Marks stand about this share of the model's size apart, at least. */
const SPACING = 1 / 28;
const MOST_MARKS = 240;
const MOST_CANDIDATES = 3000;
/** A mark that stands once for a whole body is this much larger. */
const BODY_SCALE = 2.5;

const MEMBERS_OF = { node: nodesOf, element: elementsOf, surface: facesOf };

function vector(component: (axis: number) => number): Direction {
  return [component(0), component(1), component(2)];
}

function along(a: Direction, b: Direction): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function unit(direction: Direction): Direction {
  return vector((axis) => direction[axis] / Math.hypot(...direction));
}

function middle(points: readonly Direction[]): Direction {
  return vector((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
}

/** By the golden ratio, since a fixed stride would fall in step with the rows of a regular mesh. */
function sampled(members: ArrayLike<number>): number[] {
  if (members.length <= MOST_CANDIDATES) return Array.from(members);
  const share = (k: number): number => ((k * (Math.sqrt(5) - 1)) / 2) % 1;
  return Array.from({ length: MOST_CANDIDATES }, (_, k) => members[Math.floor(share(k) * members.length)]);
}

function thinned(marks: readonly Mark[], spacing: number): Mark[] {
  const cellOf = ({ point, direction }: Mark): string =>
    [...point.map((x) => Math.round(x / spacing)), ...direction.map(Math.round)].join();
  const kept = [...new Map(marks.map((mark) => [cellOf(mark), mark])).values()];
  return kept.length > MOST_MARKS ? thinned(kept, 1.4 * spacing) : kept;
}

function centreOf(mesh: Mesh, kind: TargetKind, member: number): Direction {
  if (kind === 'node') return pointOf(mesh, member);
  const nodes = kind === 'surface' ? facetOf(mesh, member).nodes : listAt(mesh.elementNodes, member);
  return middle(Array.from(nodes, (node) => pointOf(mesh, node)));
}

function hasFace(mesh: Mesh, element: number, face = 0): boolean {
  const shape = shapeOf(mesh, element);
  return shape.dimension === 3 && face < shape.faces.length;
}

function marksOf(
  mesh: Mesh,
  kind: TargetKind,
  members: readonly number[],
  glyph: Glyph,
  centre: Direction,
): Mark[] {
  if (glyph.shape === 'normal') {
    const face = (glyph.face ?? 1) - 1;
    const keys =
      kind === 'surface'
        ? members
        : members.filter((element) => hasFace(mesh, element, face)).map((element) => faceKey(element, face));
    return keys
      .filter((key) => hasFace(mesh, elementOfKey(key)))
      .map((key) => {
        const { normal } = facetOf(mesh, key);
        const leaves = glyph.sign < 0;
        const direction = vector((axis) => (leaves ? normal[axis] : -normal[axis]));
        return { shape: 'arrow', point: centreOf(mesh, 'surface', key), direction, leaves };
      });
  }
  const points = members
    .filter((member) => kind !== 'surface' || hasFace(mesh, elementOfKey(member)))
    .map((member) => centreOf(mesh, kind, member));
  if (glyph.shape === 'dot') return points.map((point) => ({ shape: 'dot', point, direction: [0, 0, 1] }));
  if (points.length === 0 || Math.hypot(...glyph.direction) === 0) return [];
  const direction = unit(glyph.direction);
  if (glyph.shape === 'axis') {
    const reach = along(direction, middle(points)) - along(direction, glyph.point);
    return [
      { shape: 'axis', point: vector((axis) => glyph.point[axis] + reach * direction[axis]), direction },
    ];
  }
  const { shape } = glyph;
  if (glyph.once) return [{ shape, point: middle(points), direction, leaves: true, scale: BODY_SCALE }];
  // A mark goes on the side that faces away from the model's middle, where it is least likely to be buried.
  return points.map((point) => {
    const isOutward = along(direction, point) > along(direction, centre);
    if (shape === 'arrow') return { shape, point, direction, leaves: isOutward };
    return { shape, point, direction: isOutward ? vector((axis) => -direction[axis]) : direction };
  });
}

function marksOfCondition(mesh: Mesh, condition: StatedCondition, centre: Direction): Mark[] {
  const { target, glyphs } = describeCondition(condition.kind);
  const kind = condition.sharing ? SHARINGS[condition.sharing].target : target;
  const members = resultOrFault(() => MEMBERS_OF[kind](mesh, condition.target));
  if (members instanceof UserError) return [];
  const drawn = glyphs?.(condition.values, condition.tag) ?? [{ shape: 'dot' }];
  return drawn.flatMap((glyph) => marksOf(mesh, kind, sampled(members), glyph, centre));
}

export function placeGlyphs(
  mesh: Mesh,
  conditions: readonly Condition[],
  entries: readonly ConditionEntry[],
): PlacedGlyphs {
  const { min, max } = boundsOf(mesh.coordinates);
  const size = Math.hypot(...vector((axis) => max[axis] - min[axis])) || 1;
  const centre = vector((axis) => (min[axis] + max[axis]) / 2);
  return {
    size,
    entries: entries.map(({ key, rows, condition, isFolded }) => {
      const drawn = isFolded ? sampled(rows).map((index) => conditions[index]) : [condition];
      const marks = drawn.flatMap((row) => marksOfCondition(mesh, row, centre));
      return { key, kind: condition.kind, marks: thinned(marks, SPACING * size) };
    }),
  };
}

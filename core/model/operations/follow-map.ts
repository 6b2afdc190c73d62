import {
  type AffineMap,
  column,
  determinant,
  mapDirection,
  mapPoint,
  orthogonalPart,
} from '../../geometry/affine-map.ts';
import type { Vec3 } from '../../geometry/vec3.ts';
import { t, translate } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { Condition } from '../conditions/condition.ts';
import { describeCondition } from '../conditions/registry.ts';
import type { Values } from '../field.ts';
import type { Model, Section } from '../model.ts';
import { rewriteEquations } from './rewrite-equations.ts';

/** A share of a unit vector below this is rounding noise. */
const NEGLIGIBLE = 1e-14;

/** The degrees of freedom that one of them turns into, largest share first. */
function turnDof(turn: AffineMap, dof: number): { dof: number; share: number }[] {
  const first = dof <= 3 ? 1 : 4;
  // Rotations and moments are axial vectors: a mirror reverses them.
  const sign = first === 4 ? Math.sign(determinant(turn)) : 1;
  return column(turn, dof - first)
    .map((share, axis) => ({ dof: first + axis, share: sign * share }))
    .filter(({ share }) => Math.abs(share) > NEGLIGIBLE)
    .sort((a, b) => Math.abs(b.share) - Math.abs(a.share));
}

export function vectorOf(values: Values, stem: string): Vec3 {
  return [values[`${stem}X`], values[`${stem}Y`], values[`${stem}Z`]];
}

function withVector(values: Values, stem: string, change: (vector: Vec3) => Vec3): Values {
  const [x, y, z] = change(vectorOf(values, stem));
  return { ...values, [`${stem}X`]: x, [`${stem}Y`]: y, [`${stem}Z`]: z };
}

/** Turns the rows of one target together: they can follow wherever the directions that they hold span axes again. */
function turnSupport(rows: readonly Condition[], turn: AffineMap): Condition[] | undefined {
  const held = new Map<number, number>();
  for (const { values } of rows) {
    for (let dof = values.firstDof; dof <= values.lastDof; dof++) held.set(dof, values.value);
  }
  const turned = new Map<number, number>();
  for (const [before, value] of held) {
    for (const { dof, share } of turnDof(turn, before))
      turned.set(dof, (turned.get(dof) ?? 0) + share * value);
  }
  if (turned.size !== held.size) return undefined;
  if ([...held].every(([dof, value]) => turned.get(dof) === value)) return [...rows];
  return [...turned]
    .sort(([a], [b]) => a - b)
    .map(([dof, value]) => ({ ...rows[0], values: { firstDof: dof, lastDof: dof, value } }));
}

function turnSupports(conditions: readonly Condition[], turn: AffineMap, reporter: Reporter): Condition[] {
  const supports = new Map<string, Condition[]>();
  for (const row of conditions) {
    const key = JSON.stringify([row.target.toUpperCase(), row.groupId, row.amplitude]);
    supports.set(key, [...(supports.get(key) ?? []), row]);
  }
  const left: Condition[] = [];
  const turned = [...supports.values()].flatMap((rows) => {
    const followed = turnSupport(rows, turn);
    if (!followed) left.push(rows[0]);
    return followed ?? rows;
  });
  if (left.length > 0) {
    reporter.warn(
      t`the support on ${left[0].target} holds only some directions, and cannot turn with the mesh: it stays along the global axes, which changes the answer (${left.length} in all)`,
      left[0].place,
    );
  }
  return turned;
}

function turnLoad(load: Condition, map: AffineMap, turn: AffineMap, reporter: Reporter): Condition[] {
  const { kind, values, tag = '' } = load;
  const turnVector = (vector: Vec3): Vec3 => mapDirection(turn, vector);
  switch (kind) {
    case 'force':
      return turnDof(turn, values.dof).map(({ dof, share }) => ({
        ...load,
        values: { dof, value: share * values.value },
      }));
    case 'bodyForce':
      return turnDof(turn, 'XYZ'.indexOf(tag[1]) + 1).map(({ dof, share }) => ({
        ...load,
        tag: `B${'XYZ'[dof - 1]}`,
        values: { value: share * values.value },
      }));
    case 'gravity':
      return [{ ...load, values: withVector(values, 'direction', turnVector) }];
    case 'centrifugal': {
      const placed = withVector(values, 'point', (point) => mapPoint(map, point));
      return [{ ...load, values: withVector(placed, 'axis', (axis) => mapDirection(map, axis)) }];
    }
    case 'pressure':
    case 'facePressure':
    case 'temperature':
      return [load];
    default: {
      const name = translate(describeCondition(kind).label);
      reporter.warn(
        t`"${name}" on ${load.target} is left as it is; check it against the moved mesh`,
        load.place,
      );
      return [load];
    }
  }
}

/** A beam's section starts with its reference direction. */
function turnSection(section: Section, turn: AffineMap): Section {
  if (section.type !== 'BEAM' || section.values.length < 3) return section;
  const [x, y, z, ...others] = section.values;
  return { ...section, values: [...mapDirection(turn, [x, y, z]), ...others] };
}

/** The model for a mesh that was scaled, moved or rotated: directions and points follow, and magnitudes stay. */
export function followMap(model: Model, map: AffineMap, reporter: Reporter): Model {
  const turn = orthogonalPart(map);
  if ([0, 1, 2].some((axis) => Math.abs(Math.hypot(...column(map, axis)) - 1) > 1e-12)) {
    reporter.warn(
      t`only the coordinates are scaled: materials, thicknesses, loads and prescribed displacements keep their values`,
    );
  }
  const isSupport = ({ kind }: Condition): boolean => kind === 'displacement';
  return {
    ...model,
    sections: model.sections.map((section) => turnSection(section, turn)),
    conditions: [
      ...turnSupports(model.conditions.filter(isSupport), turn, reporter),
      ...model.conditions.flatMap((row) => (isSupport(row) ? [] : turnLoad(row, map, turn, reporter))),
    ],
    equations: rewriteEquations(model.equations, (terms) =>
      terms.flatMap(({ node, dof: before, coefficient }) =>
        turnDof(turn, before).map(({ dof, share }) => ({ node, dof, coefficient: share * coefficient })),
      ),
    ),
  };
}

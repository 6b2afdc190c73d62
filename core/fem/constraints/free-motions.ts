import { ALL, sameName } from '../../mesh/groups.ts';
import type { Equations } from '../../model/model.ts';
import { listAt } from '../../support/arrays.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { Loading } from '../conditions/loading.ts';
import type { Structure } from '../structure.ts';
import { findMechanisms, type FreeMotion, type Mechanism } from './mechanisms.ts';
import { rigidBodies, type RigidBodies } from './rigid-bodies.ts';

/** Loads that cancel to this share are in balance: decks give them to about six digits. */
const BALANCE = 1e-5;
/** A load's component across its own direction, up to this share, is rounding in the coordinates. */
const STRAY = 1e-7;
const MAX_WARNINGS = 12;

function partName(
  { mesh, sections, sectionOfElement }: Structure,
  bodies: RigidBodies,
  body: number,
): string {
  const elements = listAt(bodies.elements, body);
  const isBody = (members: Int32Array): boolean =>
    members.length === elements.length && members.every((element, k) => element === elements[k]);
  const { elementGroup } = sections[sectionOfElement[elements[0]]];
  const names = [...mesh.elementGroups]
    .filter(([name, members]) => !sameName(name, ALL) && isBody(members))
    .map(([name]) => name);
  const name = names.find((own) => sameName(own, elementGroup)) ?? names.at(0);
  if (name !== undefined) return t`part \`${name}\``;
  return bodies.count === 1 ? t`the model` : t`the part with element ${mesh.elementIds[elements[0]]}`;
}

function axisName(direction: readonly number[]): string {
  const unit = direction.map((component) => Number((component / Math.hypot(...direction)).toFixed(3)) + 0);
  return unit.filter(Boolean).length === 1 ? 'XYZ'[unit.findIndex(Boolean)] : `(${unit.join(', ')})`;
}

function isDriven({ dofs }: Mechanism, { displacement }: FreeMotion, force: Float64Array): boolean {
  let [work, unsignedWork, totalForce, reach] = [0, 0, 0, 0];
  dofs.forEach((dof, k) => {
    work += force[dof] * displacement[k];
    unsignedWork += Math.abs(force[dof] * displacement[k]);
    totalForce += Math.abs(force[dof]);
    reach = Math.max(reach, Math.abs(displacement[k]));
  });
  return Math.abs(work) > BALANCE * unsignedWork + STRAY * totalForce * reach;
}

function dot(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, value, k) => sum + value * b[k], 0);
}

/** Gram-Schmidt. */
function orthonormalise(motions: readonly FreeMotion[]): Float64Array[] {
  const basis: Float64Array[] = [];
  for (const { displacement } of motions) {
    const vector = displacement.slice();
    for (const earlier of basis) {
      const overlap = dot(earlier, vector);
      earlier.forEach((value, k) => (vector[k] -= overlap * value));
    }
    const length = Math.sqrt(dot(vector, vector));
    basis.push(vector.map((value) => value / length));
  }
  return basis;
}

/** One degree of freedom for each motion, by elimination with pivoting: holding them stops it and nothing else. */
function choosePins(dofs: Int32Array, basis: readonly Float64Array[]): number[] {
  const vectors = basis.map((vector) => vector.slice());
  return vectors.map((vector, index) => {
    const pivot = vector.reduce((best, value, k) => (Math.abs(value) > Math.abs(vector[best]) ? k : best), 0);
    for (const later of vectors.slice(index + 1)) {
      const factor = later[pivot] / vector[pivot];
      vector.forEach((value, k) => (later[k] -= factor * value));
    }
    return dofs[pivot];
  });
}

/** The motions that a structure is free to make and that its loads do no work on. */
export interface FreeMotions {
  /** Degrees of freedom to hold, which carry no load. */
  readonly pins: readonly number[];
  /** Takes the motions out of a nodal vector. */
  removeFrom(vector: Float64Array): void;
}

/** Refuses a structure that its loads would set moving, and warns of any other free motion. */
export function findFreeMotions(
  structure: Structure,
  loading: Loading,
  equations: Equations,
  reporter: Reporter,
): FreeMotions {
  const bodies = rigidBodies(structure.mesh);
  const mechanisms = findMechanisms(structure.mesh, bodies, loading.held, equations);
  const describe = ({ body, kind, direction }: FreeMotion): string =>
    kind === 'rotation'
      ? t`${partName(structure, bodies, body)} is free to rotate about ${axisName(direction)}`
      : t`${partName(structure, bodies, body)} is free to move along ${axisName(direction)}`;

  const driven = mechanisms.flatMap((mechanism) =>
    mechanism.motions.filter((motion) => isDriven(mechanism, motion, loading.force)),
  );
  if (driven.length > 0) {
    const plainest = driven.find(({ kind }) => kind === 'translation') ?? driven[0];
    throw new UserError(t`${describe(plainest)}, and its loads would set it moving; hold it with !BOUNDARY`);
  }
  const idle = mechanisms.flatMap(({ motions }) => {
    const [{ body }] = motions;
    if (motions.length === 6 && motions.every((motion) => motion.body === body)) {
      return t`${partName(structure, bodies, body)} is free to move and rotate in every direction; no load does work on those motions, so they are removed`;
    }
    return motions.map(
      (motion) => t`${describe(motion)}; no load does work on that motion, so it is removed`,
    );
  });
  for (const warning of idle.slice(0, MAX_WARNINGS)) reporter.warn(warning);
  if (idle.length > MAX_WARNINGS)
    reporter.warn(t`${idle.length - MAX_WARNINGS} more free motions are removed`);

  const spaces = mechanisms.map(({ dofs, motions }) => ({ dofs, basis: orthonormalise(motions) }));
  return {
    pins: spaces.flatMap(({ dofs, basis }) => choosePins(dofs, basis)),
    removeFrom: (vector) => {
      for (const { dofs, basis } of spaces) {
        for (const motion of basis) {
          const amount = motion.reduce((sum, value, k) => sum + value * vector[dofs[k]], 0);
          motion.forEach((value, k) => (vector[dofs[k]] -= amount * value));
        }
      }
    },
  };
}

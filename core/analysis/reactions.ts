// What the supports carry, group by group, beside the applied load.
import { loadingOf } from '../fem/conditions/registry.ts';
import { bindStructure } from '../fem/structure.ts';
import { add, cross, norm, subtract, type Vec3, vec3At } from '../geometry/vec3.ts';
import { isId, nodesOf } from '../mesh/groups.ts';
import { boundsOf } from '../mesh/measure.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { displacement } from '../model/conditions/displacement.ts';
import type { Model } from '../model/model.ts';
import { Reporter } from '../support/reporter.ts';

export interface Resultant {
  readonly force: Vec3;
  readonly moment: Vec3;
}

export interface ReactionBalance {
  /** In the deck's order. The nodes that are held one by one make one entry, which has no group. */
  readonly supports: readonly (Resultant & { readonly group?: string })[];
  readonly reaction: Resultant;
  readonly applied: Resultant;
  /** Their sum, which is zero at equilibrium. */
  readonly balance: Resultant;
  /** The sizes of all the nodal forces added up, and that times their reach: what the balance is small against. */
  readonly size: { readonly force: number; readonly moment: number };
  /** Directions of nodes that a later group holds again. Each counts for the first. */
  readonly sharedDirections: number;
}

const NOTHING: Resultant = { force: [0, 0, 0], moment: [0, 0, 0] };

function sum(a: Resultant, b: Resultant): Resultant {
  return { force: add(a.force, b.force), moment: add(a.moment, b.moment) };
}

/** The support that holds each degree of freedom, as an index in `groups`, or -1. */
function assignSupports(
  mesh: Mesh,
  { conditions, steps: [step] }: Model,
): { groups: (string | undefined)[]; holder: Int32Array; sharedDirections: number } {
  const groups: (string | undefined)[] = [];
  const holder = new Int32Array(mesh.coordinates.length).fill(-1);
  const shared = new Set<number>();
  for (const { kind, target, values, groupId, place } of conditions) {
    if (kind !== displacement.kind || step.active?.BOUNDARY.includes(groupId) === false) continue;
    const group = isId(target) ? undefined : target;
    let index = groups.findIndex((known) => known?.toUpperCase() === group?.toUpperCase());
    if (index < 0) index = groups.push(group) - 1;
    for (const node of nodesOf(mesh, target, place)) {
      for (let dof = 3 * node + values.firstDof - 1; dof < 3 * node + Math.min(values.lastDof, 3); dof++) {
        if (holder[dof] < 0) holder[dof] = index;
        else if (holder[dof] !== index) shared.add(dof);
      }
    }
  }
  return { groups, holder, sharedDirections: shared.size };
}

/**
 * For a linear static increment. A result's reaction field is the internal force, so the load that acts on a held
 * node goes straight into the support without showing there, and is taken off here.
 */
export function reactionBalance(
  mesh: Mesh,
  model: Model,
  internalForce: Float64Array,
  increment: number,
  about: Vec3,
): ReactionBalance {
  const [step] = model.steps;
  const share = Math.min(1, increment / step.substeps);
  const { force: load } = loadingOf(bindStructure(mesh, model), model.conditions, step, new Reporter());
  const { groups, holder, sharedDirections } = assignSupports(mesh, model);

  let force = 0;
  function withForce(total: Resultant, dof: number, value: number): Resultant {
    const axis = dof % 3;
    const vector: Vec3 = [axis === 0 ? value : 0, axis === 1 ? value : 0, axis === 2 ? value : 0];
    force += Math.abs(value);
    const arm = subtract(vec3At(mesh.coordinates, dof - axis), about);
    return sum(total, { force: vector, moment: cross(arm, vector) });
  }

  const totals = groups.map(() => NOTHING);
  let applied = NOTHING;
  holder.forEach((index, dof) => {
    if (load[dof] !== 0) applied = withForce(applied, dof, share * load[dof]);
    if (index >= 0) totals[index] = withForce(totals[index], dof, internalForce[dof] - share * load[dof]);
  });

  const reaction = totals.reduce(sum, NOTHING);
  const { min, max } = boundsOf(mesh.coordinates);
  const reach = Math.max(...[min, max].map((corner) => norm(subtract(vec3At(corner), about))));
  return {
    supports: totals.map((total, index) => ({ ...total, group: groups[index] })),
    reaction,
    applied,
    balance: sum(reaction, applied),
    size: { force, moment: force * reach },
    sharedDirections,
  };
}

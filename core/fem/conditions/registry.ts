import { nodeCount } from '../../mesh/mesh.ts';
import type { Condition } from '../../model/conditions/condition.ts';
import { describeCondition } from '../../model/conditions/registry.ts';
import type { Step } from '../../model/model.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { Structure } from '../structure.ts';
import type { ApplyCondition, Loading, LoadingContext } from './loading.ts';
import { applyDisplacement, applyForce, applyTemperature } from './nodal.ts';
import { applyFacePressure, applyPressure } from './pressure.ts';
import { applyBodyForce, applyCentrifugal, applyGravity } from './volume.ts';

/** By the kinds of `model/conditions`. A kind that is described there but absent here is refused. */
const APPLY: Readonly<Partial<Record<string, ApplyCondition>>> = {
  displacement: applyDisplacement,
  force: applyForce,
  temperature: applyTemperature,
  pressure: applyPressure,
  facePressure: applyFacePressure,
  bodyForce: applyBodyForce,
  gravity: applyGravity,
  centrifugal: applyCentrifugal,
};

/** Gathers the conditions that act in a step. */
export function loadingOf(
  structure: Structure,
  conditions: readonly Condition[],
  step: Step,
  reporter: Reporter,
): Loading {
  const nodes = nodeCount(structure.mesh);
  const topics = new Set<string>();
  const context: LoadingContext = {
    structure,
    loading: {
      held: new Uint8Array(3 * nodes),
      displacement: new Float64Array(3 * nodes),
      force: new Float64Array(3 * nodes),
      temperature: new Float64Array(nodes).fill(NaN),
    },
    warn: (condition, topic, message) => {
      if (!topics.has(topic)) reporter.warn(message, condition.place);
      topics.add(topic);
    },
  };
  for (const condition of conditions) {
    const { keyword, role } = describeCondition(condition.kind);
    const { groupId, place } = condition;
    if (step.active && !step.active[role].includes(groupId)) {
      context.warn(
        condition,
        `${role} ${groupId}`,
        t`!${keyword} with GRPID=${groupId} does not act, since the step does not list "${role}, ${groupId}"`,
      );
      continue;
    }
    const apply = APPLY[condition.kind];
    if (!apply) throw new UserError(t`!${keyword} is not supported in this analysis`, place);
    if (condition.amplitude) throw new UserError(t`AMP on !${keyword} is not supported`, place);
    apply(condition, context);
  }
  return context.loading;
}

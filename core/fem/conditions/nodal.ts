import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { type ApplyCondition, targetNodes } from './loading.ts';

export const applyDisplacement: ApplyCondition = (condition, context) => {
  const { firstDof, lastDof, value } = condition.values;
  const { held, displacement } = context.loading;
  // Holding 1 to 6 is the usual way to say "fixed", whatever the elements.
  if (firstDof > 3 || (lastDof > 3 && value !== 0)) {
    context.warn(
      condition,
      'rotation',
      t`the nodes of solids do not rotate, so directions 4 to 6 are ignored`,
    );
  }
  for (const node of targetNodes(condition, context)) {
    for (let dof = 3 * node + firstDof - 1; dof < 3 * node + Math.min(lastDof, 3); dof++) {
      if (held[dof] && displacement[dof] !== value) {
        const id = context.structure.mesh.nodeIds[node];
        context.warn(
          condition,
          'conflict',
          t`node ${id} is already held at ${displacement[dof]} in direction ${(dof % 3) + 1}; the later value is taken`,
        );
      }
      held[dof] = 1;
      displacement[dof] = value;
    }
  }
};

export const applyForce: ApplyCondition = (condition, context) => {
  const { dof, value } = condition.values;
  if (value === 0) return;
  if (dof > 3)
    throw new UserError(t`the nodes of solids cannot take a moment (direction ${dof})`, condition.place);
  for (const node of targetNodes(condition, context)) context.loading.force[3 * node + dof - 1] += value;
};

export const applyTemperature: ApplyCondition = (condition, context) => {
  for (const node of targetNodes(condition, context))
    context.loading.temperature[node] = condition.values.value;
};

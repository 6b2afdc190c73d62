import { MAX_ELEMENT_NODES } from '../../mesh/element-types.ts';
import { elementsOf, facesOf } from '../../mesh/groups.ts';
import { faceKey, gatherFace, shapeOf } from '../../mesh/mesh.ts';
import { standardMapping } from '../../mesh/shapes/mapping.ts';
import type { Condition } from '../../model/conditions/condition.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { type ApplyCondition, type LoadingContext, warnIfEmpty } from './loading.ts';

const nodes = new Int32Array(MAX_ELEMENT_NODES);
const x = new Float64Array(3 * MAX_ELEMENT_NODES);

/** f = -∫ p N n dA, with n outward. */
function pressOn(faces: Int32Array, condition: Condition, context: LoadingContext): void {
  const { force } = context.loading;
  warnIfEmpty(faces, condition, context);
  for (const key of faces) {
    const mapping = standardMapping(gatherFace(context.structure.mesh, key, nodes, x));
    for (let point = 0; point < mapping.pointCount; point++) {
      mapping.map(point, x);
      for (let a = 0; a < mapping.shape.nodeCount; a++) {
        const share = condition.values.value * mapping.weights[point] * mapping.values[point][a];
        for (let i = 0; i < 3; i++) force[3 * nodes[a] + i] -= share * mapping.cofactors[6 + i];
      }
    }
  }
}

export const applyPressure: ApplyCondition = (condition, context) =>
  pressOn(facesOf(context.structure.mesh, condition.target, condition.place), condition, context);

export const applyFacePressure: ApplyCondition = (condition, context) => {
  const { mesh } = context.structure;
  const face = Number(condition.tag?.slice(1));
  const faces = elementsOf(mesh, condition.target, condition.place).map((element) => {
    if (face <= shapeOf(mesh, element).faces.length) return faceKey(element, face - 1);
    throw new UserError(t`element ${mesh.elementIds[element]} has no face ${face}`, condition.place);
  });
  pressOn(faces, condition, context);
};

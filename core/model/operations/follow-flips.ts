import { elementType } from '../../mesh/element-types.ts';
import { elementsOf, facesOf } from '../../mesh/groups.ts';
import { elementOfKey, faceKey, type Mesh } from '../../mesh/mesh.ts';
import { flippedFaceKey, type FlippedMesh } from '../../mesh/operations/flip.ts';
import { freeGroupName } from '../../mesh/operations/renumber.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { Condition } from '../conditions/condition.ts';
import type { Model } from '../model.ts';

function isShell(mesh: Mesh, element: number): boolean {
  return elementType(mesh.elementTypes[element]).family === 'shell';
}

/** Flipping renumbers faces, so a pressure on a numbered face becomes one on a surface group of the same faces. */
export function followFlips(model: Model, { mesh, flipped }: FlippedMesh): { mesh: Mesh; model: Model } {
  const surfaceGroups = new Map(mesh.surfaceGroups);
  const conditions = model.conditions.map((condition): Condition => {
    const { kind, target, tag = '', place } = condition;
    if (kind !== 'facePressure') return condition;
    const isRenumbered = (element: number): boolean => flipped[element] === 1 && !isShell(mesh, element);
    const elements = elementsOf(mesh, target, place);
    if (!elements.some(isRenumbered)) return condition;
    const name = freeGroupName(`${tag}_${target}`, surfaceGroups);
    const keys = elements.map((element) => faceKey(element, Number(tag.slice(1)) - 1));
    surfaceGroups.set(
      name,
      keys.map((key) => (isRenumbered(elementOfKey(key)) ? flippedFaceKey(mesh, key) : key)),
    );
    return { ...condition, kind: 'pressure', tag: 'S', target: name };
  });
  return { mesh: { ...mesh, surfaceGroups }, model: { ...model, conditions } };
}

/** A pressure on a shell goes by its normal. */
export function warnOfReversedPressures(
  model: Model,
  { mesh, flipped }: FlippedMesh,
  reporter: Reporter,
): void {
  for (const { kind, target, place } of model.conditions) {
    if (kind !== 'pressure' && kind !== 'facePressure') continue;
    const elements =
      kind === 'pressure' ? facesOf(mesh, target, place).map(elementOfKey) : elementsOf(mesh, target, place);
    if (elements.some((element) => flipped[element] && isShell(mesh, element)))
      reporter.warn(
        t`the pressure on ${target} acts on shells that were turned round; check its direction`,
        place,
      );
  }
}

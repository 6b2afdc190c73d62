// What must hold before a work folder is solved.
import { invertedElements } from '../mesh/measure.ts';
import { type MeshFolder, placeOfElement } from '../project/work-folder.ts';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';

/** The fault that names the first solid whose volume is not positive throughout, if there is one. */
export function invertedElementFault(work: MeshFolder): UserError | undefined {
  const inverted = invertedElements(work.mesh);
  if (inverted.length === 0) return undefined;
  const id = work.mesh.elementIds[inverted[0]];
  const reason =
    inverted.length === 1
      ? t`element ${id} is inverted or flat; check the order and the positions of its nodes`
      : t`element ${id} and ${inverted.length - 1} more are inverted or flat; check the order and the positions of their nodes`;
  return new UserError(reason, placeOfElement(work, id));
}

import type { MeshFile } from '../formats/frontistr/mesh/mesh-file.ts';
import { elementsOf, facesOf, nodesOf, sameName } from '../mesh/groups.ts';
import { type Mesh, shapeOf } from '../mesh/mesh.ts';
import type { Condition } from '../model/conditions/condition.ts';
import { facePressure } from '../model/conditions/pressure.ts';
import { describeCondition } from '../model/conditions/registry.ts';
import type { Model } from '../model/model.ts';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import { withNearest } from '../support/nearest.ts';
import type { Reporter } from '../support/reporter.ts';

const MEMBERS_OF = { node: nodesOf, element: elementsOf, surface: facesOf };

/** Every element must be in exactly one section. */
export function checkSections({ mesh, sections, placeOfElement, openEnd }: MeshFile): void {
  const covered = new Uint8Array(mesh.elementIds.length);
  for (const { elementGroup, place } of sections) {
    for (const element of elementsOf(mesh, elementGroup, place)) {
      if (covered[element])
        throw new UserError(t`element ${mesh.elementIds[element]} is in two sections`, place);
      covered[element] = 1;
    }
  }
  const bare = covered.indexOf(0);
  if (bare < 0) return;
  if (sections.length === 0 && openEnd)
    throw new UserError(t`the file ends before any !SECTION; it may have been cut short`, openEnd);
  if (sections.length === 0) {
    const message = t`element ${mesh.elementIds[bare]} is in no section: the model needs a material, and a !SECTION that assigns it`;
    throw new UserError(message, placeOfElement(bare));
  }
  throw new UserError(t`element ${mesh.elementIds[bare]} is in no section`, placeOfElement(bare));
}

/** Whatever a condition names must exist. */
export function checkTargets(mesh: Mesh, model: Model, reporter: Reporter): void {
  const amplitudes = model.amplitudes.map(({ name }) => name);
  for (const { kind, target, amplitude, place } of model.conditions) {
    if (MEMBERS_OF[describeCondition(kind).target](mesh, target, place).length === 0)
      throw new UserError(t`the group ${target} is empty, so this row would act on nothing`, place);
    if (amplitude !== undefined && !amplitudes.some((name) => sameName(name, amplitude)))
      throw new UserError(withNearest(t`unknown amplitude ${amplitude}`, amplitude, amplitudes), place);
  }
  for (const condition of model.conditions) {
    if (condition.kind === facePressure.kind) checkFaceNumber(mesh, condition);
  }
  for (const { target, place } of model.initialTemperatures) nodesOf(mesh, target, place);
  warnOfIdleGroupIds(model, reporter);
}

function checkFaceNumber(mesh: Mesh, { target, tag = '', place }: Condition): void {
  const face = Number(tag.slice(1));
  const lacking = elementsOf(mesh, target).find((element) => shapeOf(mesh, element).faces.length < face);
  if (lacking !== undefined)
    throw new UserError(t`element ${mesh.elementIds[lacking]} has no face ${face}`, place);
}

/** Steps and conditions that do not meet: a GRPID that only one of the two has. */
function warnOfIdleGroupIds({ conditions, steps }: Model, reporter: Reporter): void {
  const given = new Set<string>();
  for (const { kind, groupId, place } of conditions) {
    const { role, keyword } = describeCondition(kind);
    const line = `${role}, ${groupId}`;
    if (!given.has(line) && steps.every(({ active }) => active && !active[role].includes(groupId)))
      reporter.warn(t`this !${keyword} has no effect, since no step lists "${line}"`, place);
    given.add(line);
  }
  for (const { active = {}, place } of steps) {
    for (const [role, groupIds] of Object.entries<readonly number[]>(active)) {
      for (const line of groupIds.map((groupId) => `${role}, ${groupId}`)) {
        if (!given.has(line)) reporter.warn(t`the step lists "${line}", but nothing has that GRPID`, place);
      }
    }
  }
}

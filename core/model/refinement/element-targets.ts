// Children have new ids, and their face 3 need not lie on their parent's face 3. So such targets become groups.
import { elementType } from '../../mesh/element-types.ts';
import { elementsOf, isId } from '../../mesh/groups.ts';
import { faceKey, type Groups, type Mesh } from '../../mesh/mesh.ts';
import { childElements, childFaces } from '../../mesh/refinement/follow-groups.ts';
import type { Condition } from '../conditions/condition.ts';
import { facePressure, pressure } from '../conditions/pressure.ts';
import { describeCondition } from '../conditions/registry.ts';
import type { Descent } from './descent.ts';

/** A mesh's groups of one kind, and those that are made for targets. */
class GroupMaker {
  readonly groups: Map<string, Int32Array>;
  readonly #taken: Set<string>;
  readonly #made = new Map<string, string>();

  constructor(groups: Groups) {
    this.groups = new Map(groups);
    this.#taken = new Set([...groups.keys()].map((name) => name.toUpperCase()));
  }

  nameFor(wish: string, members: () => Int32Array): string {
    let name = this.#made.get(wish);
    if (name !== undefined) return name;
    name = wish;
    for (let count = 2; this.#taken.has(name.toUpperCase()); count++) name = `${wish}_${count}`;
    this.#taken.add(name.toUpperCase());
    this.#made.set(wish, name);
    this.groups.set(name, members());
    return name;
  }
}

/** The fine mesh with the further groups, and the conditions with their new targets. */
export function retargetElements(
  { coarse, fine, refinements }: Descent,
  conditions: readonly Condition[],
): { mesh: Mesh; conditions: Condition[] } {
  const elementGroups = new GroupMaker(fine.elementGroups);
  const surfaceGroups = new GroupMaker(fine.surfaceGroups);
  const follow = (members: Int32Array, step: typeof childFaces): Int32Array =>
    refinements.reduce((own, refinement) => step(refinement, own), members);
  const isShell = (element: number): boolean => elementType(coarse.elementTypes[element]).family === 'shell';

  const retargeted = conditions.map((condition) => {
    const { kind, target, tag = '', place } = condition;
    if (describeCondition(kind).target !== 'element') return condition;
    const elements = elementsOf(coarse, target, place);
    const stem = isId(target) ? `ELEMENT_${target}` : target;
    if (kind === facePressure.kind && !elements.some(isShell)) {
      const faces = elements.map((element) => faceKey(element, Number(tag.slice(1)) - 1));
      const name = surfaceGroups.nameFor(`${stem}_${tag}`, () => follow(faces, childFaces));
      return { ...condition, kind: pressure.kind, tag: pressure.tags?.[0], target: name };
    }
    if (!isId(target)) return condition;
    return { ...condition, target: elementGroups.nameFor(stem, () => follow(elements, childElements)) };
  });
  return {
    mesh: { ...fine, elementGroups: elementGroups.groups, surfaceGroups: surfaceGroups.groups },
    conditions: retargeted,
  };
}

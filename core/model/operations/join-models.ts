import { ALL, sameName } from '../../mesh/groups.ts';
import { elementCount, type Mesh, nodeCount } from '../../mesh/mesh.ts';
import { joinMeshes } from '../../mesh/operations/join.ts';
import { freeGroupName } from '../../mesh/operations/renumber.ts';
import { sequence } from '../../support/arrays.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { describeCondition } from '../conditions/registry.ts';
import { EMPTY_MODEL, type Model, type Tie } from '../model.ts';

export interface MeshAndModel {
  readonly mesh: Mesh;
  readonly model?: Model;
}

/** After a join ALL means more than it did, so whatever names it gets a group of the old members. */
function withoutAll({ mesh, model = EMPTY_MODEL }: MeshAndModel): Required<MeshAndModel> {
  const name = freeGroupName('PART', mesh.nodeGroups, mesh.elementGroups);
  const groups = { node: new Map(mesh.nodeGroups), element: new Map(mesh.elementGroups) };
  const pin = (target: string, kind: 'node' | 'element' | 'surface'): string => {
    if (kind === 'surface' || !sameName(target, ALL)) return target;
    groups[kind].set(name, sequence(kind === 'node' ? nodeCount(mesh) : elementCount(mesh)));
    return name;
  };
  return {
    model: {
      ...model,
      sections: model.sections.map((row) => ({ ...row, elementGroup: pin(row.elementGroup, 'element') })),
      conditions: model.conditions.map((row) => ({
        ...row,
        target: pin(row.target, describeCondition(row.kind).target),
      })),
      initialTemperatures: model.initialTemperatures.map((row) => ({
        ...row,
        target: pin(row.target, 'node'),
      })),
    },
    mesh: { ...mesh, nodeGroups: groups.node, elementGroups: groups.element },
  };
}

/** Joins two meshes. The first keeps its whole model, and the second its materials, sections and ties. */
export function joinModels(first: MeshAndModel, second: MeshAndModel, reporter: Reporter): MeshAndModel {
  const ours = withoutAll(first);
  const theirs = withoutAll(second);
  const { mesh, elementGroupName, surfaceGroupName } = joinMeshes(ours.mesh, theirs.mesh, reporter);
  if (!first.model && !second.model) return { mesh };

  const materials = [...ours.model.materials];
  const materialNames = new Map<string, string>();
  for (const material of theirs.model.materials) {
    let { name } = material;
    for (let number = 2; materials.some((other) => sameName(other.name, name)); number++) {
      name = `${material.name}_${number}`;
    }
    if (name !== material.name)
      reporter.warn(t`the name ${material.name} is taken, so the joined mesh's material is ${name}`);
    materials.push({ ...material, name });
    materialNames.set(material.name.toUpperCase(), name);
  }
  const sections = theirs.model.sections.map((section) => ({
    ...section,
    elementGroup: elementGroupName(section.elementGroup),
    material: materialNames.get(section.material.toUpperCase()) ?? section.material,
  }));
  const ties = (theirs.model.ties ?? []).map((tie): Tie => ({
    ...tie,
    surfaces: [surfaceGroupName(tie.surfaces[0]), surfaceGroupName(tie.surfaces[1])],
  }));
  const { conditions, equations, initialTemperatures } = theirs.model;
  if (conditions.length + equations.constants.length + initialTemperatures.length > 0)
    reporter.warn(t`the supports, loads, equations and temperatures of the joined mesh are left out`);
  return {
    mesh,
    model: {
      ...ours.model,
      materials,
      sections: [...ours.model.sections, ...sections],
      ties: [...(ours.model.ties ?? []), ...ties],
    },
  };
}

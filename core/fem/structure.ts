import { elementsOf, sameName } from '../mesh/groups.ts';
import { elementCount, type Mesh, nodeCount } from '../mesh/mesh.ts';
import type { Material } from '../model/materials/material.ts';
import type { Model, Section } from '../model/model.ts';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import { withNearest } from '../support/nearest.ts';
import { chooseFormulation } from './elements/registry.ts';
import { createLaw } from './materials/registry.ts';

/** A mesh whose every element has a material and a formulation. */
export interface Structure {
  readonly mesh: Mesh;
  readonly sections: readonly Section[];
  /** One for each section. */
  readonly materials: readonly Material[];
  readonly sectionOfElement: Int32Array;
  /** Indices in `FORMULATIONS`. */
  readonly formulationOfElement: Uint8Array;
  /** 0 for a node that no element uses. Such a node takes no part in the analysis. */
  readonly nodeIsUsed: Uint8Array;
}

function materialOf(model: Model, section: Section): Material {
  const material = model.materials.find(({ name }) => sameName(name, section.material));
  if (material) return material;
  const names = model.materials.map(({ name }) => name);
  throw new UserError(
    withNearest(t`unknown material ${section.material}`, section.material, names),
    section.place,
  );
}

/** Puts a model's sections on a mesh, and refuses what the solver cannot take. */
export function bindStructure(mesh: Mesh, model: Model): Structure {
  const { sections } = model;
  const sectionOfElement = new Int32Array(elementCount(mesh)).fill(-1);
  const formulationOfElement = new Uint8Array(elementCount(mesh));
  sections.forEach((section, index) => {
    let [type, formulation] = [0, 0];
    for (const element of elementsOf(mesh, section.elementGroup, section.place)) {
      if (sectionOfElement[element] >= 0) {
        const other = sections[sectionOfElement[element]].elementGroup;
        throw new UserError(
          t`element ${mesh.elementIds[element]} already has a section, on group ${other}`,
          section.place,
        );
      }
      if (mesh.elementTypes[element] !== type)
        formulation = chooseFormulation((type = mesh.elementTypes[element]), section);
      sectionOfElement[element] = index;
      formulationOfElement[element] = formulation;
    }
  });
  if (elementCount(mesh) === 0) throw new UserError(t`the mesh has no elements`);
  const bare = sectionOfElement.indexOf(-1);
  if (bare >= 0) throw new UserError(t`element ${mesh.elementIds[bare]} has no section, and so no material`);

  const materials = sections.map((section) => materialOf(model, section));
  materials.forEach(createLaw);
  const nodeIsUsed = new Uint8Array(nodeCount(mesh));
  for (const node of mesh.elementNodes.items) nodeIsUsed[node] = 1;
  return { mesh, sections, materials, sectionOfElement, formulationOfElement, nodeIsUsed };
}

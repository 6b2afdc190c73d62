import { isDeepStrictEqual } from 'node:util';
import { isLegalName, legalName } from '../../formats/frontistr/write/names.ts';
import { ALL, elementsOf, sameName } from '../../mesh/groups.ts';
import { shapeOf } from '../../mesh/mesh.ts';
import type { Material } from '../../model/materials/material.ts';
import { PROPERTIES } from '../../model/materials/registry.ts';
import type { Section } from '../../model/model.ts';
import { sameUnits, type UnitSystem } from '../../model/units/systems.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { applyEdits } from '../document/apply-edit.ts';
import type { Edit } from '../document/edit.ts';
import { type DocumentState, openDocument } from '../document/state.ts';
import { readFolderUnits, storedSystem } from '../units/folder-units.ts';
import { modelMaterialOf } from './in-system.ts';
import type { MaterialRecord } from './library-material.ts';

export interface AssignOptions {
  /** An element group; all elements unless given. */
  readonly group?: string;
  /** For a folder that names no unit system yet. */
  readonly system?: UnitSystem;
}

/** A name that no other material of the folder has, so that parts outside the group keep their values. */
function nameInFolder({ written }: DocumentState, { name, properties }: Material): string {
  const differs = (other: Material): boolean =>
    PROPERTIES.some(({ kind }) => !isDeepStrictEqual(other.properties[kind]?.rows, properties[kind]?.rows));
  const taken = new Set(written.materials.filter(differs).map((other) => other.name.toUpperCase()));
  return isLegalName(name) && !taken.has(name.toUpperCase()) ? name : legalName(name, 'material', taken);
}

/** Gives a group's elements a material. A section that reaches beyond the group is split, and keeps its other data. */
export function sectionEdits(
  { mesh, written }: DocumentState,
  group: string,
  material: string,
  reporter: Reporter,
): Edit[] {
  const chosen = new Set(elementsOf(mesh, group));
  if (chosen.size === 0) throw new UserError(t`the group ${group} has no elements`);
  const groupNames = new Set([...mesh.elementGroups.keys()].map((name) => name.toUpperCase()));
  const edits: Edit[] = [];
  const addGroup = (stem: string, members: ArrayLike<number>): string => {
    const name = legalName(stem, 'element', groupNames);
    groupNames.add(name.toUpperCase());
    edits.push({ kind: 'addGroup', group: 'element', name, members });
    reporter.info(t`The group ${name} is added, with ${members.length} elements.`);
    return name;
  };
  const assignPart = (section: Section, members: ArrayLike<number>): void => {
    const elementGroup = members.length === chosen.size ? group : addGroup(`${group}_part`, members);
    edits.push({ kind: 'assignSection', section: { ...section, elementGroup, material } });
  };

  const bare = new Set(chosen);
  // From the last, so that removing one leaves the places of the others.
  for (const [index, section] of [...written.sections.entries()].toReversed()) {
    const members = elementsOf(mesh, section.elementGroup, section.place);
    const inside = members.filter((element) => chosen.has(element));
    for (const element of inside) bare.delete(element);
    if (inside.length === 0 || section.type === 'INTERFACE') continue;
    if (inside.length === members.length) {
      edits.push({ kind: 'assignSection', section: { ...section, material } });
      continue;
    }
    const rest = addGroup(
      `${section.elementGroup}_rest`,
      members.filter((element) => !chosen.has(element)),
    );
    edits.push(
      { kind: 'removeSection', index },
      { kind: 'assignSection', section: { ...section, elementGroup: rest } },
    );
    assignPart(section, inside);
  }

  const unsized = [...bare].find((element) => shapeOf(mesh, element).dimension < 3);
  if (unsized !== undefined)
    throw new UserError(
      t`element ${mesh.elementIds[unsized]} is not a solid; give it a !SECTION with its thickness or profile first`,
    );
  if (bare.size > 0)
    assignPart({ type: 'SOLID', elementGroup: group, material, option: 0, values: [] }, [...bare]);
  return edits;
}

/** The edits that copy a material into a document and assign it, and the name that it has there. */
export function assignmentEdits(
  state: DocumentState,
  material: Material,
  group: string,
  reporter: Reporter,
): { name: string; edits: Edit[] } {
  const name = nameInFolder(state, material);
  const isThere = state.written.materials.some((other) => sameName(other.name, name));
  const addition: Edit[] = isThere ? [] : [{ kind: 'addMaterial', material: { ...material, name } }];
  return { name, edits: [...addition, ...sectionEdits(state, group, name, reporter)] };
}

/** Never a guess: a modulus in the wrong system is wrong by a factor of a million. */
function systemOfFolder(stated: UnitSystem | undefined, asked: UnitSystem | undefined): UnitSystem {
  if (stated && asked && !sameUnits(stated, asked))
    throw new UserError(t`the folder is in ${stated.name}, not in ${asked.name}; kumiki units changes that`);
  const system = stated ?? asked;
  if (!system)
    throw new UserError(t`the folder names no unit system; say which it is in, such as --units ton_mm_s`);
  return system;
}

/** Saves a library material's values in a work folder, and returns them as the folder has them. */
export function assignMaterial(
  record: MaterialRecord,
  folder: string,
  { group = ALL, system: asked }: AssignOptions,
  reporter: Reporter,
): { material: Material; system: UnitSystem } {
  const state = openDocument(folder, reporter);
  if (state.survey.hasThermalTables) throw new UserError(t`a material cannot be added to a heat analysis`);
  const { system: stated, doubt } = readFolderUnits(state.path);
  if (doubt) throw doubt;
  const system = systemOfFolder(stated, asked);
  const material = modelMaterialOf(record, state.written.analysis, system, reporter);
  const { name, edits } = assignmentEdits(state, material, group, reporter);
  if (!stated) edits.push({ kind: 'changeProject', changes: { unitSystem: storedSystem(system) } });
  const assigned = applyEdits(state, edits, reporter);
  assigned.save();
  const { fault } = assigned.reading;
  if (fault) reporter.warn(t`the folder cannot run yet: ${fault.reason}`, fault.place);
  return { material: { ...material, name }, system };
}

// The edits of a document. Each is plain data, so that it can cross a process boundary or be stored.
import type { GroupKind } from '../../mesh/mesh-builder.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import type { Condition } from '../../model/conditions/condition.ts';
import type { Values } from '../../model/field.ts';
import type { Material } from '../../model/materials/material.ts';
import type {
  Equations,
  InitialTemperature,
  OutputRequest,
  OutputSettings,
  Section,
  SolverSettings,
  Step,
} from '../../model/model.ts';
import type { ProjectData } from '../project-file.ts';

/** An `index` counts in the state's `written` model. A name may be the original of one that was made legal. */
export interface EditArguments {
  /** It follows the others of its keyword. If no step knows its GRPID yet, it acts in every step. */
  addCondition: { condition: Condition };
  changeCondition: { index: number; condition: Condition };
  removeCondition: { index: number };
  /** Many rows at once. The new ones, of one keyword and GRPID, stand in a block of their own. */
  replaceConditions: { indices: readonly number[]; conditions: readonly Condition[] };

  addMaterial: { material: Material };
  /** Gives the material of this name exactly these properties. */
  changeMaterial: { material: Material };
  renameMaterial: { name: string; newName: string };
  removeMaterial: { name: string };
  /** Several rows are a table, and each has a `temperature`. */
  setProperty: { material: string; property: string; rows: readonly Values[] };
  removeProperty: { material: string; property: string };

  /** Changes the section of this element group, or adds one. */
  assignSection: { section: Section };
  removeSection: { index: number };

  setSteps: { steps: readonly Step[] };
  setSolver: { solver: SolverSettings };
  setOutput: { output: keyof OutputSettings; request: OutputRequest };
  setReferenceTemperature: { value: number };
  setInitialTemperatures: { temperatures: readonly InitialTemperature[] };

  /** Members are as in a `Mesh`: indices, or face keys. */
  addGroup: { group: GroupKind; name: string; members: ArrayLike<number> };
  changeGroup: { group: GroupKind; name: string; members: ArrayLike<number> };
  renameGroup: { group: GroupKind; name: string; newName: string };
  removeGroup: { group: GroupKind; name: string };
  replaceEquations: { equations: Equations };
  /** The folder's equations stay, unless others are given; they must be if the node ids change. */
  replaceMesh: { mesh: Mesh; equations?: Equations };

  /** Of the `.cnt`; or of a file that it includes, or another text file beside it. */
  replaceText: { text: string; file?: string };
  /** Other keys stay, and `null` removes one. */
  changeProject: { changes: { readonly [Key in keyof ProjectData]?: ProjectData[Key] | null } };
}

export type EditKind = keyof EditArguments;

export type Edit<Kind extends EditKind = EditKind> = {
  [Each in Kind]: { readonly kind: Each } & Readonly<EditArguments[Each]>;
}[Kind];

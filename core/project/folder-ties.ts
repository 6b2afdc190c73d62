import { withoutTieEquations } from '../fem/ties/saved-equations.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { Model } from '../model/model.ts';
import { PROJECT_FILE, type ProjectData } from './project-file.ts';

/** Puts the ties of `kumiki.json` in place of the equations that the mesh file has for them. */
export function withTies(mesh: Mesh, model: Model, project: ProjectData): Model {
  if (!project.ties?.length) return model;
  const ties = project.ties.map((tie) => ({ ...tie, place: { file: PROJECT_FILE } }));
  return { ...model, ties, equations: withoutTieEquations(mesh, model.equations, ties) };
}

export function storedTies({ ties }: Pick<Model, 'ties'>): ProjectData['ties'] {
  return ties?.length ? ties.map((tie) => ({ ...tie, place: undefined })) : undefined;
}

// Ties as edits of a document: their surface groups, their entries in `kumiki.json`, and their equations.
import type { FoundTie } from '../../fem/ties/find-ties.ts';
import { withTieEquations } from '../../fem/ties/saved-equations.ts';
import { unpackEquations } from '../../model/equations.ts';
import type { Equations, Model, Tie } from '../../model/model.ts';
import { storedTies, withTies } from '../folder-ties.ts';
import { applyEdits } from './apply-edit.ts';
import type { Edit } from './edit.ts';
import type { DocumentState } from './state.ts';

/** The equations are written to this many digits at least. */
const SAME = 1e-9;

function sameEquations(a: Equations, b: Equations): boolean {
  const [first, second] = [a, b].map((equations) => unpackEquations(equations).flatMap(({ terms }) => terms));
  const isSame = ({ node, dof, coefficient }: (typeof first)[number], k: number): boolean =>
    node === second[k].node && dof === second[k].dof && Math.abs(coefficient - second[k].coefficient) <= SAME;
  const sameConstant = (constant: number, k: number): boolean =>
    Math.abs(constant - b.constants[k]) <= SAME * Math.abs(constant);
  return first.length === second.length && first.every(isSame) && a.constants.every(sameConstant);
}

/** Whether the mesh file's equations are not those that the model's ties, mesh and supports now give. */
export function tieEquationsAreStale(mesh: DocumentState['mesh'], model: Model, saved: Equations): boolean {
  return Boolean(model.ties?.length) && !sameEquations(withTieEquations(mesh, model), saved);
}

/** Brings the equations that FrontISTR reads up to date. A model that is incomplete is left until it is whole. */
export function withFreshTieEquations(state: DocumentState): DocumentState {
  const { model } = state.reading;
  if (!model || !tieEquationsAreStale(state.mesh, model, state.written.equations)) return state;
  return applyEdits(state, [{ kind: 'replaceEquations', equations: withTieEquations(state.mesh, model) }]);
}

export function addTies(state: DocumentState, found: readonly FoundTie[]): DocumentState {
  const groups = found.flatMap(({ tie, faces }) =>
    tie.surfaces.map((name, side): Edit => ({
      kind: 'addGroup',
      group: 'surface',
      name,
      members: faces[side],
    })),
  );
  return tieGroups(
    applyEdits(state, groups),
    found.map(({ tie }) => tie),
  );
}

/** Adds ties between surface groups that the mesh has. */
export function tieGroups(state: DocumentState, added: readonly Tie[]): DocumentState {
  const ties = storedTies({ ties: [...(state.project.ties ?? []), ...added] });
  return withFreshTieEquations(
    applyEdits(state, [{ kind: 'changeProject', changes: { ties: ties ?? null } }]),
  );
}

/** Removes some ties, by their indices, with their equations. Their surface groups stay. */
export function removeTies(state: DocumentState, indices: readonly number[]): DocumentState {
  const { equations } = withTies(state.mesh, state.written, state.project);
  const ties = storedTies({ ties: state.project.ties?.filter((_, index) => !indices.includes(index)) });
  return withFreshTieEquations(
    applyEdits(state, [
      { kind: 'replaceEquations', equations },
      { kind: 'changeProject', changes: { ties: ties ?? null } },
    ]),
  );
}

// A folder holds its ties twice: as surfaces for Kumiki, and as equations for FrontISTR.
import { facesOf } from '../../mesh/groups.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { type Equation, packEquations, unpackEquations } from '../../model/equations.ts';
import type { Equations, Model, Tie } from '../../model/model.ts';
import { resultOrFault, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { Reporter } from '../../support/reporter.ts';
import { loadingOf } from '../conditions/registry.ts';
import { dependentDofs } from '../constraints/dependent-dofs.ts';
import { bindStructure } from '../structure.ts';
import { facetOf } from './facet.ts';
import { tieEquations } from './tie-equations.ts';

/** Leaves out the equations that stand for the ties: those that lie on tied surfaces, and on both sides of one. */
export function withoutTieEquations(mesh: Mesh, equations: Equations, ties: readonly Tie[]): Equations {
  if (ties.length === 0) return equations;
  const sides = ties.map(({ surfaces, place }) =>
    surfaces.map(
      (name) => new Set([...facesOf(mesh, name, place)].flatMap((key) => facetOf(mesh, key).nodes)),
    ),
  );
  const tiedNodes = new Set(sides.flat().flatMap((nodes) => [...nodes]));
  const standsForTie = ({ terms }: Equation): boolean =>
    terms.every(({ node }) => tiedNodes.has(node)) &&
    sides.some((pair) => pair.every((nodes) => terms.some(({ node }) => nodes.has(node))));
  return packEquations(unpackEquations(equations).filter((equation) => !standsForTie(equation)));
}

/** The model's own equations, then its ties': each slave first, and in no other. */
function withExplicitTies(mesh: Mesh, model: Model, foldsHeldMasters: boolean): Equations {
  if (!model.ties?.length) return model.equations;
  const silent = new Reporter();
  const structure = bindStructure(mesh, model);
  const supports = model.conditions
    .filter(({ kind }) => kind === 'displacement')
    .map((support) => ({ ...support, amplitude: undefined }));
  const loading = loadingOf(structure, supports, model.steps[0], silent);
  const mortar = packEquations(tieEquations(structure, model.ties, loading.held));
  const term = (dof: number, coefficient: number): Equation['terms'][number] => ({
    node: Math.floor(dof / 3),
    dof: (dof % 3) + 1,
    coefficient,
  });
  const isFolded = (master: number): boolean => foldsHeldMasters && loading.held[master] === 1;
  const explicit = dependentDofs(structure, mortar, loading, silent)
    .sort((a, b) => a.dof - b.dof)
    .map(({ dof, masters, coefficients }) => ({
      terms: [
        term(dof, 1),
        ...masters.map((master, k) => term(master, isFolded(master) ? 0 : -coefficients[k])),
      ],
      constant: masters.reduce(
        (sum, master, k) => (isFolded(master) ? sum + coefficients[k] * loading.displacement[master] : sum),
        0,
      ),
    }));
  return packEquations([...unpackEquations(model.equations), ...explicit]);
}

/** For FrontISTR, whose elimination lets a held master move: so its prescribed value goes into the constant. */
export function withTieEquations(mesh: Mesh, model: Model): Equations {
  return withExplicitTies(mesh, model, true);
}

/** For a solver whose equations have no constant. */
export function withHomogeneousTieEquations(mesh: Mesh, model: Model): Equations {
  return withExplicitTies(mesh, model, false);
}

/** The equations for a file. Those of the ties cannot be made while, say, a part that was just joined has no material. */
export function equationsToWrite(
  mesh: Mesh,
  model: Model,
  reporter: Reporter,
  make = withTieEquations,
): Equations {
  const equations = resultOrFault(() => make(mesh, model));
  if (!(equations instanceof UserError)) return equations;
  reporter.warn(t`the equations of the ties are not written: ${equations.reason}`, equations.place);
  return model.equations;
}

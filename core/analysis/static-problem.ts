import type { Loading } from '../fem/conditions/loading.ts';
import { loadingOf } from '../fem/conditions/registry.ts';
import { thermalHistory, type ThermalHistory } from '../fem/conditions/thermal-history.ts';
import { type DependentDof, dependentDofs } from '../fem/constraints/dependent-dofs.ts';
import { findFreeMotions, type FreeMotions } from '../fem/constraints/free-motions.ts';
import { warnOfMeshFlaws } from '../fem/mesh-flaws.ts';
import { bindStructure, type Structure } from '../fem/structure.ts';
import { tieEquations } from '../fem/ties/tie-equations.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { packEquations, unpackEquations } from '../model/equations.ts';
import type { Equations, Model, Step } from '../model/model.ts';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';

/** A linear static problem that is known to have an answer. */
export interface StaticProblem {
  readonly model: Model;
  readonly structure: Structure;
  readonly step: Step;
  readonly loading: Loading;
  readonly thermal?: ThermalHistory;
  /** The model's own, then those of its ties. */
  readonly equations: Equations;
  readonly freeMotions: FreeMotions;
  /** 1 for each degree of freedom that is held, pinned against a free motion, or of a node with no element. */
  readonly known: Uint8Array;
  readonly dependents: readonly DependentDof[];
}

/** All that can be refused or warned of without solving. */
export function poseStaticProblem(mesh: Mesh, model: Model, reporter: Reporter): StaticProblem {
  const [step, secondStep] = model.steps;
  if (secondStep) throw new UserError(t`more than one !STEP is not supported`, secondStep.place);
  const structure = bindStructure(mesh, model);
  const loading = loadingOf(structure, model.conditions, step, reporter);
  const thermal = thermalHistory(structure, model, loading, reporter);
  const equations = model.ties?.length
    ? packEquations([
        ...unpackEquations(model.equations),
        ...tieEquations(structure, model.ties, loading.held),
      ])
    : model.equations;
  warnOfMeshFlaws(mesh, equations, reporter);
  const freeMotions = findFreeMotions(structure, loading, equations, reporter);
  const known = loading.held.map((held, dof) => held | (1 - structure.nodeIsUsed[Math.floor(dof / 3)]));
  for (const pin of freeMotions.pins) known[pin] = 1;
  const dependents = dependentDofs(structure, equations, { ...loading, held: known }, reporter);
  const actions = [loading.force, loading.displacement, model.equations.constants];
  if (!thermal && !actions.some((values) => values.some(Boolean))) {
    reporter.warn(t`nothing loads the model, so every result is zero`);
  }
  return { model, structure, step, loading, thermal, equations, freeMotions, known, dependents };
}

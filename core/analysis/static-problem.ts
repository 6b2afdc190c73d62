import type { Loading } from '../fem/conditions/loading.ts';
import { loadingOf } from '../fem/conditions/registry.ts';
import { thermalHistory, type ThermalHistory } from '../fem/conditions/thermal-history.ts';
import { findFreeMotions, type FreeMotions } from '../fem/constraints/free-motions.ts';
import { bindStructure, type Structure } from '../fem/structure.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { Model, Step } from '../model/model.ts';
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
  readonly freeMotions: FreeMotions;
}

/** All that can be refused or warned of without solving. */
export function poseStaticProblem(mesh: Mesh, model: Model, reporter: Reporter): StaticProblem {
  const [step, secondStep] = model.steps;
  if (secondStep) throw new UserError(t`more than one !STEP is not supported`, secondStep.place);
  if (model.equations.constants.length > 0)
    throw new UserError(t`!EQUATION is not supported`, model.equations.places[0]);
  const structure = bindStructure(mesh, model);
  const loading = loadingOf(structure, model.conditions, step, reporter);
  const thermal = thermalHistory(structure, model, loading, reporter);
  const freeMotions = findFreeMotions(structure, loading, model.equations, reporter);
  if (!thermal && !loading.force.some(Boolean) && !loading.displacement.some(Boolean)) {
    reporter.warn(t`nothing loads the model, so every result is zero`);
  }
  return { model, structure, step, loading, thermal, freeMotions };
}

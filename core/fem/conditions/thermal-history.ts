import { nodesOf } from '../../mesh/groups.ts';
import type { Model } from '../../model/model.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { Structure } from '../structure.ts';
import type { Loading } from './loading.ts';

/** The temperature of each node through a step. */
export interface ThermalHistory {
  readonly stressFree: Float64Array;
  readonly start: Float64Array;
  readonly end: Float64Array;
}

/**
 * FrontISTR's convention: a node is free of stress at its initial temperature, which is 0 where none is given.
 * `!REFTEMP` is only where the nodes start in a model with no initial temperatures at all.
 */
export function thermalHistory(
  structure: Structure,
  model: Model,
  loading: Loading,
  reporter: Reporter,
): ThermalHistory | undefined {
  if (loading.temperature.every(Number.isNaN)) return undefined;
  const stressFree = new Float64Array(loading.temperature.length);
  for (const { target, value, place } of model.initialTemperatures) {
    for (const node of nodesOf(structure.mesh, target, place)) stressFree[node] = value;
  }
  const start = stressFree.slice();
  if (model.initialTemperatures.length === 0 && model.referenceTemperature !== 0) {
    start.fill(model.referenceTemperature);
    reporter.warn(
      t`thermal strain is measured from 0, not from !REFTEMP ${model.referenceTemperature}, as in FrontISTR; give the stress-free temperature as an initial condition`,
    );
  }
  for (const material of new Set(structure.materials)) {
    if (material.properties.expansion) continue;
    reporter.warn(
      t`material ${material.name} has no expansion coefficient, so temperature does not strain it`,
      material.place,
    );
  }
  return {
    stressFree,
    start,
    end: loading.temperature.map((value, node) => (Number.isNaN(value) ? start[node] : value)),
  };
}

import { documentFeature } from './document/index.ts';
import { analysisFeature, solutionFeature } from './analysis/index.ts';
import { conditionsFeature } from './conditions/index.ts';
import { exportFeature } from './export/index.ts';
import { folderFeature } from './folder/index.ts';
import type { Feature } from './frame/feature.ts';
import { importFeature } from './import/index.ts';
import { logFeature } from './log/index.ts';
import { materialsFeature } from './materials/index.ts';
import { meshFeature } from './mesh/index.ts';
import { operationsFeature } from './operations/index.ts';
import { refinementFeature } from './refinement/index.ts';
import { resultsFeature } from './results/index.ts';
import { runFeature } from './run/index.ts';
import { tiesFeature } from './ties/index.ts';
import { unitsFeature } from './units/index.ts';
import { selectionFeature } from './selection/index.ts';
import { viewportFeature } from './viewport/index.ts';

/** In the order of their tree nodes, toolbar items and tabs. */
export const FEATURES: readonly Feature[] = [
  folderFeature,
  importFeature,
  logFeature,
  documentFeature,
  viewportFeature,
  selectionFeature,
  meshFeature,
  operationsFeature,
  refinementFeature,
  unitsFeature,
  analysisFeature,
  materialsFeature,
  conditionsFeature,
  tiesFeature,
  solutionFeature,
  runFeature,
  resultsFeature,
  exportFeature,
];

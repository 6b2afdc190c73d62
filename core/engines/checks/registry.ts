import type { Rule } from './finding.ts';
import { frontistrMaterials, frontistrNames, frontistrSyntax } from './frontistr-rules.ts';
import { totalLoads } from './load-rules.ts';
import { invertedElement, output, sections, targets, wellPosed } from './model-rules.ts';
import { refinement } from './refinement-rules.ts';
import { staleTies, untiedParts } from './tie-rules.ts';
import { units } from './unit-rules.ts';

/** In the order in which they run. */
export const RULES: readonly Rule[] = [
  sections,
  targets,
  invertedElement,
  untiedParts,
  wellPosed,
  staleTies,
  totalLoads,
  output,
  units,
  refinement,
  frontistrSyntax,
  frontistrNames,
  frontistrMaterials,
];

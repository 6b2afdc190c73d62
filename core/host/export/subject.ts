// The one increment of a folder's results that an export takes.
import type { Mesh } from '../../mesh/mesh.ts';
import type { ResultField, ResultFrame } from '../../model/results.ts';
import { unitLabel } from '../../model/units/labels.ts';
import type { UnitSystem } from '../../model/units/systems.ts';
import { listResults } from '../../project/results.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { dimensionOfComponent } from '../folder/components.ts';
import type { OpenFolder } from '../folder/open-folder.ts';
import { resultFrame } from '../folder/results/frames.ts';
import { freshnessOf } from '../folder/results/freshness.ts';

export interface Subject {
  /** The fine one after a refined run. */
  readonly mesh: Mesh;
  readonly frame: ResultFrame;
  readonly increment: number;
  readonly lastIncrement: number;
  /** In milliseconds since 1970. */
  readonly written: number;
  readonly isStale: boolean;
  /** That of the results' numbers, which may not be the model's. */
  readonly system?: UnitSystem;
}

export function staleNotice(): string {
  return t`These results are older than the model: it has changed since they were computed. Run it again before you rely on them.`;
}

/** The last increment unless one is named. */
export function subjectOf(folder: OpenFolder, wanted?: number): Subject {
  const stored = listResults(folder.meshFolder);
  const lastIncrement = stored.at(-1)?.number;
  if (lastIncrement === undefined)
    throw new UserError(t`this folder has no results; solve it first, with !WRITE, RESULT in the deck`);
  const { state, unitSystem } = freshnessOf(folder);
  const increment = wanted ?? lastIncrement;
  return {
    mesh: folder.resultMesh,
    frame: resultFrame(folder, increment),
    increment,
    lastIncrement,
    written: stored.find(({ number }) => number === increment)?.modified ?? 0,
    isStale: state !== 'current',
    system: unitSystem,
  };
}

/** Empty where it is not known. */
export function unitOfComponent({ frame, system }: Subject, field: ResultField, component: string): string {
  const dimension = dimensionOfComponent(frame, field.name, component);
  return dimension && system ? unitLabel(dimension, system) : '';
}

export function withUnit(text: string, unit: string): string {
  return unit ? `${text} [${unit}]` : text;
}

import type { Deck } from '../../formats/frontistr/deck/deck.ts';
import type { Model } from '../../model/model.ts';
import type { FolderUnits } from '../../project/units/folder-units.ts';
import type { MeshFolder } from '../../project/work-folder.ts';
import type { Place } from '../../support/errors.ts';
import type { Reporter } from '../../support/reporter.ts';

/** What a finding concerns, so that a checklist can lead there. An index counts in the model's list. */
export type Subject =
  | { readonly kind: 'condition'; readonly index: number; readonly target: string }
  | { readonly kind: 'section' | 'step'; readonly index: number }
  | { readonly kind: 'material' | 'group'; readonly name: string }
  | { readonly kind: 'element'; readonly id: number }
  | { readonly kind: 'units' | 'conditions' | 'ties' | 'output' | 'solver' };

export interface Finding extends Partial<Place> {
  /** The name of the rule that found it. */
  readonly rule: string;
  /** An error stops a run; a warning may spoil it. */
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly subject?: Subject;
}

/** As much of a work folder as could be read. */
export interface Inspection {
  /** The folder's full path. */
  readonly path: string;
  readonly folder?: MeshFolder;
  readonly deck?: Deck;
  readonly model?: Model;
  /** Set where the files on disk are not what was read. */
  readonly isUnsaved?: boolean;
  /** In place of reading them from the disk. */
  readonly readUnits?: () => FolderUnits;
}

/** Where a rule puts what it finds. Without a subject, that is whatever stands at the place. */
export interface Notes {
  /** For code that is shared with a run: its warnings become findings. */
  readonly reporter: Reporter;
  error(message: string, place?: Place, subject?: Subject): void;
  warn(message: string, place?: Place, subject?: Subject): void;
  /** Does work, and notes the `UserError` that stops it. */
  attempt<Result>(work: () => Result, subject?: Subject): Result | undefined;
}

export interface Rule {
  readonly name: string;
  /** Set where it would trip over the errors of the rules before it. */
  readonly needsSoundModel?: boolean;
  /** Set where it reads the disk, or finds what a save mends. */
  readonly needsSavedFiles?: boolean;
  /** The subject of its findings that have no place. */
  readonly subject?: Subject;
  /** It may also throw a `UserError`. */
  readonly check: (inspection: Inspection, notes: Notes) => void;
}

/** What the model has at a line of its files. */
export function subjectAt(model: Model, { file, line }: Partial<Place>): Subject | undefined {
  if (line === undefined) return undefined;
  const isHere = (item?: { readonly place?: Place }): boolean =>
    item?.place?.line === line && item.place.file === file;
  const condition = model.conditions.findIndex(isHere);
  if (condition >= 0)
    return { kind: 'condition', index: condition, target: model.conditions[condition].target };
  const material = model.materials.find(
    (entry) => isHere(entry) || Object.values(entry.properties).some(isHere),
  );
  if (material) return { kind: 'material', name: material.name };
  if (model.sections.some(isHere)) return { kind: 'section', index: model.sections.findIndex(isHere) };
  if (model.steps.some(isHere)) return { kind: 'step', index: model.steps.findIndex(isHere) };
  return isHere(model.solver) ? { kind: 'solver' } : undefined;
}

import type { WorkFiles } from '../../formats/frontistr/control/read-control-file.ts';
import type { TotalLoad } from '../../model/conditions/sharing.ts';
import type { Model } from '../../model/model.ts';
import type { UnitSystem } from '../../model/units/systems.ts';
import type { RecoveryOffer } from '../../project/document/recovery.ts';
import type { ProjectData } from '../../project/project-file.ts';
import type { Fault } from './protocol.ts';

/** An open folder's model as the window edits it, saved or not. */
export interface DocumentView {
  /** Changes with the mesh and with its groups. */
  readonly meshVersion: number;
  readonly files: WorkFiles;
  readonly project: ProjectData;
  /** What the files say, even while they are incomplete. Edits count their indices in this. */
  readonly model: Omit<Model, 'equations'>;
  /** Those of the project's whose rows nobody has changed. */
  readonly totalLoads: readonly TotalLoad[];
  readonly equationCount: number;
  /** The first fault that would stop a run. */
  readonly fault?: Fault;
  readonly warnings: readonly Fault[];
  /** Absent where the folder names none. */
  readonly unitSystem?: UnitSystem;
  readonly isSaved: boolean;
  readonly hasUnsavedConversion: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Unsaved work that an earlier launch left, until it is restored or discarded. */
  readonly recovery?: RecoveryOffer;
}

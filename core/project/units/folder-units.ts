// Which unit system a work folder is in.
import { findUnitSystem, sameUnits, type UnitSystem } from '../../model/units/systems.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { PROJECT_FILE, type ProjectData, readProjectFile } from '../project-file.ts';
import { EASYISTR_FILE, readEasyIstrSystem, type SystemLine } from './easyistr-data.ts';
import { spelledSystem } from './own-systems.ts';

export interface FolderUnits {
  /** Absent where the folder names none. */
  readonly system?: UnitSystem;
  /** The file that says so. */
  readonly source?: string;
  /** Why the choice is in doubt, if it is. */
  readonly doubt?: UserError;
}

function systemNamed(name: string): UnitSystem | undefined {
  return findUnitSystem(name) ?? spelledSystem(name);
}

/** As `kumiki.json` holds it: a built-in system by name, and any other whole, for machines that do not know it. */
export function storedSystem(system: UnitSystem): NonNullable<ProjectData['unitSystem']> {
  const builtIn = findUnitSystem(system.name);
  return builtIn && sameUnits(builtIn, system) ? builtIn.name : system;
}

export function readFolderUnits(folder: string): FolderUnits {
  return unitsNamedBy(readProjectFile(folder), readEasyIstrSystem(folder));
}

/** `kumiki.json` decides, and else EasyISTR's file. */
export function unitsNamedBy({ unitSystem: stored }: ProjectData, line?: SystemLine): FolderUnits {
  const ours = typeof stored === 'string' ? systemNamed(stored) : stored;
  if (typeof stored === 'string' && !ours)
    return {
      doubt: new UserError(t`unknown unit system ${stored}; name one with kumiki units --relabel`, {
        file: PROJECT_FILE,
      }),
    };

  const theirs = line && (line.name === ours?.name ? ours : systemNamed(line.name));
  if (!ours) {
    if (theirs) return { system: theirs, source: EASYISTR_FILE };
    return {
      doubt:
        line &&
        new UserError(t`unknown unit system ${line.name}; name one with kumiki units --relabel`, line.place),
    };
  }
  if (!line || (theirs && sameUnits(ours, theirs))) return { system: ours, source: PROJECT_FILE };
  const message = t`this line names ${line.name}, but ${PROJECT_FILE} names ${ours.name}, which is taken; settle it with kumiki units --relabel`;
  return { system: ours, source: PROJECT_FILE, doubt: new UserError(message, line.place) };
}

// The user's settings, which hold for every work folder.
import { existsSync, mkdirSync } from 'node:fs';
import { readTextDocument } from '../formats/text/text-document.ts';
import type { UnitSystem } from '../model/units/systems.ts';
import { saveFiles } from './atomic-save.ts';
import { userDataPath } from './user-data.ts';
import { checkStored, parseStored, type StoredFormat, storedText } from './versioned-json.ts';

const SETTINGS_FILE = 'settings.json';

export interface Settings {
  /** Full paths of outside programs by name, such as `gmsh`. */
  readonly programs?: Readonly<Partial<Record<string, string>>>;
  /** Those that the user has defined. */
  readonly unitSystems?: readonly UnitSystem[];
}

const SETTINGS_FORMAT: StoredFormat<Settings> = {
  migrations: [],
  schema(z) {
    const size = z.number().positive();
    return z.looseObject({
      programs: z.record(z.string(), z.string().min(1).optional()).optional(),
      unitSystems: z
        .array(z.looseObject({ name: z.string().min(1), mass: size, length: size, time: size }))
        .optional(),
    });
  },
};

export function settingsPath(): string {
  return userDataPath(SETTINGS_FILE);
}

export function readSettings(): Settings {
  const path = settingsPath();
  return existsSync(path) ? parseStored(SETTINGS_FORMAT, readTextDocument({ path, name: path }), path) : {};
}

/** Reads the settings while no other program can save them, so that no change of theirs is lost. */
export function updateSettings(change: (settings: Settings) => Settings): void {
  mkdirSync(userDataPath(), { recursive: true });
  const changed = (): Settings => checkStored(SETTINGS_FORMAT, change(readSettings()), settingsPath());
  saveFiles(userDataPath(), [
    { name: SETTINGS_FILE, write: (writer) => writer.text(storedText(SETTINGS_FORMAT, changed())) },
  ]);
}

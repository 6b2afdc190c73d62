import { mkdirSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { z } from 'zod';
import { userDataPath } from '../../project/user-data.ts';
import { LANGUAGES } from '../api/protocol.ts';
import { hostProcedure } from '../workspace.ts';

const FILE = 'preferences.json';

const schema = z.object({
  language: z.enum(['system', ...LANGUAGES]).catch('system'),
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  /** In pixels. */
  panes: z.partialRecord(z.enum(['tree', 'panel', 'dock']), z.number().positive()).catch({}),
});

export type Preferences = z.output<typeof schema>;

export const preferences = {
  /** A missing or damaged file gives the defaults. */
  read: hostProcedure(z.void(), () =>
    readFile(userDataPath(FILE), 'utf8')
      .then((text) => schema.parse(JSON.parse(text)))
      .catch(() => schema.parse({})),
  ),

  write: hostProcedure(schema, (chosen) => {
    mkdirSync(userDataPath(), { recursive: true });
    writeFileSync(userDataPath(FILE), JSON.stringify(chosen, null, 2));
  }),
};

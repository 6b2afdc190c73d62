// Writes resources/examples. Needs Node 24.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT_FILE, projectFileText } from '../core/project/project-file.ts';
import { installedPath } from '../core/support/installation.ts';
import { cantilever, plateWithHole, writeDeck } from './lib/example-decks.js';

for (const [name, deck] of Object.entries({ cantilever: cantilever(), 'plate-with-hole': plateWithHole() })) {
  const folder = installedPath('resources/examples', name);
  writeDeck(folder, deck);
  writeFileSync(join(folder, PROJECT_FILE), projectFileText({ unitSystem: 'ton_mm_s' }));
}

import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { createClient } from '../../core/host/api/client.ts';
import { startHost } from '../../core/host/host.ts';
import { cantilever, writeDeck } from '../../scripts/lib/example-decks.js';

/** A host for the calling test, with a small deck in `folder`, which lies in `scratch`. */
export async function testHost(cells = [4, 1, 1]) {
  const scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'kumiki-host-')));
  process.env.KUMIKI_DATA = join(scratch, 'data');
  const folder = join(scratch, 'deck');
  writeDeck(folder, cantilever(cells));
  const server = await startHost();
  onTestFinished(async () => {
    await server.close();
    rmSync(scratch, { recursive: true, force: true });
  });
  const window = { language: 'en' };
  const client = createClient(server.origin, server.token, () => window.language);
  const { id } = await client.host.folders.open({ path: folder });

  async function solve(options = {}) {
    for await (const event of client.events()) {
      if (event.kind === 'connected') await client.host.runs.start({ folder: id, ...options });
      if (event.kind === 'run-changed' && event.run.outcome) return event.run.outcome;
    }
  }
  return { scratch, folder, server, window, client, id, api: client.folder(id), solve };
}

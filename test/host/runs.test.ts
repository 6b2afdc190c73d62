import { fork } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../core/host/api/client.ts';
import { entryScript } from '../../core/support/installation.ts';
import { testHost } from './test-host.ts';

function isAlive(processId) {
  try {
    process.kill(processId, 0);
    // A container may have no process that reaps orphans.
    return process.platform !== 'linux' || !readFileSync(`/proc/${processId}/stat`, 'utf8').includes(') Z ');
  } catch {
    return false;
  }
}

test("Cancel ends the solver's process", async () => {
  const { client, id } = await testHost([60, 10, 10]);
  const { processId } = await client.host.runs.start({ folder: id });
  expect(isAlive(processId)).toBe(true);
  await client.host.runs.cancel({ folder: id });
  expect(isAlive(processId)).toBe(false);
  expect((await client.host.runs.latest({ folder: id }))?.run.outcome).toEqual({ state: 'cancelled' });
});

test('a busy solver does not outlive a host that is killed', async () => {
  const { folder } = await testHost([60, 10, 10]);
  const host = fork(entryScript('host/host-process'), ['{}'], { execArgv: [] });
  onTestFinished(() => void host.kill('SIGKILL'));
  const { origin, hash } = new URL((await once(host, 'message'))[0]);
  const client = createClient(origin, hash.replace('#token=', ''), () => 'en');
  const { id } = await client.host.folders.open({ path: folder });
  let processId;
  for await (const event of client.events()) {
    if (event.kind === 'connected') ({ processId } = await client.host.runs.start({ folder: id }));
    if (event.kind === 'run-changed') expect(event.run.outcome).toBeUndefined();
    if (event.kind === 'run-work' && event.event.phase === 'assemble') break;
  }
  expect(isAlive(processId)).toBe(true);
  host.kill('SIGKILL');
  await expect.poll(() => isAlive(processId), { timeout: 5000 }).toBe(false);
  expect(existsSync(join(folder, 'model.res.0.1'))).toBe(false);
});

test("a run on several threads gives the beam's deflection, at the tip", async () => {
  const { api, solve } = await testHost([40, 5, 5]);
  expect(await solve({ threads: 2 })).toMatchObject({ state: 'done', summary: { threads: 2 } });
  const [{ increment }] = await api.results.list();
  const { min, values } = await api.results.contour({ increment, field: 'DISPLACEMENT', component: 'z' });
  // q L^4 / (8 E I), less about 1 % for the stiff wall.
  const beamTheory = -(2 * 200 ** 4) / (8 * 210_000 * (20_000 / 12));
  expect(Math.abs(min.value / beamTheory - 1)).toBeLessThan(0.02);
  expect((await api.mesh.surface()).points[3 * values.indexOf(min.value)]).toBe(200);
});

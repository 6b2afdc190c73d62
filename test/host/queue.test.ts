import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInEngine } from '../../core/engines/built-in.ts';
import { recordedRun } from '../../core/engines/run-recorder.ts';
import { HISTORY_FOLDER, readRunHistory, storeRun } from '../../core/project/run-history.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { cantilever, writeDeck } from '../../scripts/lib/example-decks.js';
import { testHost } from './test-host.ts';

const byCommand = (folder: string, watcher = new Reporter()) =>
  recordedRun(folder, watcher, (reporter) => builtInEngine.solve(folder, { threads: 1 }, reporter));

test('runs wait their turn, and one that is removed never begins', async () => {
  const { client, id, folder, scratch } = await testHost([60, 10, 10]);
  const { runs } = client.host;
  const others = ['second', 'third'].map((name) => join(scratch, name));
  for (const path of others) writeDeck(path, cantilever([20, 1, 1]));
  const [second, third] = await Promise.all(others.map((path) => runs.admit({ path })));
  await expect(runs.admit({ path: scratch })).rejects.toThrow('no work folder');

  await runs.start({ folder: id });
  for (const waiting of [second, third]) expect(await runs.start({ folder: waiting.id })).toBeUndefined();
  await expect(runs.start({ folder: third.id })).rejects.toThrow('already');
  const queue = await runs.queue();
  expect(queue.map(({ name, isRunning }) => [name, isRunning])).toEqual([
    ['deck', true],
    ['second', false],
    ['third', false],
  ]);
  expect(readRunHistory(folder).runs).toMatchObject([{ outcome: 'unfinished' }]);

  await runs.remove({ run: queue[1].id });
  await runs.cancel({ folder: id });
  await expect.poll(() => runs.queue(), { timeout: 50_000 }).toEqual([]);
  expect(readRunHistory(folder).runs).toMatchObject([{ outcome: 'cancelled', origin: 'window' }]);
  expect(readRunHistory(others[0]).runs).toEqual([]);
  const [{ outcome, peaks }] = (await runs.history({ folder: third.id })).runs;
  expect(outcome).toBe('done');
  // q L^4 / (8 E I), less about 1 % for the stiff wall.
  expect(Math.abs(peaks.displacement / ((2 * 200 ** 4) / (8 * 210_000 * (20_000 / 12))) - 1)).toBeLessThan(
    0.02,
  );
}, 60_000);

test('runs of the command line are kept, a failed one with its cause', async () => {
  const { folder } = await testHost();
  const { unknowns, solver } = await byCommand(folder);
  writeFileSync(join(folder, 'model.cnt'), '!NONSENSE\n');
  await expect(byCommand(folder)).rejects.toThrow();
  const [failed, done] = readRunHistory(folder).runs;
  expect(done).toMatchObject({ outcome: 'done', origin: 'command', unknowns, solver });
  expect(failed.outcome).toBe('failed');
  expect(failed.log.at(-1)).toMatchObject({ level: 'error', place: { file: 'model.cnt', line: 1 } });
});

test('the history keeps the last hundred runs, and passes over a newer format', async () => {
  const { folder } = await testHost();
  for (let minute = 0; minute < 103; minute++) {
    const startedAt = new Date(60_000 * minute).toISOString();
    storeRun(folder, {
      id: crypto.randomUUID(),
      startedAt,
      origin: 'command',
      outcome: 'done',
      seconds: minute,
      log: [],
    });
  }
  const oldest = join(folder, HISTORY_FOLDER, readdirSync(join(folder, HISTORY_FOLDER)).sort()[0]);
  writeFileSync(oldest, readFileSync(oldest, 'utf8').replace('"version": 1', '"version": 2'));
  const { runs, faults } = readRunHistory(folder);
  expect([runs.length, runs[0].seconds, runs[98].seconds]).toEqual([99, 102, 4]);
  expect(faults.map(({ reason }) => reason)).toEqual([expect.stringContaining('a newer Kumiki')]);
});

test('a history that is a link is not followed, and stops no run', async () => {
  const { folder, scratch } = await testHost();
  mkdirSync(join(scratch, 'elsewhere'));
  symlinkSync(join(scratch, 'elsewhere'), join(folder, HISTORY_FOLDER), 'junction');
  const said = [];
  await byCommand(folder, new Reporter((event) => event.kind === 'warning' && said.push(event.message)));
  expect(said).toContainEqual(expect.stringContaining('not kept in the history'));
  expect(readdirSync(join(scratch, 'elsewhere'))).toEqual([]);
});

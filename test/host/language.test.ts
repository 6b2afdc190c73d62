import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createClient } from '../../core/host/api/client.ts';
import { editFile } from '../helpers/scratch-folder.ts';
import { testHost } from './test-host.ts';

test.each([
  [' FIXED, 1, 1, zero', '"zero" is not a number', '「zero」は数値ではありません'],
  ['! ', 'a keyword must follow !', 'キーワードは ! の直後に書いてください'],
])('the fault of "%s" follows the window, in the document and in a run', async (row, english, japanese) => {
  const { folder, window, api, solve } = await testHost();
  const file = join(folder, 'model.cnt');
  editFile(folder, 'model.cnt', /^!BOUNDARY.*\n/m, `$&${row}\n`);
  const place = { file: 'model.cnt', line: readFileSync(file, 'utf8').split('\n').indexOf(row) + 1 };
  await api.document.read();
  for (const [language, words] of [
    ['en', english],
    ['ja', japanese],
    ['en', english],
  ]) {
    window.language = language;
    const fault = { message: expect.stringContaining(words), place };
    expect((await api.document.view()).fault).toEqual(fault);
    expect(await solve()).toEqual({ state: 'failed', fault });
  }
});

test('windows that ask at once are each answered in their own language', async () => {
  const { server, scratch } = await testHost();
  const languages = ['ja', 'en', 'ja', 'en'];
  const messages = await Promise.all(
    languages.map((language) =>
      createClient(server.origin, server.token, () => language)
        .host.folders.open({ path: join(scratch, 'none') })
        .catch(({ message }) => message),
    ),
  );
  expect(messages).toEqual(
    languages.map((language) => expect.stringMatching(language === 'ja' ? /ありません/ : /there is no/)),
  );
});

test('an import is refused in Japanese, with its file and line', async () => {
  const { scratch, window, client } = await testHost();
  const path = join(scratch, 'bad.msh');
  writeFileSync(path, '!NODE\n1, 0, 0, 0\n2, x, 0, 0\n!END\n');
  window.language = 'ja';
  await expect(client.host.imports.read({ id: 'one', path })).rejects.toMatchObject({
    fault: {
      message: '「x」は数値ではありません',
      place: { file: expect.stringContaining('bad.msh'), line: 3 },
    },
  });
});

test('the death of the solver is told in the language of its run', async () => {
  const { window, client, id } = await testHost([60, 10, 10]);
  window.language = 'ja';
  const { processId } = await client.host.runs.start({ folder: id });
  window.language = 'en';
  process.kill(processId, 'SIGKILL');
  await expect
    .poll(async () => (await client.host.runs.latest({ folder: id })).run.outcome?.fault.message, {
      timeout: 10_000,
    })
    .toContain('ソルバーが異常終了しました');
});

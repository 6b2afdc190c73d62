import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { aligned, cutToWidth } from '../../core/cli/display-width.ts';
import { entryScript } from '../../core/support/installation.ts';
import { editFile, scratchFolder } from '../helpers/scratch-folder.ts';

const UNSET = { KUMIKI_LANG: undefined, LC_ALL: undefined, LC_MESSAGES: undefined, LANG: undefined };

function kumiki(cwd, words, variables = {}) {
  const env = { ...process.env, ...UNSET, ...variables };
  return spawnSync(process.execPath, [entryScript('cli/main'), ...words.split(' ')], {
    cwd,
    env,
    encoding: 'utf8',
  });
}

/** A deck whose `!BOUNDARY` starts with this row, and the row's line. */
function deckWithRow(row) {
  const folder = scratchFolder('pulled-cube');
  const file = join(folder, 'cube.cnt');
  editFile(folder, 'cube.cnt', /^!BOUNDARY.*\n/m, `$&${row}\n`);
  return { folder, line: readFileSync(file, 'utf8').split('\n').indexOf(row) + 1 };
}

test.each([
  [' X00, 1, 1, 0.0', '節点グループ X00 が見つかりません。最も近い候補は X0 です'],
  [' X0, 1, 1, 零', '「零」は数値ではありません'],
  [' X0, 3, 1, 0.0', '終了自由度 1 が開始自由度 3 より小さくなっています'],
])('the bad row "%s" is refused in Japanese, with its file and line', (row, reason) => {
  const { folder, line } = deckWithRow(row);
  const { status, stderr } = kumiki(folder, 'solve --lang ja');
  expect({ status, stderr }).toEqual({ status: 1, stderr: `エラー: cube.cnt:${line}: ${reason}\n` });
});

test("the schema's word on a bad kumiki.json is Japanese too", () => {
  const folder = scratchFolder('pulled-cube');
  writeFileSync(join(folder, 'kumiki.json'), '{ "version": 1, "solver": 3 }');
  expect(kumiki(folder, 'solve --lang ja').stderr).toMatch(/kumiki\.json: solver の値が無効です: 無効/);
});

test.each([
  ['--lang ja solve none', { KUMIKI_LANG: 'en' }, 'エラー: '],
  ['solve none --lang=en', { KUMIKI_LANG: 'ja' }, 'error: '],
  ['solve none', { KUMIKI_LANG: 'ja', LANG: 'en_GB.UTF-8' }, 'エラー: '],
  ['solve none', { KUMIKI_LANG: 'en', LANG: 'ja_JP.UTF-8' }, 'error: '],
])('%s with %o starts with %s', (words, variables, start) => {
  expect(kumiki(scratchFolder(), words, variables).stderr).toMatch(new RegExp(`^${start}`));
});

test.skipIf(process.platform === 'win32').each([
  [{ LANG: 'ja_JP.UTF-8' }, /^エラー: /],
  [{ LANG: 'ja_JP.UTF-8', LC_ALL: 'C' }, /^error: /],
  [{ LANG: 'fr_FR.UTF-8' }, /^error: /],
])('the locale %o is followed', (variables, start) => {
  expect(kumiki(scratchFolder(), 'solve none', variables).stderr).toMatch(start);
});

test.each([
  ['solve --jsn', "エラー: 不明なオプション '--jsn' です\n(--json の誤りではありませんか?)"],
  ['solve --solver magic', "の値 'magic' は無効です。 指定できる値は auto, "],
  ['solve --threads', "エラー: オプション '--threads <n>' の値がありません"],
  ['solve one two', 'エラー: 引数が多すぎます。1 個までのところ、2 個あります。'],
  ['materials show', "エラー: 必須の引数 'name' がありません"],
])('the wrong usage %s is explained in Japanese', (words, message) => {
  const { status, stderr } = kumiki(scratchFolder(), words, { KUMIKI_LANG: 'ja' });
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

test.each(['--help', 'solve --help', 'materials --help'])('%s has no English of commander', (words) => {
  const { stdout } = kumiki(scratchFolder(), `${words} --lang ja`);
  expect(stdout).toMatch(/^使い方: kumiki/);
  expect(stdout).not.toMatch(/Options:|Commands:|Arguments:|default:|choices:|display help|version number/);
});

test('the files that programs read, and the keys of --json, are the same in both languages', () => {
  const [english, japanese] = ['en', 'ja'].map((language) => {
    const folder = scratchFolder('pulled-cube');
    const { stdout, stderr } = kumiki(folder, `solve --json --lang ${language}`);
    const names = readdirSync(folder).filter((name) => /^FSTR\.sta$|^0\.log$|\.res\./.test(name));
    const files = names.map((name) => readFileSync(join(folder, name), 'latin1'));
    return { stderr, files, keys: Object.keys(JSON.parse(stdout)) };
  });
  expect(japanese.stderr).toContain('解析が完了しました');
  expect(english.files.length).toBeGreaterThanOrEqual(3);
  expect(japanese).toMatchObject({ files: english.files, keys: english.keys });
});

test('kana and kanji take two columns', () => {
  expect(
    aligned([
      ['長さ', 'mm'],
      ['E', 'MPa'],
    ]),
  ).toEqual(['長さ  mm', 'E     MPa']);
  expect(cutToWidth('求解 50%', 3)).toBe('求');
});

import { expect, test } from 'vitest';
import { compare, messagesOf } from '../../scripts/lib/messages.js';

const SOURCE = [
  "import { label, t as say } from '../support/i18n.ts';",
  "const NAME = label('Mass');",
  'const EARLY = say`too soon`;',
  'const late = (a, b) => say`\\`${a}\\` is in ${say`part ${b}`}`;',
].join('\n');

test('keys are found as `t` makes them, also in nested templates', () => {
  const keys = messagesOf('core/mesh/a.ts', SOURCE).map(({ key }) => key);
  expect(keys).toEqual(['Mass', 'too soon', '`{0}` is in {1}', 'part {0}']);
});

test("the window's own `t` is not core's", () => {
  expect(messagesOf('renderer/a/b.ts', "import { t } from '../frame/i18n.ts'; t`a.key`;")).toEqual([]);
});

test('each kind of fault in a catalogue is listed', () => {
  const translations = [
    { file: 'a.json', key: 'too soon', text: '早すぎます' },
    { file: 'b.json', key: 'too soon', text: '早すぎます' },
    { file: 'a.json', key: '`{0}` is in {1}', text: '{1} の中の {0}' },
    { file: 'a.json', key: 'part {0}', text: '部品 {1}' },
    { file: 'a.json', key: 'gone', text: 'なし' },
  ];
  expect(compare(messagesOf('core/mesh/a.ts', SOURCE), translations)).toEqual([
    'core/mesh/a.ts:2: missing: "Mass"',
    'core/mesh/a.ts:3: translated as its module loads; use label(): "too soon"',
    'a.json: unused: "gone"',
    'a.json: also in another catalogue: "too soon"',
    'a.json: placeholders differ: "part {0}"',
  ]);
});

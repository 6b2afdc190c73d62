import { expect, test } from 'vitest';
import { EventPrinter } from '../../core/cli/terminal.ts';

function shown(columns) {
  let text = '';
  const printer = new EventPrinter({ columns, write: (more) => (text += more) });
  printer.print({ kind: 'phase', phase: 'assemble' });
  printer.print({ kind: 'progress', fraction: 0.5 });
  printer.print({ kind: 'warning', message: 'odd', place: { file: 'a.cnt', line: 3 } });
  printer.clear();
  return text;
}

test('a pipe gets the messages alone', () => {
  expect(shown(undefined)).toBe('warning: a.cnt:3: odd\n');
});

test('a terminal gets a bar, which is wiped before a message', () => {
  expect(shown(80).split('\r\x1b[K').slice(-2)).toEqual([
    'Assembling [############------------] 50%',
    'warning: a.cnt:3: odd\n',
  ]);
});

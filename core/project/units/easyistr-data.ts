// EasyISTR's file of `key value` lines, of which one names the unit system.
import { existsSync } from 'node:fs';
import { locateFile } from '../../formats/frontistr/syntax/locate-file.ts';
import { rewriteLines } from '../../formats/text/rewrite-lines.ts';
import { readTextDocument, type TextDocument } from '../../formats/text/text-document.ts';
import type { Place } from '../../support/errors.ts';
import type { FileToSave } from '../atomic-save.ts';

export const EASYISTR_FILE = 'easyIstrSub_data';

const DIMENSION_LINE = /^([ \t]*dimension[ \t]+)([^\s#]+)/;

export interface SystemLine {
  readonly name: string;
  readonly place: Place;
}

export function readEasyIstrSystem(folder: string): SystemLine | undefined {
  const file = locateFile(EASYISTR_FILE, folder);
  return existsSync(file.path) ? systemLineIn(readTextDocument(file), file.name) : undefined;
}

/** The file's text, with `\n` for every line break, naming another system. */
export function easyIstrTextNaming(text: string, name: string): string {
  const lines = text.split('\n');
  if (lines.some((line) => DIMENSION_LINE.test(line)))
    return lines.map((line) => line.replace(DIMENSION_LINE, (_, key: string) => key + name)).join('\n');
  return `${text}${lines.at(-1) === '' ? '' : '\n'}dimension ${name}\n`;
}

export function systemLineIn({ lines }: TextDocument, file: string): SystemLine | undefined {
  const names = lines.map(({ text }) => DIMENSION_LINE.exec(text)?.[2]);
  const index = names.findLastIndex(Boolean);
  return index < 0 ? undefined : { name: names[index] ?? '', place: { file, line: index + 1 } };
}

/** The file with another system's name and its other lines untouched, if the folder has it. */
export function easyIstrFileNaming(folder: string, name: string): FileToSave | undefined {
  const file = locateFile(EASYISTR_FILE, folder);
  if (!existsSync(file.path)) return undefined;
  const { lines } = readTextDocument(file);
  const hasLine = lines.some(({ text }) => DIMENSION_LINE.test(text));
  const lineBreak = lines.length === 0 || lines[0].bytes.includes(0x0d) ? '\r\n' : '\n';
  const added = `dimension ${name}${lineBreak}`;
  const change = (text: string, line: number): string => {
    if (hasLine) return text.replace(DIMENSION_LINE, (_, key: string) => key + name);
    if (line < lines.length) return text;
    return text + (lines[line - 1].terminated ? '' : lineBreak) + added;
  };
  return {
    name: file.name,
    write: (writer) => (lines.length === 0 ? writer.text(added) : rewriteLines(file, writer, change)),
  };
}

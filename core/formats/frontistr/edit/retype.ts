// Changes within one line, which leave its spacing, its remark and the spelling of its other values alone.
import { sameName } from '../../../mesh/groups.ts';
import { parseDecimalText } from '../../text/decimal.ts';
import { Header } from '../syntax/header.ts';

export function sameCells(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((cell, k) => sameCell(cell, b[k]));
}

function sameCell(a: string, b: string): boolean {
  return sameName(a, b) || parseDecimalText(a) === parseDecimalText(b);
}

/** The indent, the content, and the rest: trailing commas and the remark. */
function partsOf(text: string, remark: RegExp): [string, string, string] {
  const start = text.length - text.trimStart().length;
  let end = remark.exec(text)?.index ?? text.length;
  while (end > start && /[\s,]/.test(text[end - 1])) end--;
  return [text.slice(0, start), text.slice(start, end), text.slice(end)];
}

export function withCells(text: string, cells: readonly string[]): string {
  const [indent, content, rest] = partsOf(text, /#|!!|\s!/);
  // Cells and the separators between them take turns.
  const tokens = content.split(/(\s*,\s*|\s+)/);
  const typed = cells.map((cell, k) => {
    const old = tokens.at(2 * k);
    const separator = k === 0 ? '' : (tokens.at(2 * k - 1) ?? tokens.at(-2) ?? ', ');
    return separator + (old !== undefined && sameCell(old, cell) ? old : cell);
  });
  return indent + typed.join('') + rest;
}

/** Sets, adds or, with no value, removes a parameter or a flag of a keyword's line. */
export function withParameter(text: string, name: string, value?: string | number): string {
  const [indent, content, rest] = partsOf(text, /[\s,](?:#|!!)/);
  const given = new Header(text, { file: '' }).parameters.find((parameter) => parameter.name === name);
  if (!given) return value === undefined ? text : `${indent}${content}, ${name}=${value}${rest}`;
  const old = (given.value ?? '').replace(/[^\w\s]/g, (sign) => (sign < '\x7f' ? `\\${sign}` : sign));
  const pattern = new RegExp(`([\\s,]+)(${name}\\b\\s*=?\\s*)${old}`, 'i');
  const retyped = content.replace(pattern, (_, separator: string, label: string) =>
    value === undefined
      ? given.value === undefined && /\s$/.test(label)
        ? ' '
        : ''
      : `${separator}${label}${value}`,
  );
  return indent + retyped + rest;
}

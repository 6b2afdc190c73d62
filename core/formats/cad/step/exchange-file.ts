import { UserError, type Place } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { excerpt } from '../../text/field-scanner.ts';
import { Entity, type Value } from './entity.ts';

const [LF, CR, QUOTE, STAR, SLASH, SEMICOLON] = [..."\n\r'*/;"].map((character) => character.charCodeAt(0));
const TOKEN =
  /'(?:[^']|'')*'|\/\*[^]*?\*\/|"[^"]*"|#\d+|[+-]?(?:\d+\.?\d*|\.\d+)(?:[ED][+-]?\d+)?|\.\w+\.|!?\w+|\S/gi;
const MOST_NESTING = 32;

interface Statement {
  readonly start: number;
  readonly end: number;
  readonly line: number;
  /** The type of a simple instance; empty for a complex one. */
  readonly type: string;
  entity?: Entity;
}

/** The instances of an ISO 10303-21 file. Each is parsed when it is first asked for. */
export class ExchangeFile {
  readonly file: string;
  readonly #bytes: Buffer;
  readonly #statements = new Map<number, Statement>();

  constructor(bytes: Buffer, file: string) {
    this.file = file;
    this.#bytes = bytes;
    let start = -1;
    let line = 1;
    let startLine = 1;
    let within: 'code' | 'string' | 'comment' = 'code';
    for (let at = 0; at < bytes.length; at++) {
      const code = bytes[at];
      if (code === LF || (code === CR && bytes[at + 1] !== LF)) line++;
      else if (within === 'string') within = code === QUOTE ? 'code' : within;
      else if (within === 'comment') {
        if (code === STAR && bytes[at + 1] === SLASH) [within, at] = ['code', at + 1];
      } else if (code === SLASH && bytes[at + 1] === STAR) [within, at] = ['comment', at + 1];
      else if (code > 32) {
        if (start < 0) [start, startLine] = [at, line];
        if (code === QUOTE) within = 'string';
        if (code !== SEMICOLON) continue;
        if (!this.#note(start, at, startLine)) return;
        start = -1;
      }
    }
    const place = { file, line: start < 0 ? line : startLine };
    if (within === 'string') throw new UserError(t`a string has no closing quote`, place);
    throw new UserError(t`the ${'STEP'} file has no closing line; it was cut short`, place);
  }

  /** The instances with a type that matches, in the file's order. */
  all(pattern: RegExp): Entity[] {
    const found: Entity[] = [];
    for (const [id, { type }] of this.#statements) {
      if (type && !pattern.test(type)) continue;
      const entity = this.#resolve(id, { file: this.file });
      if (entity.types.some((name) => pattern.test(name))) found.push(entity);
    }
    return found;
  }

  /** Returns false at the closing line. */
  #note(start: number, end: number, line: number): boolean {
    const head = this.#bytes.toString('latin1', start, Math.min(end, start + 120)).replace(/[\r\n]/g, '');
    const [, id, type] = /^#(\d+)\s*=\s*(\w*)/.exec(head) ?? [];
    const place = { file: this.file, line };
    if (id === undefined) {
      if (this.#statements.size > 0 && !/^(ENDSEC|DATA|END-ISO)/.test(head)) {
        throw new UserError(t`"${excerpt(head)}" is not a STEP instance`, place);
      }
      return !head.startsWith('END-ISO-10303-21');
    }
    if (this.#statements.has(Number(id))) throw new UserError(t`${`#${id}`} is defined twice`, place);
    this.#statements.set(Number(id), { start, end, line, type: type.toUpperCase() });
    return true;
  }

  readonly #resolve = (id: number, from: Place): Entity => {
    const statement = this.#statements.get(id);
    if (!statement) throw new UserError(t`${`#${id}`} is referred to, but the file does not have it`, from);
    if (statement.entity) return statement.entity;
    const place = { file: this.file, line: statement.line };
    // A line may break anywhere, even within a number.
    const text = this.#bytes.toString('latin1', statement.start, statement.end).replace(/[\r\n]/g, '');
    return (statement.entity = new Entity(id, parseParts(text, `#${id}`, place), place, this.#resolve));
  };
}

function parseParts(text: string, name: string, place: Place): Map<string, Value[]> {
  const tokens = (text.match(TOKEN) ?? []).filter((token) => !token.startsWith('/*'));
  let next = 2;
  const fault = (token = ';'): UserError =>
    new UserError(t`${name} has an unexpected "${excerpt(token)}"`, place);
  const skip = (token: string): void => {
    if (tokens[next++] !== token) throw fault(tokens[next - 1]);
  };

  const list = (depth: number): Value[] => {
    if (depth > MOST_NESTING) throw fault('(');
    const values: Value[] = [];
    skip('(');
    while (tokens[next] !== ')') {
      if (values.length > 0) skip(',');
      values.push(value(depth));
    }
    next++;
    return values;
  };

  const value = (depth: number): Value => {
    if (tokens[next] === '(') return list(depth + 1);
    const token = tokens[next++] ?? ';';
    if (token === '$' || token === '*') return null;
    if (/^#\d/.test(token)) return { id: Number(token.slice(1)) };
    if (/^[+-]?\.?\d/.test(token)) return Number(token.replace(/d/i, 'e'));
    if (/^['".]./.test(token)) return token;
    if (/^\w/.test(token) && tokens[next] === '(') return { type: token, value: list(depth + 1)[0] ?? null };
    throw fault(token);
  };

  const parts = new Map<string, Value[]>();
  const complex = tokens[next] === '(';
  if (complex) next++;
  do {
    if (!/^!?[A-Z]/i.test(tokens[next] ?? '')) throw fault(tokens[next]);
    parts.set(tokens[next++].toUpperCase(), list(0));
  } while (complex && tokens[next] !== ')');
  if (complex) next++;
  if (next < tokens.length) throw fault(tokens[next]);
  return parts;
}

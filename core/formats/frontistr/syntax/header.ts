import { type Place, UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { withNearest } from '../../../support/nearest.ts';
import type { Reporter } from '../../../support/reporter.ts';
import { parseDecimalText } from '../../text/decimal.ts';
import { excerpt, MAX_ID, notAnId, notANumber } from '../../text/field-scanner.ts';

export interface Parameter {
  /** In upper case. */
  readonly name: string;
  /** As the user spelt it; absent for a flag such as GENERATE. */
  readonly value?: string;
}

const KEYWORD = /^\s*!(\w*)(?:\s*(PAIR|CONDITION|GROUP)\b(?!\s*=))?/i;
/** A comma; else blanks before the next `NAME=`, or a tab away from any `=`. A value may hold spaces. */
const SEPARATOR = /,|(?<!\s)\s+(?=\w+\s*=)|(?<![\s=]) *\t\s*(?![\s=])/;
const REMARK = /(?:^|[\s,])(?:#|!!).*$/;

/** Letter case, blanks and underscores do not matter in a keyword or a choice: `!Contact Pair`. */
export function canonical(word: string): string {
  return word.toUpperCase().replace(/[\s_]/g, '');
}

/** A line such as `!ELEMENT, TYPE=361`, in any of FrontISTR's three files. */
export class Header {
  /** In upper case, without the `!`. Empty where no word follows that. */
  readonly keyword: string;
  /** In `!ITEM=1` the keyword is also the first parameter. */
  readonly parameters: readonly Parameter[];
  readonly place: Place;

  constructor(text: string, place: Place) {
    const [matched = '', first = '', second] = KEYWORD.exec(text) ?? [];
    this.keyword = (first && second ? `${first} ${second}` : first).toUpperCase();
    this.place = place;
    const rest = text.slice(matched.length).replace(REMARK, '').trim();
    const items = (rest.startsWith('=') ? first + rest : rest).split(SEPARATOR);
    this.parameters = items.flatMap((item): Parameter[] => {
      const equals = item.indexOf('=');
      if (equals < 0) return (item.match(/\S+/g) ?? []).map((name) => ({ name: name.toUpperCase() }));
      return [{ name: item.slice(0, equals).trim().toUpperCase(), value: item.slice(equals + 1).trim() }];
    });
  }

  has(name: string): boolean {
    return this.parameters.some((parameter) => parameter.name === name);
  }

  text(name: string): string | undefined {
    const given = this.parameters.filter((parameter) => parameter.name === name);
    if (given.length === 0) return undefined;
    const { value } = given[0];
    if (!value) throw new UserError(t`${name} of !${this.keyword} has no value`, this.place);
    if (given.some((other) => other.value?.toUpperCase() !== value.toUpperCase()))
      throw new UserError(t`${name} of !${this.keyword} is given twice`, this.place);
    return value.replace(/^"(.+)"$/, '$1');
  }

  required(name: string): string {
    return this.text(name) ?? this.missing(name);
  }

  missing(name: string): never {
    throw new UserError(t`!${this.keyword} needs the parameter ${name}`, this.place);
  }

  number(name: string): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const value = parseDecimalText(text);
    if (Number.isNaN(value)) throw notANumber(text, this.place);
    return value;
  }

  integer(name: string, atLeast = -MAX_ID): number | undefined {
    const value = this.number(name);
    if (value === undefined) return undefined;
    if (!Number.isInteger(value) || value > MAX_ID) throw notAnId(this.required(name), this.place);
    if (value < atLeast)
      throw new UserError(t`${name} is ${value}, but must be at least ${atLeast}`, this.place);
    return value;
  }

  /** One of the supported values. The others that FrontISTR knows are refused by name. */
  choice<Value extends string>(
    name: string,
    supported: readonly Value[],
    unsupported: readonly string[] = [],
  ): Value | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const matches = (known: string): boolean => canonical(known) === canonical(text);
    const found = supported.find(matches);
    if (found !== undefined) return found;
    if (unsupported.some(matches)) this.refuse(`${name}=${text.toUpperCase()}`);
    const message = t`unknown value ${excerpt(text)} for ${name} of !${this.keyword}`;
    throw new UserError(withNearest(message, text, [...supported, ...unsupported]), this.place);
  }

  /** Stops at a parameter, or at the whole keyword, that FrontISTR knows and Kumiki lacks. */
  refuse(parameter?: string): never {
    const name = parameter === undefined ? `!${this.keyword}` : `!${this.keyword}, ${parameter}`;
    throw new UserError(t`${name} is not supported`, this.place);
  }

  refuseAny(...names: readonly string[]): void {
    for (const name of names) if (this.has(name)) this.refuse(name);
  }

  /** For the files in which FrontISTR itself stops at a parameter that it does not know. */
  allowOnly(known: readonly string[]): void {
    const unknown = this.parameters.find(({ name }) => !known.includes(name));
    if (!unknown) return;
    const message = t`unknown parameter ${excerpt(unknown.name)} of !${this.keyword}`;
    throw new UserError(withNearest(message, unknown.name, known), this.place);
  }

  warnOfOthers(known: readonly string[], reporter: Reporter): void {
    for (const { name } of this.parameters.filter(({ name }) => !known.includes(name))) {
      const message = t`unknown parameter ${excerpt(name)} of !${this.keyword} is ignored, as FrontISTR ignores it`;
      reporter.warn(withNearest(message, name, known), this.place);
    }
  }

  strayMark(): UserError {
    return new UserError(t`a keyword must follow ! directly; a comment starts with !! or #`, this.place);
  }

  unknownKeyword(known: Iterable<string>): UserError {
    const keyword = `!${excerpt(this.keyword)}`;
    const candidates = [...known].map((name) => `!${name}`);
    return new UserError(withNearest(t`unknown keyword ${keyword}`, keyword, candidates), this.place);
  }
}

/** Finds what is registered for a keyword, however it is spaced. */
export function lookUp<Entry>(table: Readonly<Record<string, Entry>>, keyword: string): Entry | undefined {
  if (Object.hasOwn(table, keyword)) return table[keyword];
  const spaced = (word: string): string => word.replace(' ', '');
  return Object.entries(table).find(([known]) => spaced(known) === spaced(keyword))?.[1];
}

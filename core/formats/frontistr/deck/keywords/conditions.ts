import { isId } from '../../../../mesh/groups.ts';
import type { ConditionDescription } from '../../../../model/conditions/condition.ts';
import { CONDITIONS } from '../../../../model/conditions/registry.ts';
import { faultOfValue } from '../../../../model/field.ts';
import { UserError } from '../../../../support/errors.ts';
import { t } from '../../../../support/i18n.ts';
import { withNearest } from '../../../../support/nearest.ts';
import { excerpt } from '../../../text/field-scanner.ts';
import type { Header } from '../../syntax/header.ts';
import { isNumber, type Row, unwrap } from '../../syntax/row.ts';
import type { Block } from '../deck.ts';
import type { Keywords, ModelDraft } from '../draft.ts';
import { valuesOf, warnOfSurplus } from '../values.ts';

interface Options {
  /** Beside GRPID. */
  readonly parameters: readonly string[];
  readonly unsupported?: readonly string[];
  readonly unsupportedTags?: readonly string[];
}

/** TOTAL and FOLLOW make no difference to one linear step. */
const OPTIONS: Readonly<Partial<Record<string, Options>>> = {
  BOUNDARY: { parameters: ['AMP', 'TOTAL'], unsupported: ['ROT_CENTER'] },
  CLOAD: { parameters: ['AMP'], unsupported: ['ROT_CENTER'] },
  DLOAD: { parameters: ['AMP', 'FOLLOW'], unsupportedTags: ['P0', 'PP', 'PX', 'PY', 'PZ'] },
  TEMPERATURE: { parameters: ['SSTEP', 'INTERVAL', 'READTYPE'], unsupported: ['READRESULT'] },
};

/** The kind that a row's tag selects. FrontISTR reads only the start of a word, so GRAVITY is GRAV. */
function selectKind(
  header: Header,
  row: Row,
  kinds: readonly ConditionDescription[],
): { description: ConditionDescription; tag?: string } {
  if (!kinds[0].tags) return { description: kinds[0] };
  const word = row.fields.at(1)?.toUpperCase();
  if (!word) throw new UserError(t`the row lacks its load type`, row.place);
  for (const description of kinds) {
    const tag = description.tags?.find((known) => word.startsWith(known));
    if (tag) return { description, tag };
  }
  if (OPTIONS[header.keyword]?.unsupportedTags?.includes(word))
    throw new UserError(t`the load type ${word} is not supported`, row.place);
  const known = kinds.flatMap(({ tags = [] }) => tags);
  throw new UserError(withNearest(t`unknown load type ${excerpt(word)}`, word, known), row.place);
}

function firstValueColumn({ tags }: ConditionDescription): number {
  return tags ? 2 : 1;
}

function neededColumns(description: ConditionDescription): number {
  return (
    firstValueColumn(description) + description.fields.filter((field) => field.fallback === undefined).length
  );
}

/** A line continues a row if it fits there, and either the row is incomplete or the line cannot stand alone. */
function continues(header: Header, kinds: readonly ConditionDescription[], row: Row, next: Row): boolean {
  if (kinds[0].tags && row.fields.length === 1) return true;
  if (!isNumber(next.fields[0])) return false;
  const { description } = selectKind(header, row, kinds);
  if (row.fields.length + next.fields.length > firstValueColumn(description) + description.fields.length)
    return false;
  if (description.tags && !next.fields.every((field) => field === '' || isNumber(field))) return false;
  if (row.fields.length < neededColumns(description) || !isId(next.fields[0])) return true;
  if (description.tags && next.fields.length > 1) return true;
  return row.endsInComma && next.fields.length < neededColumns(description);
}

/** A block's rows, joined where they were wrapped, each with its kind and the column of its first value. */
export function describedRows({
  header,
  rows,
}: Block): { row: Row; description: ConditionDescription; first: number }[] {
  const kinds = CONDITIONS.filter(({ keyword }) => keyword === header.keyword);
  header.refuseAny(...(OPTIONS[header.keyword]?.unsupported ?? []));
  return unwrap(rows, (before, next) => continues(header, kinds, before, next)).map((row) => {
    const { description } = selectKind(header, row, kinds);
    return { row, description, first: firstValueColumn(description) };
  });
}

function readConditions({ header, rows }: Block, draft: ModelDraft): void {
  const options = OPTIONS[header.keyword];
  const kinds = CONDITIONS.filter(({ keyword }) => keyword === header.keyword);
  header.refuseAny(...(options?.unsupported ?? []));
  header.choice('FOLLOW', ['YES', 'NO']);
  const groupId = header.integer('GRPID') ?? 1;
  const amplitude = options?.parameters.includes('AMP') ? header.text('AMP') : undefined;
  if (rows.length === 0) draft.reporter.warn(t`!${header.keyword} has no row of data`, header.place);

  for (const row of unwrap(rows, (before, next) => continues(header, kinds, before, next))) {
    const { place } = row;
    const [target] = row.fields;
    if (target === '') throw new UserError(t`the row does not say what it acts on`, place);
    const { description, tag } = selectKind(header, row, kinds);
    if (tag && tag !== row.fields[1].toUpperCase())
      draft.reporter.warn(
        t`the load type ${excerpt(row.fields[1])} is read as ${tag}, as in FrontISTR`,
        place,
      );
    const first = firstValueColumn(description);
    const values = valuesOf(row, description.fields, first);
    const fault =
      description.fields.map((field) => faultOfValue(field, values[field.key])).find(Boolean) ??
      description.fault?.(values);
    if (fault) throw new UserError(fault, place);
    warnOfSurplus(row, first + description.fields.length, draft.reporter);
    draft.conditions.push({ kind: description.kind, target, tag, values, groupId, amplitude, place });
  }
}

export const CONDITION_KEYWORDS: Keywords = Object.fromEntries(
  CONDITIONS.map(({ keyword }) => {
    const { parameters = [], unsupported = [] } = OPTIONS[keyword] ?? {};
    return [keyword, { parameters: ['GRPID', ...parameters, ...unsupported], read: readConditions }];
  }),
);

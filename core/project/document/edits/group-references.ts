// Where a folder's files define a group, and where they use it.
import type { Block } from '../../../formats/frontistr/deck/deck.ts';
import { blocksOf } from '../../../formats/frontistr/edit/patch.ts';
import { withCells, withParameter } from '../../../formats/frontistr/edit/retype.ts';
import { isBulk } from '../../../formats/frontistr/edit/source-file.ts';
import type { Row } from '../../../formats/frontistr/syntax/row.ts';
import { GROUP_SYNTAX } from '../../../formats/frontistr/write/mesh-blocks.ts';
import { sameName } from '../../../mesh/groups.ts';
import type { GroupKind } from '../../../mesh/mesh-builder.ts';
import { describeCondition } from '../../../model/conditions/registry.ts';
import { type Place, UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { DocumentState } from '../state.ts';

export interface Reference {
  readonly place: Place;
  readonly renamed: (text: string, newName: string) => string;
}

/** Lists of its members, and blocks of nodes or elements that join it. */
export function definitionsOf({ meshOutline }: DocumentState, kind: GroupKind, name: string): Block[] {
  const { parameter } = GROUP_SYNTAX[kind];
  return meshOutline.blocks.filter(
    ({ header }) => isBulk(header.keyword) && sameName(header.text(parameter) ?? '', name),
  );
}

function inRows(rows: readonly Row[], name: string, isTarget: (column: number) => boolean): Reference[] {
  const names = (cell: string, column: number): boolean => isTarget(column) && sameName(cell, name);
  return rows
    .filter(({ fields }) => fields.some(names))
    .map(({ fields, place }) => ({
      place,
      renamed: (text, newName) =>
        withCells(
          text,
          fields.map((cell, column) => (names(cell, column) ? newName : cell)),
        ),
    }));
}

/** What a line that Kumiki cannot read means by a name is not known, so it can be neither changed nor ignored. */
function refuseUnreadMentions({ survey }: DocumentState, name: string): void {
  for (const { header, rows } of survey.unread.keys()) {
    const inHeader = header.parameters.some(({ value = '' }) => sameName(value, name));
    const place = inHeader ? header.place : inRows(rows, name, () => true).at(0)?.place;
    if (place)
      throw new UserError(
        t`Kumiki cannot edit this line, which names ${name}; change it as text first`,
        place,
      );
  }
}

function inPairs({ meshOutline }: DocumentState, kind: GroupKind, name: string): Reference[] {
  return blocksOf(meshOutline, 'CONTACT PAIR', 'EMBED PAIR').flatMap(({ header, rows }) => {
    const type = header.text('TYPE') ?? (header.keyword.startsWith('EMBED') ? 'NODE-ELEM' : 'NODE-SURF');
    const sides = type.toLowerCase().split('-');
    return inRows(rows, name, (column) => kind.startsWith(sides[column]));
  });
}

export function referencesTo(state: DocumentState, kind: GroupKind, name: string): Reference[] {
  const { deck, meshOutline, written } = state;
  refuseUnreadMentions(state, name);
  const rowsOf = (blocks: readonly Block[]): Row[] => blocks.flatMap(({ rows }) => rows);
  const ofKind = written.conditions.filter((condition) => describeCondition(condition.kind).target === kind);
  const places = new Set(ofKind.map(({ place }) => place));
  const conditionRows = rowsOf(deck.blocks).filter(({ place }) => places.has(place));
  const nodal = [meshOutline, deck].flatMap((outline) =>
    blocksOf(outline, 'EQUATION', 'INITIAL CONDITION', 'INITIAL_CONDITION'),
  );
  const sections =
    kind === 'element' ? written.sections.filter(({ elementGroup }) => sameName(elementGroup, name)) : [];
  return [
    ...inRows(conditionRows, name, (column) => column === 0),
    ...inRows(kind === 'node' ? rowsOf(nodal) : [], name, () => true),
    ...inPairs(state, kind, name),
    ...sections.flatMap(({ place }): Reference[] =>
      place ? [{ place, renamed: (text, newName) => withParameter(text, 'EGRP', newName) }] : [],
    ),
  ];
}

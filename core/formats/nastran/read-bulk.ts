import { absorbBoundaryElements } from '../../mesh/boundary-elements.ts';
import { ALL, findGroup, indexOfId } from '../../mesh/groups.ts';
import { MeshBuilder } from '../../mesh/mesh-builder.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { sequence } from '../../support/arrays.ts';
import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { ImportedMesh, ReadOptions } from '../mesh-format.ts';
import { type Card, idAt, readCards } from './cards.ts';
import { Elements, NO_PROPERTY } from './elements.ts';
import { Grids } from './grids.ts';

const PROPERTY_CARD = /^P(L?SOLID|SHELL|COMP[GS]?|SHEAR|L?PLANE|BARL?|BEAML?|BCOMP|ROD|TUBE)$/;

/** How ANSA, HyperMesh and Femap name a property in a comment: its id, then its name. */
const NAMING_COMMENTS = [
  /^\$ANSA_NAME_COMMENT;(\d+);P[A-Z]+;([^;]+)/,
  /^\$HMNAME\s+PROP\w*\s+(\d+)\s*"([^"]+)"/,
  /^\$\s*Femap.* Property (\d+) : (.+)/i,
];

/** A SET1 does not say what it lists, so it becomes a group of each kind that has all its single ids. */
function withSets(mesh: Mesh, cards: readonly Card[], reporter: Reporter): Mesh {
  const nodeGroups = new Map(mesh.nodeGroups);
  const elementGroups = new Map(mesh.elementGroups);
  for (const given of cards) {
    const card = { ...given, fields: given.fields.filter((field) => field !== '' && !/^SKIN$/i.test(field)) };
    const singles = new Set<number>();
    const ranges: [number, number][] = [];
    for (let field = 1; field < card.fields.length; field++) {
      if (!/^THRU$/i.test(card.fields[field + 1] ?? '')) singles.add(idAt(card, field));
      else ranges.push([idAt(card, field), idAt(card, (field += 2))]);
    }
    const name = `SET_${idAt(card, 0)}`;
    const isListed = (id: number): boolean =>
      singles.has(id) || ranges.some(([first, last]) => id >= first && id <= last);
    for (const [ids, groups] of [
      [mesh.nodeIds, nodeGroups],
      [mesh.elementIds, elementGroups],
    ] as const) {
      if ([...singles].some((id) => indexOfId(ids, id) < 0)) continue;
      const members = sequence(ids.length).filter((k) => isListed(ids[k]));
      if (members.length > 0) groups.set(name, members);
    }
    if (!nodeGroups.has(name) && !elementGroups.has(name))
      reporter.warn(t`${name} lists neither nodes nor elements of the mesh, and is left out`, card.place);
  }
  return { ...mesh, nodeGroups, elementGroups };
}

export function readBulk(path: string, reporter: Reporter, options: ReadOptions = {}): ImportedMesh {
  const grids = new Grids();
  const elements = new Elements();
  const sets: Card[] = [];
  const propertyCards = new Map([[NO_PROPERTY, 'CONROD']]);
  const propertyNames = new Map([[NO_PROPERTY, 'CONROD']]);
  const omitted = new Map<string, { readonly place: Place; count: number }>();
  const onCard = (card: Card): void => {
    if (grids.take(card) || elements.take(card)) return;
    if (card.name === 'SET1') return void sets.push(card);
    if (PROPERTY_CARD.test(card.name)) propertyCards.set(idAt(card, 0), card.name);
    const entry = omitted.get(card.name) ?? { place: card.place, count: 0 };
    entry.count++;
    omitted.set(card.name, entry);
  };
  const end = readCards(path, reporter, onCard, (comment) => {
    const match = NAMING_COMMENTS.map((pattern) => pattern.exec(comment)).find(Boolean);
    if (match?.[2].trim()) propertyNames.set(Number(match[1]), match[2].trim());
  });
  for (const [name, { place, count }] of omitted)
    reporter.warn(t`${name} is not carried over (${count} in all)`, place);

  const builder = new MeshBuilder();
  const point = new Float64Array(3);
  for (let index = 0; index < grids.ids.length; index++) {
    grids.locate(index, point);
    builder.addNode(grids.ids.values[index], point, grids.placeOf(index));
  }
  const groupNames = new Map<number, string>();
  const taken = new Set([ALL]);
  const groupName = (property: number): string => {
    let name = propertyNames.get(property) ?? `${propertyCards.get(property) ?? 'PID'}_${property}`;
    while (taken.has(name.toUpperCase()) || /^(SET_)?\d+$/i.test(name)) name = `${name}_P${property}`;
    taken.add(name.toUpperCase());
    groupNames.set(property, name);
    return name;
  };
  elements.addTo(builder, grids, reporter, (id, property, place) =>
    builder.group('element', groupNames.get(property) ?? groupName(property)).add(id, place),
  );
  const mesh = withSets(builder.build(reporter).mesh, sets, reporter);
  if (mesh.elementIds.length === 0)
    throw new UserError(t`the file ends without any element that Kumiki reads`, end);

  // Shells and bars with a property card are structural; a mesher's boundary elements have none.
  const structural = [...groupNames].filter(
    ([property]) => !/SOLID/.test(propertyCards.get(property) ?? 'PSOLID'),
  );
  const kept = new Uint8Array(mesh.elementIds.length);
  for (const name of [...structural.map(([, name]) => name), ...(options.keep ?? [])])
    for (const element of findGroup(mesh.elementGroups, name) ?? []) kept[element] = 1;
  return { mesh: absorbBoundaryElements(mesh, reporter, { keep: (element) => kept[element] === 1 }) };
}

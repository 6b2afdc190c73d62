import { elementType } from '../../mesh/element-types.ts';
import { faceKey, type Mesh } from '../../mesh/mesh.ts';
import { sortedUnique } from '../../support/arrays.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { required, squeeze } from './keyword-reader.ts';
import type { Card, Part } from './part.ts';
import type { Deck } from './read-deck.ts';
import type { Sets } from './sets.ts';

/** A shell's top is its face 0. The numbered labels are CalculiX's. */
const SHELL_SIDES: Readonly<Partial<Record<string, number>>> = { SPOS: 0, SNEG: 1, S2: 0, S1: 1 };

/** The faces that no two of the mesh's solids or plane elements share. */
function freeFaces(mesh: Mesh): Set<number> {
  const { offsets, items } = mesh.elementNodes;
  const unmatched = new Map<string, number>();
  mesh.elementTypes.forEach((code, element) => {
    const { family, shape } = elementType(code);
    if (family !== 'solid' && family !== 'plane') return;
    shape.faces.forEach(({ nodes }, face) => {
      const key = Int32Array.from(nodes, (local) => items[offsets[element] + local])
        .sort()
        .join();
      if (!unmatched.delete(key)) unmatched.set(key, faceKey(element, face));
    });
  });
  return new Set(unmatched.values());
}

/** Makes a surface group of each `*SURFACE` of faces, and a node group of each one of nodes. */
export function defineSurfaces(deck: Deck, mesh: Mesh, sets: Sets): void {
  let free: Set<number> | undefined;

  function facesOf(element: number, label: string, card: Card): number[] {
    const { family, shape } = elementType(mesh.elementTypes[element]);
    if (family === 'shell') {
      const side = SHELL_SIDES[label];
      if (label === '') return [faceKey(element, 0), faceKey(element, 1)];
      if (side !== undefined) return [faceKey(element, side)];
    } else if (shape.dimension > 1 && label === '') {
      const known = (free ??= freeFaces(mesh));
      return shape.faces.map((_, face) => faceKey(element, face)).filter((key) => known.has(key));
    } else if (shape.dimension > 1 && /^S[1-9]$/.test(label)) {
      const face = Number(label[1]);
      if (face <= shape.faces.length) return [faceKey(element, face - 1)];
      throw new UserError(t`element ${mesh.elementIds[element]} has no face ${face}`, card.place);
    }
    deck.omissions.add(`*SURFACE, NAME=${required(card, 'NAME')}: ${label}`, card.place);
    return [];
  }

  function membersOf(card: Card, part: Part): number[] {
    const kind = kindOf(card) === 'node' ? 'node' : 'element';
    return card.rows.flatMap(({ fields: [word, label = ''], place }) => {
      const target = sets.lookUp(kind, part, word);
      if (!target) deck.omissions.add(`*SURFACE, NAME=${required(card, 'NAME')}: ${word}`, place);
      const members = [...(target?.members ?? [])];
      return kind === 'node' ? members : members.flatMap((element) => facesOf(element, squeeze(label), card));
    });
  }

  for (const part of deck.placed) {
    const surfaces = new Map<string, { readonly card: Card; readonly members: number[] }>();
    for (const card of part.cards.filter(({ name }) => name === 'SURFACE')) {
      if (!deck.omissions.accepts(card, 'NAME=.*|TYPE=(ELEMENT|NODE)|INTERNAL=|TRIM=.*')) continue;
      const key = `${kindOf(card)} ${required(card, 'NAME').toUpperCase()}`;
      surfaces.set(key, { card, members: (surfaces.get(key)?.members ?? []).concat(membersOf(card, part)) });
    }
    for (const { card, members } of surfaces.values())
      sets.define(kindOf(card), part, required(card, 'NAME'), sortedUnique(Int32Array.from(members)));
  }
}

function kindOf({ parameters }: Card): 'node' | 'surface' {
  return squeeze(parameters.get('TYPE') ?? '') === 'NODE' ? 'node' : 'surface';
}

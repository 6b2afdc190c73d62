import type { Mesh } from '../../mesh/mesh.ts';
import type { Equations } from '../../model/model.ts';
import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { numberAt, type Row } from './keyword-reader.ts';
import type { Deck } from './read-deck.ts';
import type { Sets } from './sets.ts';

/** Each equation is a line with its number of terms, then the terms: a node or a set, a direction, a coefficient. */
function splitEquations(rows: readonly Row[]): Row[][] {
  const equations: Row[][] = [];
  for (let at = 0; at < rows.length;) {
    const head = rows[at++];
    const count = numberAt(head, 0);
    const terms: Row[] = [];
    for (; terms.length < count && at < rows.length; at++) {
      const { fields, place } = rows[at];
      for (let k = 0; k < fields.length; k += 3) terms.push({ fields: fields.slice(k, k + 3), place });
    }
    if (terms.length !== count || count === 0)
      throw new UserError(
        t`the equation has ${terms.length} terms, where ${count} are announced`,
        head.place,
      );
    equations.push(terms);
  }
  return equations;
}

export function readEquations(deck: Deck, { nodeIds }: Mesh, sets: Sets): Equations {
  const offsets = [0];
  const terms: { node: number; dof: number; coefficient: number }[] = [];
  const places: Place[] = [];
  for (const part of deck.placed) {
    const cards = part.cards.filter(
      (card) => card.name === 'EQUATION' && deck.omissions.accepts(card, 'NAME=.*'),
    );
    for (const rows of cards.flatMap((card) => splitEquations(card.rows))) {
      // Sets are paired off in the order of their ids, and a single node serves every pair.
      const nodes = rows.map(({ fields }) =>
        [...(sets.lookUp('node', part, fields[0])?.members ?? [])].sort((a, b) => nodeIds[a] - nodeIds[b]),
      );
      const count = nodes[0].length;
      const pairsOff = nodes
        .slice(1)
        .every(({ length }) => length === 1 || (length === count && !deck.hasUnsortedSets));
      if (count === 0 || !pairsOff || rows.some((row) => !/^[1-6]$/.test(row.fields[1] ?? ''))) {
        deck.omissions.add('*EQUATION', rows[0].place);
        continue;
      }
      for (let k = 0; k < count; k++) {
        rows.forEach((row, term) =>
          terms.push({
            node: nodes[term][k] ?? nodes[term][0],
            dof: numberAt(row, 1),
            coefficient: numberAt(row, 2),
          }),
        );
        offsets.push(terms.length);
        places.push(rows[0].place);
      }
    }
  }
  return {
    offsets: Int32Array.from(offsets),
    nodes: Int32Array.from(terms, ({ node }) => node),
    dofs: Uint8Array.from(terms, ({ dof }) => dof),
    coefficients: Float64Array.from(terms, ({ coefficient }) => coefficient),
    constants: new Float64Array(places.length),
    places,
  };
}

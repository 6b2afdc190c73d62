import { indexOfId, sameName } from '../../mesh/groups.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import type { Material } from '../../model/materials/material.ts';
import type { Section } from '../../model/model.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { numberAt } from './keyword-reader.ts';
import type { Card, ElementBlock } from './part.ts';
import type { Deck } from './read-deck.ts';
import type { Sets } from './sets.ts';

const ACCEPTED = '(ELSET|MATERIAL|ORIENTATION|CONTROLS|SECTIONINTEGRATION)=.*|OFFSET=[-+]?0*\\.?0*(E.*)?';

export interface Sections {
  readonly sections: Section[];
  /** 1 for each element that has a section in the file, carried over or not. */
  readonly isStructural: Uint8Array;
}

function blockOfEachElement(deck: Deck, mesh: Mesh): ElementBlock[] {
  const blocks = new Array<ElementBlock>(mesh.elementIds.length);
  for (const { elements, offset } of deck.placed) {
    for (const block of elements) {
      for (let k = 0; k < block.ids.length; k++)
        blocks[indexOfId(mesh.elementIds, block.ids.values[k] + offset.element)] = block;
    }
  }
  return blocks;
}

/** A thickness or an area, and for a shell the points through its thickness. */
function sectionValues({ name, rows, place }: Card, family: string): number[] {
  const row = rows.at(0) ?? { fields: [], place };
  if (name === 'SHELLSECTION') return [numberAt(row, 0), numberAt(row, 1, 5)];
  return family === 'solid' ? [] : [numberAt(row, 0, 1)];
}

export function readSections(
  deck: Deck,
  mesh: Mesh,
  sets: Sets,
  materials: readonly Material[],
  reporter: Reporter,
): Sections {
  const { omissions } = deck;
  const sections: Section[] = [];
  const isStructural = new Uint8Array(mesh.elementIds.length);
  const warned = new Set<string>();
  let blockOf: ElementBlock[] | undefined;
  for (const part of deck.placed) {
    for (const card of part.cards.filter(({ name }) => name.endsWith('SECTION'))) {
      const { title, place, parameters } = card;
      const setName = parameters.get('ELSET') ?? '';
      const target = sets.lookUp('element', part, setName);
      const blocks = new Set<ElementBlock>();
      let overlaps = false;
      for (const element of target?.members ?? []) {
        overlaps ||= isStructural[element] === 1;
        isStructural[element] = 1;
        blocks.add((blockOf ??= blockOfEachElement(deck, mesh))[element]);
      }
      const type =
        card.name === 'SOLIDSECTION' ? 'SOLID' : card.name === 'SHELLSECTION' ? 'SHELL' : undefined;
      if (!type || !omissions.accepts(card, ACCEPTED)) continue;
      const materialName = parameters.get('MATERIAL') ?? '';
      const material = materials.find(({ name }) => sameName(name, materialName));
      const elements = [...blocks].map(({ element }) => element);
      const fits = elements.every((element) => (element.type.family === 'shell') === (type === 'SHELL'));
      if (!target || elements.length === 0 || overlaps || !fits || !material?.properties.elastic) {
        omissions.add(`${title}, ELSET=${setName}, MATERIAL=${materialName}`, place);
        continue;
      }
      const [{ option, type: first }] = elements;
      const bricks = new Set(elements.flatMap(({ brickFormulation }) => brickFormulation ?? []));
      if (bricks.size > 1 || elements.some((other) => other.option !== option))
        omissions.add(
          `${title}, ELSET=${setName} (${[...new Set(elements.map(({ name }) => name))].join(' + ')})`,
          place,
        );
      for (const { element, place: blockPlace } of blocks) {
        if (element.twin === 'shape') omissions.add(`${title} (${element.name})`, place);
        if (element.twin !== 'near' || warned.has(element.name)) continue;
        warned.add(element.name);
        reporter.warn(
          t`${element.name} has no exact twin and becomes type ${element.type.code}; on a coarse mesh the results differ`,
          blockPlace,
        );
      }
      const values = sectionValues(card, first.family);
      const brickFormulation = [...bricks].at(0);
      sections.push({
        type,
        elementGroup: target.name,
        material: material.name,
        option,
        values,
        brickFormulation,
        place,
      });
    }
  }
  return { sections, isStructural };
}

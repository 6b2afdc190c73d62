import type { Block } from '../../../formats/frontistr/deck/deck.ts';
import { blocksOf, lastPlace } from '../../../formats/frontistr/edit/patch.ts';
import { headerLine } from '../../../formats/frontistr/write/line-text.ts';
import { sectionCells, sectionLines } from '../../../formats/frontistr/write/material-lines.ts';
import { elementsOf, isId, sameName } from '../../../mesh/groups.ts';
import type { Section } from '../../../model/model.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { type EditHandlers, type Editor, itemAt } from '../editor.ts';
import { materialNamed } from './materials.ts';

/** The control file refers to a section by its place in the mesh file, counted from 1. */
function numberOf({ header }: Block): number {
  return header.integer('SECNUM') ?? 0;
}

function setFormulation(editor: Editor, number: number, FORM361?: string): void {
  const blocks = blocksOf(editor.state.deck, 'SECTION').filter((block) => numberOf(block) === number);
  for (const { header } of blocks) editor.patch.setParameters(header, { FORM361 });
  if (blocks.length === 0 && FORM361) editor.addToDeck([headerLine('SECTION', { SECNUM: number, FORM361 })]);
}

function changeSection({ patch }: Editor, { header, rows }: Block, before: Section, section: Section): void {
  if (section.type !== before.type) patch.setParameters(header, { TYPE: section.type });
  if (!sameName(section.material, before.material))
    patch.setParameters(header, { MATERIAL: section.material });
  if (section.option !== before.option) patch.setParameters(header, { SECOPT: section.option });
  if (String(section.values) !== String(before.values))
    patch.setRows(header.place, rows, section.values.length > 0 ? [sectionCells(section)] : []);
}

export const SECTION_EDITS: EditHandlers<'assignSection' | 'removeSection'> = {
  assignSection(editor, { section: given }) {
    const { state, patch } = editor;
    const elementGroup = editor.findName('element', given.elementGroup) ?? given.elementGroup;
    if (isId(elementGroup)) throw new UserError(t`unknown element group ${elementGroup}`);
    elementsOf(state.mesh, elementGroup);
    const needsNone = given.type === 'INTERFACE' && given.material === '';
    const section = {
      ...given,
      elementGroup,
      material: needsNone ? '' : materialNamed(editor, given.material).name,
    };

    const { sections } = state.written;
    const blocks = blocksOf(state.meshOutline, 'SECTION');
    const index = sections.findIndex((other) => sameName(other.elementGroup, elementGroup));
    const before = index < 0 ? undefined : sections[index];
    if (before) changeSection(editor, blocks[index], before, section);
    else if (blocks.length > 0 && lastPlace(blocks[blocks.length - 1]).file === state.meshOutline.file)
      patch.insertAfter(lastPlace(blocks[blocks.length - 1]), sectionLines(section));
    else patch.append(state.meshOutline, sectionLines(section));
    if (section.brickFormulation !== before?.brickFormulation)
      setFormulation(editor, (before ? index : sections.length) + 1, section.brickFormulation);
  },

  removeSection({ state, patch }, { index }) {
    patch.removeBlock(itemAt(blocksOf(state.meshOutline, 'SECTION'), index), state.meshOutline);
    for (const block of blocksOf(state.deck, 'SECTION')) {
      if (numberOf(block) === index + 1) patch.removeBlock(block, state.deck);
      else if (numberOf(block) > index + 1)
        patch.setParameters(block.header, { SECNUM: numberOf(block) - 1 });
    }
  },
};

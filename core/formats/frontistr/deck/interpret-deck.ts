import { EMPTY_MODEL, type Model } from '../../../model/model.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { Reporter } from '../../../support/reporter.ts';
import type { MeshFile } from '../mesh/mesh-file.ts';
import { lookUp } from '../syntax/header.ts';
import { warnOfAbruptEnd, warnOfIncludedEnd } from '../syntax/locate-file.ts';
import type { Deck } from './deck.ts';
import type { ModelDraft } from './draft.ts';
import { CONDITION_KEYWORDS } from './keywords/conditions.ts';
import { KEYWORDS } from './keywords/registry.ts';
import { mergeMaterials } from './merge-materials.ts';
import { checkVisualSetting, isVisualSetting, looksLikeSetting } from './visual-settings.ts';

export function startDraft(meshFile: MeshFile, reporter: Reporter): ModelDraft {
  return {
    reporter,
    version: 0,
    materials: [],
    sections: [...meshFile.sections],
    conditions: [],
    amplitudes: [...meshFile.amplitudes],
    initialTemperatures: meshFile.initialTemperatures,
    referenceTemperature: EMPTY_MODEL.referenceTemperature,
    steps: [],
    solver: EMPTY_MODEL.solver,
    output: { ...EMPTY_MODEL.output },
  };
}

function readBlocks({ blocks }: Deck, draft: ModelDraft): void {
  let underVisual = false;
  for (const block of blocks) {
    const { header } = block;
    const keyword = lookUp(KEYWORDS, header.keyword);
    if (keyword) {
      if (header.keyword !== '') underVisual = header.keyword === 'VISUAL';
      if (keyword.parameters) header.warnOfOthers(keyword.parameters, draft.reporter);
      keyword.read(block, draft);
    } else if (isVisualSetting(block) || (underVisual && looksLikeSetting(block))) {
      checkVisualSetting(block, draft.reporter);
    } else throw header.unknownKeyword([...Object.keys(KEYWORDS).filter(Boolean), 'INCLUDE', 'END']);
  }
}

/** Looks for signs that the file was cut short, or that `!END` comes too soon. */
function checkEnding({ file, documents, blocks, end, afterEnd }: Deck, reporter: Reporter): void {
  const last = blocks.at(-1);
  if (!last) throw new UserError(t`the file has no keyword before its end`, end ?? { file });
  if (end) {
    if (end.file !== file) warnOfIncludedEnd(end, reporter);
    const lost = afterEnd.find(({ keyword }) => Object.hasOwn(CONDITION_KEYWORDS, keyword));
    if (lost) reporter.warn(t`!${lost.keyword} comes after !END, and has no effect`, lost.place);
    return;
  }
  const { keyword, place } = last.header;
  if (last.rows.length === 0 && Object.hasOwn(CONDITION_KEYWORDS, keyword))
    throw new UserError(t`the file ends before the rows of !${keyword}; it may have been cut short`, place);
  const lines = documents.get(file)?.lines ?? [];
  const lastLine = { file, line: lines.length };
  const hasSolver = blocks.some(({ header }) => header.keyword === 'SOLVER');
  if (!hasSolver)
    throw new UserError(t`the file ends with neither !SOLVER nor !END; it may have been cut short`, lastLine);
  if (!lines.at(-1)?.terminated) warnOfAbruptEnd(lastLine, reporter);
}

export function modelOfDraft(draft: ModelDraft, materials: Model['materials'], meshFile: MeshFile): Model {
  const { sections, conditions, amplitudes, initialTemperatures, referenceTemperature, solver, output } =
    draft;
  return {
    analysis: 'static',
    materials,
    sections,
    conditions,
    amplitudes,
    equations: meshFile.equations,
    initialTemperatures,
    referenceTemperature,
    steps: draft.steps.length > 0 ? draft.steps : EMPTY_MODEL.steps,
    solver,
    output,
  };
}

/** What a control file and its mesh file ask for. Stops at anything that Kumiki would not do as FrontISTR does. */
export function interpretDeck(deck: Deck, meshFile: MeshFile, reporter: Reporter): Model {
  const draft = startDraft(meshFile, reporter);
  readBlocks(deck, draft);
  checkEnding(deck, reporter);
  return modelOfDraft(draft, mergeMaterials(meshFile.materials, draft), meshFile);
}

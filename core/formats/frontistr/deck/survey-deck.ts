// What a deck says, as far as that can be told while it is incomplete or holds what Kumiki cannot solve.
import { sameName } from '../../../mesh/groups.ts';
import type { Material } from '../../../model/materials/material.ts';
import { PROPERTIES } from '../../../model/materials/registry.ts';
import type { Model } from '../../../model/model.ts';
import { resultOrFault, UserError } from '../../../support/errors.ts';
import { Reporter } from '../../../support/reporter.ts';
import type { MeshFile } from '../mesh/mesh-file.ts';
import { lookUp } from '../syntax/header.ts';
import type { Block } from './deck.ts';
import type { ModelDraft } from './draft.ts';
import { modelOfDraft, startDraft } from './interpret-deck.ts';
import { KEYWORDS } from './keywords/registry.ts';
import { propertyOfTable } from './merge-materials.ts';
import { isVisualSetting } from './visual-settings.ts';

export interface Survey {
  /** Unchecked, and without the blocks that could not be read: for showing and editing, never for solving. */
  readonly model: Model;
  readonly unread: ReadonlyMap<Block, UserError>;
  /** `!VERSION`. */
  readonly version: number;
  /** In a heat analysis, the items of the mesh file's tables mean other properties. */
  readonly hasThermalTables: boolean;
}

function materialsAsWritten(
  { materials: tables }: MeshFile,
  draft: ModelDraft,
  thermal: boolean,
): Material[] {
  const defined = [...tables, ...draft.materials];
  return defined.flatMap(({ name, place }, index) => {
    if (defined.findIndex((other) => sameName(other.name, name)) < index) return [];
    const overrides = draft.materials.filter((other) => sameName(other.name, name));
    const users = draft.sections.filter(({ material }) => sameName(material, name));
    const table = thermal ? undefined : tables.at(index);
    const properties = PROPERTIES.flatMap((description) => {
      const { kind } = description;
      const property =
        overrides.findLast((other) => other.properties[kind])?.properties[kind] ??
        resultOrFault(() => propertyOfTable(table, description, users, draft.reporter));
      return property && !(property instanceof UserError) ? [[kind, property] as const] : [];
    });
    return [{ name, properties: Object.fromEntries(properties), place }];
  });
}

export function surveyDeck(blocks: readonly Block[], meshFile: MeshFile): Survey {
  const draft = startDraft(meshFile, new Reporter());
  const unread = new Map<Block, UserError>();
  for (const block of blocks) {
    const keyword = lookUp(KEYWORDS, block.header.keyword);
    if (!keyword && isVisualSetting(block)) continue;
    const conditionCount = draft.conditions.length;
    const fault = keyword ? resultOrFault(() => keyword.read(block, draft)) : block.header.unknownKeyword([]);
    if (!(fault instanceof UserError)) continue;
    unread.set(block, fault);
    draft.conditions.length = conditionCount;
  }
  const hasThermalTables = blocks.some(
    ({ header }) =>
      header.keyword === 'SOLUTION' && header.parameters.some(({ value = '' }) => sameName(value, 'HEAT')),
  );
  const model = modelOfDraft(draft, materialsAsWritten(meshFile, draft, hasThermalTables), meshFile);
  return { model, unread, version: draft.version, hasThermalTables };
}

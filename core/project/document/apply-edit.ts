import { Reporter } from '../../support/reporter.ts';
import type { Edit, EditKind } from './edit.ts';
import { type EditHandlers, Editor } from './editor.ts';
import { ANALYSIS_EDITS } from './edits/analysis.ts';
import { CONDITION_EDITS } from './edits/conditions.ts';
import { FILE_EDITS } from './edits/files.ts';
import { MATERIAL_EDITS } from './edits/materials.ts';
import { MESH_EDITS } from './edits/mesh.ts';
import { OUTPUT_EDITS } from './edits/output.ts';
import { SECTION_EDITS } from './edits/sections.ts';
import type { DocumentState } from './state.ts';

const HANDLERS: EditHandlers<EditKind> = {
  ...CONDITION_EDITS,
  ...MATERIAL_EDITS,
  ...SECTION_EDITS,
  ...ANALYSIS_EDITS,
  ...OUTPUT_EDITS,
  ...MESH_EDITS,
  ...FILE_EDITS,
};

/** The state after an edit; the same state if nothing differs. An edit that cannot be made throws a `UserError`. */
export function applyEdit<Kind extends EditKind>(
  state: DocumentState,
  edit: Edit<Kind>,
  reporter = new Reporter(),
): DocumentState {
  const editor = new Editor(state, reporter);
  const handle: EditHandlers<EditKind>[Kind] = HANDLERS[edit.kind];
  const simpler = handle(editor, edit) ?? [];
  return applyEdits(editor.finish(), simpler, reporter);
}

/** Several edits as one step of undo. */
export function applyEdits(
  state: DocumentState,
  edits: readonly Edit[],
  reporter = new Reporter(),
): DocumentState {
  return edits.reduce((current, edit) => applyEdit(current, edit, reporter), state);
}

import { CONTROL_FILE } from '../../../formats/frontistr/control/read-control-file.ts';
import { locateFile } from '../../../formats/frontistr/syntax/locate-file.ts';
import { sameName } from '../../../mesh/groups.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { PROJECT_FILE, PROJECT_FORMAT, projectFileText } from '../../project-file.ts';
import { checkStored } from '../../versioned-json.ts';
import type { EditHandlers } from '../editor.ts';

export const FILE_EDITS: EditHandlers<'replaceText' | 'changeProject'> = {
  replaceText(editor, { text, file = editor.files.controlFile }) {
    const { state } = editor;
    const { name } = locateFile(file, state.path);
    const isKnown = name === state.files.controlFile || state.sources.has(name);
    const isBeside = /^[^./\\:][^/\\:]*$/.test(name);
    const hasOwnEdits =
      state.isMeshFile(name) || sameName(name, CONTROL_FILE) || sameName(name, PROJECT_FILE);
    if (hasOwnEdits || !(isKnown || isBeside))
      throw new UserError(t`the file ${file} cannot be edited as text`);
    editor.replaceText(name, text);
  },

  changeProject(editor, { changes }) {
    const merged = Object.entries<unknown>({ ...editor.project, ...changes });
    const kept = merged.filter(([key, value]) => value !== null || !Object.hasOwn(changes, key));
    const project = checkStored(PROJECT_FORMAT, Object.fromEntries(kept), PROJECT_FILE);
    if (projectFileText(project) !== projectFileText(editor.project)) editor.project = project;
  },
};

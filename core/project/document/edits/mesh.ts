// Groups, equations and the mesh as a whole. The state's mesh is changed along with the text, not read again.
import type { Block } from '../../../formats/frontistr/deck/deck.ts';
import { blocksOf } from '../../../formats/frontistr/edit/patch.ts';
import { isBulk } from '../../../formats/frontistr/edit/source-file.ts';
import {
  GROUP_KINDS,
  GROUP_SYNTAX,
  groupHeader,
  groupsOf,
  writeEquations,
  writeMembers,
  writeMeshBlocks,
} from '../../../formats/frontistr/write/mesh-blocks.ts';
import type { FileWriter } from '../../../formats/text/file-writer.ts';
import { elementType } from '../../../mesh/element-types.ts';
import { faceCount, type GroupKind } from '../../../mesh/mesh-builder.ts';
import { elementOfKey, faceOfKey, type Groups, type Mesh } from '../../../mesh/mesh.ts';
import type { Equations } from '../../../model/model.ts';
import { sortedUnique } from '../../../support/arrays.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { EditHandlers, Editor } from '../editor.ts';
import { refuseIfInProject, renamedInProject } from './project-references.ts';
import { definitionsOf, referencesTo } from './group-references.ts';

function isSameList(a: Int32Array, b?: Int32Array): boolean {
  return a.length === b?.length && a.every((value, k) => value === b[k]);
}

function existingName(editor: Editor, kind: GroupKind, name: string): string {
  const found = editor.findName(kind, name);
  if (found === undefined) throw new UserError(t`unknown group ${name}`);
  return found;
}

function checkedMembers(
  { nodeIds, elementTypes }: Mesh,
  kind: GroupKind,
  given: ArrayLike<number>,
): Int32Array {
  const members = sortedUnique(Int32Array.from(given));
  if (members.length === 0) throw new UserError(t`a group needs at least one member`);
  const exists = (member: number): boolean => {
    if (kind !== 'surface') return member < (kind === 'node' ? nodeIds : elementTypes).length;
    const code = elementTypes.at(elementOfKey(member));
    return code !== undefined && faceOfKey(member) < faceCount(elementType(code));
  };
  if (members[0] < 0 || !members.every(exists))
    throw new UserError(t`a member of the group is not in the mesh`);
  return members;
}

function setGroups(editor: Editor, kind: GroupKind, groups: Iterable<readonly [string, Int32Array]>): void {
  editor.mesh = { ...editor.mesh, [GROUP_SYNTAX[kind].property]: new Map(groups) };
}

function removeDefinitions({ state, patch }: Editor, kind: GroupKind, blocks: readonly Block[]): void {
  for (const block of blocks) {
    if (block.header.keyword.endsWith('GROUP')) patch.removeBlock(block, state.meshOutline);
    else patch.setParameters(block.header, { [GROUP_SYNTAX[kind].parameter]: undefined });
  }
}

/** Under the group's first plain list if it has one, and else at the end of the file. */
function writeGroup(editor: Editor, kind: GroupKind, name: string, members: Int32Array): void {
  const { state, patch } = editor;
  const blocks = definitionsOf(state, kind, name);
  const list = blocks.find(({ header }) => header.keyword.endsWith('GROUP') && !header.has('INPUT'));
  removeDefinitions(
    editor,
    kind,
    blocks.filter((block) => block !== list),
  );
  const rows = {
    write: (writer: FileWriter) => writeMembers(writer, state.mesh, kind, members),
    under: GROUP_SYNTAX[kind].keyword,
  };
  if (list) {
    patch.setParameters(list.header, { GENERATE: undefined });
    for (const { place } of list.rows) patch.remove(place);
    patch.insertAfter((list.rows.at(0) ?? list.header).place, rows);
  } else {
    patch.append(state.meshOutline, [groupHeader(kind, name)]);
    patch.append(state.meshOutline, rows);
  }
  setGroups(editor, kind, [...groupsOf(state.mesh, kind), [name, members]]);
}

/** Puts what `write` gives in the place of the first of the blocks. */
function replaceBlocks(
  { state, patch }: Editor,
  blocks: readonly Block[],
  write: (writer: FileWriter) => void,
): void {
  for (const block of blocks) patch.removeBlock(block, state.meshOutline);
  if (blocks.length > 0) patch.insertBefore(blocks[0].header.place, { write });
  else patch.append(state.meshOutline, { write });
}

function replaceEquations(editor: Editor, equations: Equations): void {
  const blocks = blocksOf(editor.state.meshOutline, 'EQUATION');
  replaceBlocks(editor, blocks, (writer) => writeEquations(writer, editor.mesh, equations));
}

/** A group that the folder knows keeps its name there, so that whatever names it still does. */
function namedAsInFolder(editor: Editor, kind: GroupKind, groups: Groups): Groups {
  const names = new Map<string, string>();
  const taken = new Set<string>();
  const assign = (name: string, written: string): void => {
    names.set(name, written);
    taken.add(written.toUpperCase());
  };
  const before = groupsOf(editor.state.mesh, kind);
  for (const name of groups.keys()) if (before.has(name)) assign(name, name);
  for (const name of groups.keys()) {
    const known = editor.findName(kind, name);
    if (!names.has(name) && known !== undefined && !taken.has(known.toUpperCase())) assign(name, known);
  }
  for (const name of before.keys())
    if (!taken.has(name.toUpperCase())) editor.noteOriginal(kind, name, undefined);
  // A new group must not come by the name of one that is gone, and so by its conditions.
  for (const name of before.keys()) taken.add(name.toUpperCase());
  for (const name of groups.keys()) if (!names.has(name)) assign(name, editor.makeLegal(kind, name, taken));
  return new Map([...groups].map(([name, members]) => [names.get(name) ?? name, members]));
}

export const MESH_EDITS: EditHandlers<
  'addGroup' | 'changeGroup' | 'renameGroup' | 'removeGroup' | 'replaceEquations' | 'replaceMesh'
> = {
  addGroup(editor, { group, name, members }) {
    writeGroup(editor, group, editor.claimName(group, name), checkedMembers(editor.mesh, group, members));
  },

  changeGroup(editor, { group, ...edit }) {
    const name = existingName(editor, group, edit.name);
    const members = checkedMembers(editor.mesh, group, edit.members);
    if (!isSameList(members, groupsOf(editor.mesh, group).get(name)))
      writeGroup(editor, group, name, members);
  },

  renameGroup(editor, { group, ...edit }) {
    const { state, patch } = editor;
    const name = existingName(editor, group, edit.name);
    const newName = editor.claimName(group, edit.newName, name);
    for (const { header } of definitionsOf(state, group, name))
      patch.setParameters(header, { [GROUP_SYNTAX[group].parameter]: newName });
    for (const { place, renamed } of referencesTo(state, group, name))
      patch.retype(place, (text) => renamed(text, newName));
    editor.project = renamedInProject(editor.project, group, name, newName);
    const groups = [...groupsOf(state.mesh, group)];
    setGroups(
      editor,
      group,
      groups.map(([other, members]) => [other === name ? newName : other, members]),
    );
  },

  removeGroup(editor, { group, ...edit }) {
    const { state } = editor;
    const name = existingName(editor, group, edit.name);
    refuseIfInProject(state.project, group, name);
    const use = referencesTo(state, group, name).at(0);
    if (use) throw new UserError(t`the group ${name} cannot be removed while this line uses it`, use.place);
    removeDefinitions(editor, group, definitionsOf(state, group, name));
    setGroups(
      editor,
      group,
      [...groupsOf(state.mesh, group)].filter(([other]) => other !== name),
    );
    editor.noteOriginal(group, name, undefined);
  },

  replaceEquations(editor, { equations }) {
    replaceEquations(editor, equations);
  },

  replaceMesh(editor, { mesh, equations }) {
    const { state, reporter } = editor;
    if (
      !equations &&
      state.written.equations.constants.length > 0 &&
      !isSameList(mesh.nodeIds, state.mesh.nodeIds)
    )
      throw new UserError(t`the equations belong to the old mesh, and must be replaced along with it`);
    if (mesh.elementIds.length === 0) throw new UserError(t`the mesh has no elements`);
    editor.mesh = mesh;
    for (const kind of GROUP_KINDS)
      setGroups(editor, kind, namedAsInFolder(editor, kind, groupsOf(mesh, kind)));
    const named = editor.mesh;
    const blocks = state.meshOutline.blocks.filter(({ header }) => isBulk(header.keyword));
    replaceBlocks(editor, blocks, (writer) => writeMeshBlocks(writer, named, reporter));
    // The writer leaves out empty groups.
    for (const kind of GROUP_KINDS)
      setGroups(
        editor,
        kind,
        [...groupsOf(named, kind)].filter(([, { length }]) => length > 0),
      );
    if (equations) replaceEquations(editor, equations);
  },
};

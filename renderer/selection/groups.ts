import type { GroupKind } from '../../core/mesh/mesh-builder.ts';
import type { Edit } from '../../core/project/document/edit.ts';
import { useDocument } from '../document/store.ts';
import { useFolder } from '../folder/store.ts';
import { useMesh } from '../mesh/store.ts';
import { useSelection } from './store.ts';

/** The stem, or the stem with the first number that no group has. */
export function freeGroupName(stem: string): string {
  const mesh = useMesh();
  let name = stem;
  for (let number = 2; mesh.kindOfGroup(name); number++) name = `${stem}_${number}`;
  return name;
}

/** Makes one step of undo, and gives the name that then is new among the groups of a kind. */
export async function editGroups(kind: GroupKind, edits: Edit[]): Promise<string | undefined> {
  const folder = useFolder();
  const names = async (): Promise<string[]> =>
    (await folder.loaded?.api.mesh.summary())?.groups[kind].map(({ name }) => name) ?? [];
  const before = await names();
  await useDocument().edit(...edits);
  // The files may not take the name as it was typed.
  return (await names()).find((name) => !before.includes(name));
}

/** Makes a group of each kind from what is picked, and gives the first one's name in the files. */
export async function makeGroups(name: string, kinds: readonly GroupKind[]): Promise<string | undefined> {
  const selection = useSelection();
  const edits: Edit[] = [];
  for (const group of kinds)
    edits.push({ kind: 'addGroup', group, name, members: await selection.membersAs(group) });
  const written = await editGroups(kinds[0], edits);
  selection.stop();
  return written;
}

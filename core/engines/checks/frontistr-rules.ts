// What Kumiki reads and the real fistr1 does not.
import { findUnportable } from '../../formats/frontistr/portability/find-unportable.ts';
import { isLegalName } from '../../formats/frontistr/write/names.ts';
import { ALL, sameName } from '../../mesh/groups.ts';
import { t } from '../../support/i18n.ts';
import type { Rule } from './finding.ts';

export const frontistrSyntax: Rule = {
  name: 'frontistr-syntax',
  needsSavedFiles: true,
  check({ path, folder }, { reporter }) {
    if (folder) findUnportable(path, folder.files, reporter);
  },
};

export const frontistrNames: Rule = {
  name: 'frontistr-names',
  check({ folder }, notes) {
    if (!folder) return;
    const { mesh, meshFile, files } = folder;
    const groups = [mesh.nodeGroups, mesh.elementGroups, mesh.surfaceGroups].flatMap((kind) => [
      ...kind.keys(),
    ]);
    for (const name of groups.filter((group) => !isLegalName(group) && !sameName(group, ALL)))
      notes.warn(t`fistr1 cannot take the name "${name}"`, { file: files.meshFile }, { kind: 'group', name });
    for (const { name, place } of [...meshFile.materials, ...meshFile.amplitudes])
      if (!isLegalName(name)) notes.warn(t`fistr1 cannot take the name "${name}"`, place);
  },
};

export const frontistrMaterials: Rule = {
  name: 'frontistr-materials',
  check({ folder, model }, notes) {
    for (const { name, place } of model?.materials ?? []) {
      if (!folder?.meshFile.materials.some((table) => sameName(table.name, name)))
        notes.warn(t`fistr1 needs material ${name} in the mesh file too`, place);
    }
  },
};

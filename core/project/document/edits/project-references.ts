// The groups that `kumiki.json` names: in ties and in total loads.
import { sameName } from '../../../mesh/groups.ts';
import type { GroupKind } from '../../../mesh/mesh-builder.ts';
import { SHARINGS, type TotalLoad } from '../../../model/conditions/sharing.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { ProjectData } from '../../project-file.ts';

function actsOn({ sharing, target }: TotalLoad, kind: GroupKind, name: string): boolean {
  return SHARINGS[sharing].target === kind && sameName(target, name);
}

function isTied({ ties = [] }: ProjectData, kind: GroupKind, name: string): boolean {
  return kind === 'surface' && ties.some(({ surfaces }) => surfaces.some((side) => sameName(side, name)));
}

export function refuseIfInProject(project: ProjectData, kind: GroupKind, name: string): void {
  if (isTied(project, kind, name))
    throw new UserError(t`the group ${name} cannot be removed while a tie uses it`);
  if (project.totalLoads?.some((load) => actsOn(load, kind, name)))
    throw new UserError(t`the group ${name} cannot be removed while a total load acts on it`);
}

/** The same project, if it does not name the group. */
export function renamedInProject(
  project: ProjectData,
  kind: GroupKind,
  name: string,
  newName: string,
): ProjectData {
  let renamed = project;
  if (isTied(project, kind, name)) {
    const side = (surface: string): string => (sameName(surface, name) ? newName : surface);
    const ties = project.ties?.map((tie) => ({
      ...tie,
      surfaces: [side(tie.surfaces[0]), side(tie.surfaces[1])] as const,
    }));
    renamed = { ...renamed, ties };
  }
  if (project.totalLoads?.some((load) => actsOn(load, kind, name))) {
    const totalLoads = project.totalLoads.map((load) =>
      actsOn(load, kind, name) ? { ...load, target: newName } : load,
    );
    renamed = { ...renamed, totalLoads };
  }
  return renamed;
}

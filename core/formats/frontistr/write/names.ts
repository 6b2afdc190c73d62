// The names that FrontISTR can read, and new ones for those that it cannot.
import { ALL, isId, sameName } from '../../../mesh/groups.ts';
import type { Groups, Mesh } from '../../../mesh/mesh.ts';
import { describeCondition } from '../../../model/conditions/registry.ts';
import type { Model } from '../../../model/model.ts';
import { t } from '../../../support/i18n.ts';
import type { Reporter } from '../../../support/reporter.ts';

export const NAME_KINDS = ['node', 'element', 'surface', 'material', 'amplitude'] as const;
export type NameKind = (typeof NAME_KINDS)[number];

/** For each kind, from the name in the files to the one that the user gave. */
export type OriginalNames = Readonly<Partial<Record<NameKind, Readonly<Record<string, string>>>>>;

const MAX_LENGTH = 63;
const RESERVED = /^(ALL$|HECMW)/i;

/** In capitals, the mesh reader takes these for its own words wherever they stand. */
const MESH_WORDS = new Set(
  `ABSOLUTE BEAM C COMPOSITE DEFINITION EGRP GENERATE INP INPUT INTERFACE ITEM MATERIAL MATITEM NAME NASTRAN NGRP
   NODE-ELEM NODE-SURF R RELATIVE SECOPT SECTION SGRP SHELL SOLID STEPTIME SUBITEM SURF-SURF SYSTEM TABLE TABULAR
   TEMPERATURE TIME TIMEVALUE TOTALTIME TYPE VALUE VALUETIME`.split(/\s+/),
);

export function isLegalName(name: string): boolean {
  const wellFormed = /^[A-Za-z_][\w-]*$/.test(name) && name.length <= MAX_LENGTH;
  return wellFormed && !RESERVED.test(name) && !MESH_WORDS.has(name);
}

/** A legal name as near to `name` as can be, which differs from each of `taken`, given in upper case. */
export function legalName(name: string, kind: NameKind, taken: ReadonlySet<string>): string {
  let stem = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w-]+/g, '_')
    .replace(/^_+|_+$/g, '');
  // To FrontISTR, another letter case is still the same name.
  if (MESH_WORDS.has(stem)) stem = stem.toLowerCase();
  if (!/^[A-Za-z]/.test(stem) || RESERVED.test(stem)) stem = stem === '' ? kind : `${kind}_${stem}`;
  for (let count = 1; ; count++) {
    const suffix = count === 1 ? '' : `_${count}`;
    const candidate = stem.slice(0, MAX_LENGTH - suffix.length) + suffix;
    if (!taken.has(candidate.toUpperCase())) return candidate;
  }
}

/** From each name to the one that is written. Names that are legal already have the first claim. */
function assignNames(names: readonly string[], kind: NameKind): Map<string, string> {
  const assigned = new Map<string, string>();
  const taken = new Set<string>();
  const assign = (name: string, legal: string): void => {
    assigned.set(name, legal);
    taken.add(legal.toUpperCase());
  };
  for (const name of names) if (isLegalName(name) && !taken.has(name.toUpperCase())) assign(name, name);
  for (const name of names) if (!assigned.has(name)) assign(name, legalName(name, kind, taken));
  return assigned;
}

export interface Renamed {
  readonly mesh: Mesh;
  readonly model: Model;
  readonly originalNames: OriginalNames;
}

/** The same mesh and model under names that FrontISTR reads. Each change is listed as a warning. */
export function withLegalNames(mesh: Mesh, model: Model, reporter: Reporter): Renamed {
  const namesOf = (items: readonly { readonly name: string }[]): string[] => items.map(({ name }) => name);
  const assigned: Record<NameKind, Map<string, string>> = {
    node: assignNames([...mesh.nodeGroups.keys()], 'node'),
    element: assignNames([...mesh.elementGroups.keys()], 'element'),
    surface: assignNames([...mesh.surfaceGroups.keys()], 'surface'),
    material: assignNames(namesOf(model.materials), 'material'),
    amplitude: assignNames(namesOf(model.amplitudes), 'amplitude'),
  };
  const rename = (kind: NameKind, name: string): string =>
    assigned[kind].get(name) ?? [...assigned[kind]].find(([other]) => sameName(other, name))?.[1] ?? name;
  const retarget = (kind: NameKind, target: string): string =>
    kind !== 'surface' && (isId(target) || sameName(target, ALL)) ? target : rename(kind, target);
  const regroup = (kind: NameKind, groups: Groups): Groups =>
    new Map([...groups].map(([name, members]) => [rename(kind, name), members]));

  const originalNames: Partial<Record<NameKind, Record<string, string>>> = {};
  for (const kind of NAME_KINDS) {
    for (const [name, legal] of assigned[kind]) {
      if (name === legal) continue;
      (originalNames[kind] ??= {})[legal] = name;
      reporter.warn(t`FrontISTR cannot take the name "${name}", so it is written as ${legal}`);
    }
  }
  return {
    originalNames,
    mesh: {
      ...mesh,
      nodeGroups: regroup('node', mesh.nodeGroups),
      elementGroups: regroup('element', mesh.elementGroups),
      surfaceGroups: regroup('surface', mesh.surfaceGroups),
    },
    model: {
      ...model,
      materials: model.materials.map((item) => ({ ...item, name: rename('material', item.name) })),
      amplitudes: model.amplitudes.map((item) => ({ ...item, name: rename('amplitude', item.name) })),
      sections: model.sections.map((section) => ({
        ...section,
        // A section cannot name one element, so digits there are a group's name.
        elementGroup: (isId(section.elementGroup) ? rename : retarget)('element', section.elementGroup),
        material: rename('material', section.material),
      })),
      conditions: model.conditions.map((condition) => ({
        ...condition,
        target: retarget(describeCondition(condition.kind).target, condition.target),
        amplitude: condition.amplitude && rename('amplitude', condition.amplitude),
      })),
      ties: model.ties?.map((tie) => ({
        ...tie,
        surfaces: [rename('surface', tie.surfaces[0]), rename('surface', tie.surfaces[1])],
      })),
      initialTemperatures: model.initialTemperatures.map((row) => ({
        ...row,
        target: retarget('node', row.target),
      })),
    },
  };
}

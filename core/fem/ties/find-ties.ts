import { facesOf, findGroup, sameName } from '../../mesh/groups.ts';
import { elementOfKey, type Mesh, shapeOf } from '../../mesh/mesh.ts';
import type { Tie } from '../../model/model.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { facetOf } from './facet.ts';
import { extentOf, sidesOf } from './slave-faces.ts';
import { touchingSurfaces } from './touching-surfaces.ts';

/** A tie that could be made, with the surface groups that it needs. */
export interface FoundTie {
  readonly tie: Tie;
  readonly faces: readonly [Int32Array, Int32Array];
  readonly area: number;
  readonly gap: number;
}

/** A tie for each pair of parts that touch and are not tied yet. Their groups get names that the mesh does not use. */
export function findTies(mesh: Mesh, existing: readonly Tie[] = [], tolerance?: number): FoundTie[] {
  const tied = existing.map(({ surfaces }) =>
    surfaces.map((name) => new Set(findGroup(mesh.surfaceGroups, name))),
  );
  const covers = (sides: readonly Set<number>[], faces: readonly Int32Array[]): boolean =>
    sides.every((side, k) => faces[k].some((key) => side.has(key)));
  let number = 0;
  const freeNames = (): [string, string] => {
    const names: [string, string] = [`TIE${++number}_A`, `TIE${number}_B`];
    return names.some((name) => findGroup(mesh.surfaceGroups, name)) ? freeNames() : names;
  };
  return touchingSurfaces(mesh, tolerance)
    .filter(({ faces }) => !tied.some((sides) => covers(sides, faces) || covers(sides, faces.toReversed())))
    .map(({ faces, area, gap }) => {
      const extent = extentOf(faces.flatMap((keys) => Array.from(keys, (key) => facetOf(mesh, key))));
      const relativeGap = gap > 1e-9 * extent ? Number((gap / extent).toPrecision(3)) : undefined;
      return { tie: { surfaces: freeNames(), relativeGap }, faces, area, gap };
    });
}

/** The tie of two groups that the user has chosen, which must lie against each other or within `gap`. */
export function tieOfGroups(mesh: Mesh, existing: readonly Tie[], surfaces: Tie['surfaces'], gap = 0): Tie {
  const [a, b] = surfaces;
  if (sameName(a, b)) throw new UserError(t`a tie needs two different surface groups`);
  if (existing.some((tie) => surfaces.every((name) => tie.surfaces.some((side) => sameName(side, name)))))
    throw new UserError(t`${a} and ${b} are tied already`);
  const keys = surfaces.flatMap((name) => [...facesOf(mesh, name)]);
  if (keys.some((key) => shapeOf(mesh, elementOfKey(key)).dimension < 3))
    throw new UserError(t`only the faces of solids can be tied`);
  const extent = extentOf(keys.map((key) => facetOf(mesh, key)));
  const tie = { surfaces, relativeGap: gap > 0 ? Number((gap / extent).toPrecision(3)) : undefined };
  // Throws where they do not face each other.
  sidesOf(mesh, tie);
  return tie;
}

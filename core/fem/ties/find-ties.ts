import { findGroup } from '../../mesh/groups.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import type { Tie } from '../../model/model.ts';
import { facetOf } from './facet.ts';
import { extentOf } from './slave-faces.ts';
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

import { boxAround, diagonal } from '../../geometry/box-tree.ts';
import { facesOf } from '../../mesh/groups.ts';
import { elementOfKey, type Mesh } from '../../mesh/mesh.ts';
import type { Tie } from '../../model/model.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { constantOf } from '../materials/registry.ts';
import type { Structure } from '../structure.ts';
import { type Facet, facetOf } from './facet.ts';
import { type Overlap, OverlapFinder } from './overlap.ts';

/** A facet that follows the ones that cover it. */
export interface SlaveFace {
  readonly facet: Facet;
  readonly overlaps: readonly Overlap[];
}

/** Within a tie's own surfaces, faces pair up to this share of their size apart, beyond the tie's known gap. */
const REACH = 0.3;
/** A side whose faces are covered to this share has no face that sticks out. */
const COVERED = 0.97;
/** From this ratio of stiffness on, the softer side is the better slave for multigrid. */
const MUCH_SOFTER = 5;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

export function coveredArea({ overlaps }: SlaveFace): number {
  return sum(overlaps.map(({ area }) => area));
}

/** The diagonal of the box around some facets: the length to which a tie's gap is relative. */
export function extentOf(facets: readonly Facet[]): number {
  return diagonal(boxAround(facets.flatMap(({ points }) => points)));
}

function stiffnessOf({ materials, sectionOfElement }: Structure, faces: readonly SlaveFace[]): number {
  const modulus = ({ facet }: SlaveFace): number =>
    constantOf(materials[sectionOfElement[elementOfKey(facet.key)]], 'elastic', 'youngsModulus') ?? 0;
  return sum(faces.map(modulus)) / faces.length;
}

/** The side that is wholly covered, since a face that sticks out would be tied all over; else the softer, else the finer. */
function chooseSlave(
  structure: Structure,
  sides: readonly SlaveFace[][],
  coverByAllTies: ReadonlyMap<number, number>,
): SlaveFace[] {
  const [coverA, coverB] = sides.map((faces) => {
    const covered = sum(faces.map(({ facet }) => coverByAllTies.get(facet.key) ?? 0));
    return Math.min(COVERED, covered / sum(faces.map(({ facet }) => facet.area)));
  });
  if (coverA !== coverB) return sides[coverA > coverB ? 0 : 1];
  const [stiffA, stiffB] = sides.map((faces) => stiffnessOf(structure, faces));
  if (Math.max(stiffA / stiffB, stiffB / stiffA) >= MUCH_SOFTER) return sides[stiffA < stiffB ? 0 : 1];
  const [nodesA, nodesB] = sides.map((faces) => new Set(faces.flatMap(({ facet }) => facet.nodes)).size);
  return sides[nodesA >= nodesB ? 0 : 1];
}

/** Each of a tie's surfaces as it would be as the slave. */
export function sidesOf(mesh: Mesh, { surfaces, relativeGap = 0, place }: Tie): SlaveFace[][] {
  const facets = surfaces.map((name) => Array.from(facesOf(mesh, name, place), (key) => facetOf(mesh, key)));
  const gap = relativeGap * extentOf(facets.flat());
  const sides = facets.map((own, side) => {
    const finder = new OverlapFinder(facets[1 - side], ({ size }) => REACH * size + 1.5 * gap);
    return own
      .map((facet) => ({ facet, overlaps: finder.overlapsOf(facet) }))
      .filter(({ overlaps }) => overlaps.length > 0);
  });
  if (sides.some((faces) => faces.length === 0)) {
    throw new UserError(
      t`the tied surfaces ${surfaces[0]} and ${surfaces[1]} do not lie against each other`,
      place,
    );
  }
  return sides;
}

/** A face that lies across two masters becomes one face with the overlaps of both. */
function merged(faces: readonly SlaveFace[]): SlaveFace[] {
  return Array.from(Map.groupBy(faces, ({ facet }) => facet.key).values(), (parts) => {
    const overlaps = new Map(
      parts.flatMap((part) => part.overlaps).map((overlap) => [overlap.other.key, overlap]),
    );
    return { facet: parts[0].facet, overlaps: [...overlaps.values()] };
  });
}

export function slaveFaces(structure: Structure, ties: readonly Tie[]): SlaveFace[] {
  const sides = ties.map((tie) => sidesOf(structure.mesh, tie));
  const cover = new Map(merged(sides.flat(2)).map((face) => [face.facet.key, coveredArea(face)]));
  return merged(sides.flatMap((pair) => chooseSlave(structure, pair, cover)));
}

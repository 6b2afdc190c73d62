import { inverse } from '../../linalg/dense/inverse.ts';
import { add, cross, dot, subtract, type Vec3, vec3At } from '../../geometry/vec3.ts';
import type { MeshGeometry } from '../../mesh/mesh.ts';
import type { Equation } from '../../model/equations.ts';
import type { Tie } from '../../model/model.ts';
import type { Structure } from '../structure.ts';
import { addTo, type Combination, mortarRows } from './dual-mortar.ts';
import { type Facet, facetsByNode, mean, pointOf } from './facet.ts';
import { coveredArea, slaveFaces } from './slave-faces.ts';

/** Slave faces whose normals are more than 50° apart meet at an edge, across which the traction jumps. */
const SMOOTH = Math.cos(0.87);
/** A face that is covered by less than this share of itself is left free: its projection would be ill-conditioned. */
const LEAST_COVER = 0.02;
/** A coefficient or a gap below this share of its equation's scale is rounding. */
const NEGLIGIBLE = 1e-11;

interface MortarFace {
  readonly facet: Facet;
  readonly rows: readonly Combination[];
}

/**
 * Sums the faces' rows node by node. A node that cannot follow hands its rows to its neighbours, so that the
 * tractions that the tie can carry still include a constant one: that is what passes the patch test.
 */
function assembleRows(
  faces: readonly MortarFace[],
  around: Map<number, MortarFace[]>,
  canFollow: (node: number) => boolean,
): Map<number, Combination> {
  const rows = new Map<number, Combination>();
  for (const { facet, rows: own } of faces) {
    const beside = (): number[] =>
      facet.nodes
        .flatMap((node) => around.get(node) ?? [])
        .filter((other) => dot(other.facet.normal, facet.normal) > SMOOTH)
        .flatMap((other) => other.facet.nodes.filter(canFollow));
    const heirs = facet.nodes.some(canFollow) ? facet.nodes.filter(canFollow) : [...new Set(beside())];
    facet.nodes.forEach((node, local) => {
      const takers = canFollow(node) || heirs.length === 0 ? [node] : heirs;
      for (const taker of takers) {
        if (!rows.has(taker)) rows.set(taker, new Map([[taker, 0]]));
        addTo(rows.get(taker) as Combination, own[local], 1 / takers.length);
      }
    });
  }
  return rows;
}

/**
 * Where the two surfaces stand apart, a rotation moves them differently, by ω × gap. These terms take that out, with
 * ω fitted to the given nodes by least squares, so that a rigid motion stresses no tie.
 */
function rotationTerms(
  mesh: MeshGeometry,
  row: Combination,
  axis: number,
  nodes: readonly number[],
): Equation['terms'] {
  const centre = mean(nodes.map((node) => pointOf(mesh, node)));
  const arms = nodes.map((node) => subtract(pointOf(mesh, node), centre));
  const gap = [...row].reduce<Vec3>(
    (sum, [node, value]) => add(sum, subtract(pointOf(mesh, node), centre), value),
    [0, 0, 0],
  );
  const spread = arms.reduce((sum, arm) => sum + dot(arm, arm), 0);
  const lever = cross(gap, vec3At([0, 1, 2].map((i) => Number(i === axis))));
  if (dot(lever, lever) <= NEGLIGIBLE ** 2 * spread) return [];
  const inertia = [0, 1, 2].flatMap((i) =>
    [0, 1, 2].map((j) => (i === j ? spread : 0) - arms.reduce((sum, arm) => sum + arm[i] * arm[j], 0)),
  );
  const compliance = inverse(inertia, 3);
  const turning = vec3At([0, 1, 2].map((i) => dot(vec3At(compliance, 3 * i), lever)));
  return nodes.flatMap((node, k) =>
    cross(arms[k], turning).map((coefficient, i) => ({ node, dof: i + 1, coefficient })),
  );
}

/** Dual mortar equations for the ties, each with its slave first. `held` marks the prescribed degrees of freedom. */
export function tieEquations(structure: Structure, ties: readonly Tie[], held: Uint8Array): Equation[] {
  const slaves = slaveFaces(structure, ties);
  const isCovered = slaves.map((face) => coveredArea(face) >= LEAST_COVER * face.facet.area);
  const tied = isCovered.includes(true) ? slaves.filter((_, k) => isCovered[k]) : slaves;
  const faces = tied.flatMap(({ facet, overlaps }) => {
    const rows = mortarRows(facet, overlaps);
    return rows ? [{ facet, rows, masters: overlaps[0].other.nodes }] : [];
  });
  const around = facetsByNode(faces);
  // Where interfaces meet, a node would follow two masters, or follow its own follower.
  const atJunction = new Set(tied.flatMap(({ overlaps }) => overlaps.flatMap(({ other }) => other.nodes)));
  const masterNodes = new Set(atJunction);
  for (const [node, [first, ...others]] of around) {
    if (others.some(({ facet }) => dot(facet.normal, first.facet.normal) < SMOOTH)) atJunction.add(node);
  }

  return [0, 1, 2].flatMap((axis) =>
    Array.from(
      assembleRows(faces, around, (node) => !atJunction.has(node) && !held[3 * node + axis]),
      ([slave, sums]): Equation => {
        const scale = Math.max(...Array.from(sums.values(), Math.abs));
        const row = new Map(
          [...sums]
            .map(([node, sum]) => [node, sum / scale] as const)
            .filter(([, value]) => Math.abs(value) > NEGLIGIBLE),
        );
        const beneath = [...sums.keys()].filter((node) => masterNodes.has(node) && !around.has(node));
        const fitted = [...new Set([...beneath, ...(around.get(slave)?.[0].masters ?? [])])];
        const terms = Array.from(row, ([node, coefficient]) => ({ node, dof: axis + 1, coefficient }));
        return {
          terms: [...terms, ...rotationTerms(structure.mesh, row, axis, fitted)],
          constant: 0,
          place: ties[0].place,
        };
      },
    ),
  );
}

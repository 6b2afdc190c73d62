import { diagonalise } from '../../linalg/dense/symmetric-eigen.ts';
import { type MeshGeometry, nodeCount } from '../../mesh/mesh.ts';
import type { Equations } from '../../model/model.ts';
import { groupByKey, listAt, sortedUnique } from '../../support/arrays.ts';
import { DisjointSets } from '../../support/disjoint-sets.ts';
import { type RigidBodies, RigidFrame } from './rigid-bodies.ts';

/** A motion of rigid bodies that strains nothing and breaks no constraint. */
export interface FreeMotion {
  /** The body that shows it best, and how that one moves. */
  readonly body: number;
  readonly kind: 'translation' | 'rotation';
  readonly direction: readonly number[];
  /** At the degrees of freedom of its mechanism. */
  readonly displacement: Float64Array;
}

/** Bodies that are linked to each other, with the motions that they are free to make. */
export interface Mechanism {
  readonly dofs: Int32Array;
  readonly motions: readonly FreeMotion[];
}

/** A term of a constraint: a degree of freedom, as one body moves it. */
interface Term {
  readonly body: number;
  readonly dof: number;
  readonly coefficient: number;
}

/** An eigenvalue below this share of the largest is zero: supports in a line to a millionth count as a hinge. */
const RANK_TOLERANCE = 1e-12;
/** More linked bodies than this are taken as one, and a hinge among them is left for the solver to find. */
const MAX_BODIES = 40;

/** The constraints on some bodies' motions, gathered as the matrix CᵀC. */
class Restraint {
  readonly #gram: Float64Array;
  readonly #row: Float64Array;

  constructor(frames: number) {
    this.#row = new Float64Array(6 * frames);
    this.#gram = new Float64Array(this.#row.length ** 2);
  }

  addTerm(frame: RigidFrame, slot: number, dof: number, coefficient: number): void {
    frame.addMotions(dof, coefficient, this.#row, 6 * slot);
  }

  endConstraint(): void {
    const row = this.#row;
    for (let i = 0; i < row.length; i++) {
      for (let j = 0; row[i] !== 0 && j < row.length; j++) this.#gram[i * row.length + j] += row[i] * row[j];
    }
    row.fill(0);
  }

  nullSpace(): Float64Array[] {
    const size = this.#row.length;
    const [matrix, vectors] = [this.#gram.slice(), new Float64Array(size * size)];
    diagonalise(matrix, size, vectors);
    const eigenvalues = Array.from({ length: size }, (_, k) => matrix[k * size + k]);
    const zero = RANK_TOLERANCE * Math.max(1, ...eigenvalues);
    return eigenvalues.flatMap((value, k) =>
      value <= zero ? [vectors.slice(k * size, (k + 1) * size)] : [],
    );
  }
}

/** Reduces a basis to echelon form, rotations first, so that each vector is as plain a motion as it can be. */
function simplify(basis: Float64Array[]): { vector: Float64Array; pivot: number }[] {
  const columns = [...(basis[0]?.keys() ?? [])].sort((a, b) => Number(b % 6 >= 3) - Number(a % 6 >= 3));
  const waiting = [...basis];
  return columns.flatMap((pivot) => {
    const [vector] = waiting.sort((a, b) => Math.abs(b[pivot]) - Math.abs(a[pivot]));
    if (!vector || Math.abs(vector[pivot]) < 1e-4) return [];
    waiting.shift();
    for (const other of basis.filter((candidate) => candidate !== vector)) {
      const factor = other[pivot] / vector[pivot];
      vector.forEach((value, k) => (other[k] -= factor * value));
    }
    return [{ vector, pivot }];
  });
}

/** Finds free motions from geometry alone, so the answer does not hang on the rounding of a factorisation. */
class MechanismFinder {
  readonly #mesh: MeshGeometry;
  readonly #bodies: RigidBodies;
  readonly #held: Uint8Array;
  readonly #frames: RigidFrame[];
  /** One of the bodies at each node, or -1. */
  readonly #bodyOfNode: Int32Array;
  /** Constraints other than supports: nodes that bodies share, and equations. */
  readonly #links: Term[][] = [];

  constructor(mesh: MeshGeometry, bodies: RigidBodies, held: Uint8Array, equations: Equations) {
    this.#mesh = mesh;
    this.#bodies = bodies;
    this.#held = held;
    this.#frames = Array.from(
      { length: bodies.count },
      (_, body) => new RigidFrame(mesh.coordinates, listAt(bodies.nodes, body)),
    );
    this.#bodyOfNode = new Int32Array(nodeCount(mesh)).fill(-1);
    for (let body = 0; body < bodies.count; body++) {
      for (const node of listAt(bodies.nodes, body)) this.#claim(node, body);
    }
    equations.constants.forEach((_, equation) => this.#addEquation(equations, equation));
  }

  find(): Mechanism[] {
    const grounded = this.#groundedBodies();
    const links = this.#links
      .map((terms) => terms.filter(({ body }) => !grounded[body]))
      .filter((terms) => terms.length > 0);
    const sets = new DisjointSets(this.#bodies.count);
    for (const terms of links) for (const { body } of terms) sets.join(terms[0].body, body);
    const { labels, count } = sets.label();
    const clusters = groupByKey(labels, count);
    const linksOf = Map.groupBy(links, (terms) => labels[terms[0].body]);
    return Array.from({ length: count }, (_, cluster) => listAt(clusters, cluster))
      .filter((members) => !grounded[members[0]])
      .map((members) => this.#mechanismOf(members, linksOf.get(labels[members[0]]) ?? []))
      .filter(({ motions }) => motions.length > 0);
  }

  #claim(node: number, body: number): void {
    const other = this.#bodyOfNode[node];
    this.#bodyOfNode[node] = body;
    for (let dof = 3 * node; other >= 0 && dof < 3 * node + 3; dof++) {
      this.#links.push([
        { body, dof, coefficient: 1 },
        { body: other, dof, coefficient: -1 },
      ]);
    }
  }

  #addEquation({ offsets, nodes, dofs, coefficients }: Equations, equation: number): void {
    const own = coefficients.subarray(offsets[equation], offsets[equation + 1]);
    const largest = own.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const terms = Array.from(own, (value, k) => {
      const node = nodes[offsets[equation] + k];
      return {
        body: this.#bodyOfNode[node],
        dof: 3 * node + dofs[offsets[equation] + k] - 1,
        coefficient: value / largest,
      };
    });
    this.#links.push(terms.filter(({ body, coefficient }) => body >= 0 && Math.abs(coefficient) > 0));
  }

  #addSupports(restraint: Restraint, body: number, frame: RigidFrame, slot: number): void {
    for (const node of listAt(this.#bodies.nodes, body)) {
      for (let dof = 3 * node; dof < 3 * node + 3; dof++) {
        if (!this.#held[dof]) continue;
        restraint.addTerm(frame, slot, dof, 1);
        restraint.endConstraint();
      }
    }
  }

  /** A body is grounded if its supports, and its links to grounded bodies, leave it no motion. */
  #groundedBodies(): Uint8Array {
    const grounded = new Uint8Array(this.#bodies.count);
    const restraints = this.#frames.map(() => new Restraint(1));
    restraints.forEach((restraint, body) => this.#addSupports(restraint, body, this.#frames[body], 0));
    let links = this.#links;
    for (const changed = new Set(restraints.keys()); changed.size > 0;) {
      for (const body of changed) grounded[body] = restraints[body].nullSpace().length === 0 ? 1 : 0;
      changed.clear();
      links = links.filter((terms) => {
        const loose = terms.filter(({ body }) => !grounded[body]);
        if (loose.some(({ body }) => body !== loose[0].body)) return true;
        if (loose.length === 0) return false;
        const { body } = loose[0];
        for (const { dof, coefficient } of loose)
          restraints[body].addTerm(this.#frames[body], 0, dof, coefficient);
        restraints[body].endConstraint();
        changed.add(body);
        return false;
      });
    }
    return grounded;
  }

  #mechanismOf(members: Int32Array, links: readonly Term[][]): Mechanism {
    const nodes = sortedUnique(
      Int32Array.from([...members].flatMap((body) => [...listAt(this.#bodies.nodes, body)])),
    );
    const asOne = members.length > MAX_BODIES;
    const frames = asOne
      ? [new RigidFrame(this.#mesh.coordinates, nodes)]
      : Array.from(members, (body) => this.#frames[body]);
    const slotOf = (body: number): number => (asOne ? 0 : members.indexOf(body));
    const restraint = new Restraint(frames.length);
    for (const body of members) this.#addSupports(restraint, body, frames[slotOf(body)], slotOf(body));
    for (const terms of links) {
      for (const { body, dof, coefficient } of terms)
        restraint.addTerm(frames[slotOf(body)], slotOf(body), dof, coefficient);
      restraint.endConstraint();
    }

    const dofs = new Int32Array(3 * nodes.length).map((_, k) => 3 * nodes[Math.floor(k / 3)] + (k % 3));
    const row = new Float64Array(6);
    const motions = simplify(restraint.nullSpace()).map(({ vector, pivot }): FreeMotion => {
      const displacement = Float64Array.from(dofs, (dof) => {
        const body = this.#bodyOfNode[Math.floor(dof / 3)];
        // A node that a grounded body shares does not move.
        if (slotOf(body) < 0 || this.#held[dof]) return 0;
        frames[slotOf(body)].addMotions(dof, 1, row.fill(0), 0);
        return row.reduce((sum, value, k) => sum + value * vector[6 * slotOf(body) + k], 0);
      });
      const first = pivot - (pivot % 3);
      const kind = pivot % 6 < 3 ? 'translation' : 'rotation';
      const direction = Array.from(vector.subarray(first, first + 3), (value) => value / vector[pivot]);
      return { body: members[Math.floor(pivot / 6)], kind, direction, displacement };
    });
    return { dofs, motions };
  }
}

export function findMechanisms(
  mesh: MeshGeometry,
  bodies: RigidBodies,
  held: Uint8Array,
  equations: Equations,
): Mechanism[] {
  return new MechanismFinder(mesh, bodies, held, equations).find();
}

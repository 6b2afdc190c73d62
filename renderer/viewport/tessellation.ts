// Draws quadratic faces by their own shape functions. Each face has its own points, so that sharp edges stay sharp.
import { length } from '../../core/geometry/vec3.ts';
import type { Surface } from '../../core/host/api/surface.ts';
import { QUAD4, QUAD8, QUAD9, TRI3, TRI6 } from '../../core/mesh/shapes/shapes.ts';
import { GrowableArray, type Lists } from '../../core/support/arrays.ts';
import { type FaceLattice, faceLattice } from './face-lattice.ts';

/** What goes to the graphics card for a surface. The surface's own points come first, so its lines hold. */
export interface Tessellation {
  readonly triangles: Int32Array;
  readonly edges: Int32Array;
  /** From positions of the surface's points. */
  positions(points: Float64Array): Float64Array;
  /** Absent where the faces are drawn flat. */
  normals(points: Float64Array): Float32Array | undefined;
  /** From values at the surface's points. They stay within those of each face's nodes. */
  atPoints(values: Float32Array): Float32Array;
  /** From values at the surface's lines and triangles. */
  atCells(values: Float32Array): Float32Array;
}

/** Into how many pieces a quadratic edge is cut: fewer as the faces grow too small to show it. 0 is through the nodes. */
export function divisionsFor({ facePoints }: Surface): number {
  const faceCount = (facePoints?.offsets.length ?? Infinity) - 1;
  if (faceCount <= 8000) return 4;
  return faceCount <= 60_000 ? 2 : 0;
}

class CurvedFaces implements Tessellation {
  readonly triangles: Int32Array;
  readonly edges: Int32Array;
  readonly #faces: Lists;
  /** By the number of nodes. */
  readonly #lattices: FaceLattice[] = [];
  /** The first drawn point of each face, and then their count. */
  readonly #starts: Int32Array;
  /** The surface's cell that each drawn cell shows. */
  readonly #cells: Int32Array;

  constructor({ pointNodes, lineElements, triangleFaces }: Surface, faces: Lists, divisions: number) {
    for (const shape of [TRI3, QUAD4, TRI6, QUAD8, QUAD9])
      this.#lattices[shape.nodeCount] = faceLattice(shape, shape === shape.linear ? 1 : divisions);
    this.#faces = faces;
    this.#starts = new Int32Array(faces.offsets.length).fill(pointNodes.length, 0, 1);
    const [triangles, edges, cells] = [0, 1, 2].map(() => new GrowableArray(Int32Array));
    for (let line = 0; line < lineElements.length; line++) cells.push(line);
    for (let face = 0, first = 0; face + 1 < faces.offsets.length; face++) {
      const lattice = this.#latticeOf(face);
      const start = this.#starts[face];
      this.#starts[face + 1] = start + lattice.pointCount;
      for (const point of lattice.triangles) triangles.push(start + point);
      for (const point of lattice.edges) edges.push(start + point);
      for (let k = 0; k < lattice.triangles.length; k += 3) cells.push(lineElements.length + first);
      for (const key = triangleFaces[first]; triangleFaces[first] === key;) first++;
    }
    this.triangles = triangles.toArray();
    this.edges = edges.toArray();
    this.#cells = cells.toArray();
  }

  positions(points: Float64Array): Float64Array {
    const drawn = new Float64Array(3 * this.#pointCount);
    drawn.set(points);
    const { items } = this.#faces;
    this.#eachPoint((point, { values, nodeCount }, site, first) => {
      for (let a = 0; a < nodeCount; a++) {
        for (let axis = 0; axis < 3; axis++)
          drawn[3 * point + axis] += values[site][a] * points[3 * items[first + a] + axis];
      }
    });
    return drawn;
  }

  normals(points: Float64Array): Float32Array {
    // A beam's points have no normal, but need one that can be scaled.
    const normals = new Float32Array(3 * this.#pointCount).fill(Math.sqrt(1 / 3));
    const { items } = this.#faces;
    const tangents = new Float64Array(6);
    this.#eachPoint((point, { derivatives, nodeCount }, site, first) => {
      tangents.fill(0);
      for (let a = 0; a < nodeCount; a++) {
        for (let axis = 0; axis < 3; axis++) {
          tangents[axis] += derivatives[site][3 * a] * points[3 * items[first + a] + axis];
          tangents[3 + axis] += derivatives[site][3 * a + 1] * points[3 * items[first + a] + axis];
        }
      }
      const x = tangents[1] * tangents[5] - tangents[2] * tangents[4];
      const y = tangents[2] * tangents[3] - tangents[0] * tangents[5];
      const z = tangents[0] * tangents[4] - tangents[1] * tangents[3];
      const size = length(x, y, z);
      if (size === 0) return;
      normals[3 * point] = x / size;
      normals[3 * point + 1] = y / size;
      normals[3 * point + 2] = z / size;
    });
    return normals;
  }

  atPoints(nodal: Float32Array): Float32Array {
    const drawn = new Float32Array(this.#pointCount);
    drawn.set(nodal);
    const { items } = this.#faces;
    this.#eachPoint((point, { values, nodeCount }, site, first) => {
      let sum = 0;
      let least = Infinity;
      let most = -Infinity;
      for (let a = 0; a < nodeCount; a++) {
        const value = nodal[items[first + a]];
        sum += values[site][a] * value;
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
      drawn[point] = Math.min(Math.max(sum, least), most);
    });
    return drawn;
  }

  atCells(values: Float32Array): Float32Array {
    const drawn = new Float32Array(this.#cells.length);
    for (let cell = 0; cell < drawn.length; cell++) drawn[cell] = values[this.#cells[cell]];
    return drawn;
  }

  get #pointCount(): number {
    return this.#starts[this.#starts.length - 1];
  }

  #latticeOf(face: number): FaceLattice {
    return this.#lattices[this.#faces.offsets[face + 1] - this.#faces.offsets[face]];
  }

  /** `first` is where the face's nodes begin in its list. */
  #eachPoint(visit: (point: number, lattice: FaceLattice, site: number, first: number) => void): void {
    for (let face = 0; face + 1 < this.#starts.length; face++) {
      const lattice = this.#latticeOf(face);
      for (let site = 0; site < lattice.pointCount; site++)
        visit(this.#starts[face] + site, lattice, site, this.#faces.offsets[face]);
    }
  }
}

export function tessellate(surface: Surface, divisions = divisionsFor(surface)): Tessellation {
  if (surface.facePoints && divisions > 0) return new CurvedFaces(surface, surface.facePoints, divisions);
  const same = <Values>(values: Values): Values => values;
  const { triangles, edges } = surface;
  return { triangles, edges, positions: same, normals: () => undefined, atPoints: same, atCells: same };
}

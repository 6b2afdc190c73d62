// What is drawn of a result besides the surface: cuts, iso-surfaces, arrows and the outline.
import { z } from 'zod';
import { usedNodes } from '../../../analysis/output/used-nodes.ts';
import { dot, type Vec3, vec3At } from '../../../geometry/vec3.ts';
import { elementCount, type Mesh, nodeCount } from '../../../mesh/mesh.ts';
import { levelSet } from '../../../mesh/sampling/level-set.ts';
import { locateCentre } from '../../../mesh/sampling/locate.ts';
import { outlineOf } from '../../../mesh/sampling/outline.ts';
import { sequence } from '../../../support/arrays.ts';
import { seededRandom } from '../../../support/random.ts';
import { magnitude } from '../components.ts';
import { folderProcedure, type OpenFolder } from '../open-folder.ts';
import { atIncrement, fieldOf, movesOf, type Quantity, quantity, scalarsOf, vectorsOf } from './frames.ts';
import { position, spotAt } from './probe.ts';

/** Separate lines or triangles: each point serves one of them. */
export interface Figure {
  readonly points: Float64Array;
  /** The displacement of each point. */
  readonly moves: Float64Array;
  readonly values?: Float64Array;
}

const outlines = new WeakMap<Mesh, Int32Array>();

function rowsOf(vectors: Float64Array, rows: Int32Array): Float64Array {
  return new Float64Array(3 * rows.length).map((_, k) => vectors[3 * rows[Math.floor(k / 3)] + (k % 3)]);
}

/** Where `heights` take each level, with the quantity's values. */
function levelFigure(
  folder: OpenFolder,
  request: Quantity,
  heights: Float64Array,
  levels: readonly number[],
): Required<Figure> {
  const mesh = folder.resultMesh;
  const field = fieldOf(folder, request);
  const scalars = scalarsOf(field, request.component);
  const fields = [
    { values: mesh.coordinates, width: 3 },
    { values: movesOf(folder, request.increment), width: 3 },
    ...(field.location === 'node' ? [{ values: scalars, width: 1 }] : []),
  ];
  const parts = levels.map((level) => {
    const { elements, carried } = levelSet(mesh, heights, level, fields);
    if (field.location === 'node') return carried;
    return [
      ...carried,
      new Float64Array(3 * elements.length).map((_, k) => scalars[elements[Math.floor(k / 3)]]),
    ];
  });
  const [points, moves, values] = [0, 1, 2].map((kind) => {
    const joined = new Float64Array(parts.reduce((length, part) => length + part[kind].length, 0));
    parts.reduce((at, part) => (joined.set(part[kind], at), at + part[kind].length), 0);
    return joined;
  });
  return { points, moves, values };
}

function heightsAlong(mesh: Mesh, normal: Vec3): Float64Array {
  return new Float64Array(nodeCount(mesh)).map((_, node) => dot(normal, vec3At(mesh.coordinates, 3 * node)));
}

export const figureProcedures = {
  outline: folderProcedure(atIncrement, ({ increment }, { folder }): Figure => {
    const mesh = folder.resultMesh;
    const nodes = outlines.get(mesh) ?? outlineOf(mesh);
    outlines.set(mesh, nodes);
    return { points: rowsOf(mesh.coordinates, nodes), moves: rowsOf(movesOf(folder, increment), nodes) };
  }),

  /** The plane of the undeformed model on which `normal · x` is `offset`. */
  cut: folderProcedure(quantity.extend({ normal: position, offset: z.number() }), (request, { folder }) => {
    const heights = heightsAlong(folder.resultMesh, request.normal);
    const cut = levelFigure(folder, request, heights, [request.offset]);
    if (cut.points.length > 0) return cut;
    // A face that lies in the plane is found only from the side that has the solid.
    return levelFigure(
      folder,
      request,
      heights.map((height) => -height),
      [-request.offset],
    );
  }),

  /** Nothing for a field of elements, which jumps from one to the next. */
  isoSurfaces: folderProcedure(
    quantity.extend({ levels: z.array(z.number()).max(32) }),
    (request, { folder }) => {
      const field = fieldOf(folder, request);
      if (field.location !== 'node') return undefined;
      return levelFigure(folder, request, scalarsOf(field, request.component), request.levels);
    },
  ),

  /** About `count` of a vector field's arrows that are not zero, the longest among them. */
  arrows: folderProcedure(quantity.extend({ count: z.int().positive() }), (request, { folder }) => {
    const mesh = folder.resultMesh;
    const field = fieldOf(folder, request);
    const lengths = magnitude(field);
    const atNodes = field.location === 'node';
    const all = (atNodes ? usedNodes(mesh) : sequence(elementCount(mesh))).filter((k) => lengths[k] > 0);
    const longest = all.reduce((most, k) => Math.max(most, lengths[k]), 0);
    const peak = all.find((k) => lengths[k] === longest);
    const random = seededRandom(1);
    const chosen = all.filter((k) => random() * all.length < request.count || k === peak);

    const moves = movesOf(folder, request.increment);
    const scalars = scalarsOf(field, request.component);
    const vectors = vectorsOf(field);
    const arrows = Array.from(chosen, (k) => ({
      ...(atNodes
        ? { position: vec3At(mesh.coordinates, 3 * k), move: vec3At(moves, 3 * k) }
        : spotAt(mesh, locateCentre(mesh, k), moves)),
      vector: vec3At(vectors, 3 * k),
      value: scalars[k],
    }));
    return { arrows, longest, total: all.length };
  }),
};

// Where a nodal field takes one value inside the solids, by marching tetrahedra. A plane cut is the case of a distance.
import { GrowableArray } from '../../support/arrays.ts';
import { MAX_ELEMENT_NODES } from '../element-types.ts';
import { elementCount, gather, type MeshGeometry, shapeOf } from '../mesh.ts';
import { perShape } from '../shapes/mapping.ts';
import { weightsAmid } from './locate.ts';

export interface NodalField {
  readonly values: Float64Array;
  readonly width: number;
}

/** Separate triangles. */
export interface LevelSet {
  /** The element of each triangle. */
  readonly elements: Int32Array;
  /** Each carried field at the three corners of each triangle. */
  readonly carried: readonly Float64Array[];
}

/** Differences below this share of the field's size are rounding, and must not tear a face that lies in the set. */
const ROUNDING = 1e-11;
/** The nodes, then a centre for each face and one for the element. */
const MAX_POINTS = MAX_ELEMENT_NODES + 7;

/** Tetrahedra from each piece of each edge to the centres of its face and of the element, so that neighbours agree. */
const subdivisionOf = perShape((shape) => {
  if (shape.nodeCount === 4) return { centres: [], tetrahedra: Uint8Array.of(0, 1, 2, 3) };
  const middle = shape.nodeCount + shape.faces.length;
  const tetrahedra = shape.faces.flatMap((face, index) =>
    face.shape.edges.flatMap((edge) => {
      const [a, b, mid] = edge.map((k) => face.nodes[k]);
      const apex = [shape.nodeCount + index, middle];
      return edge.length === 2 ? [a, b, ...apex] : [a, mid, ...apex, mid, b, ...apex];
    }),
  );
  const around = [...shape.faces.map(({ nodes }) => nodes), [...Array(shape.cornerCount).keys()]];
  return {
    centres: around.map((nodes) => weightsAmid(shape, nodes)),
    tetrahedra: Uint8Array.from(tetrahedra),
  };
});

/** For each set of a tetrahedron's corners above the level, the two ends of the edge under each triangle's corner. */
const CROSSED_EDGES = Array.from({ length: 16 }, (_, mask) => {
  const above = [0, 1, 2, 3].filter((corner) => mask & (1 << corner));
  const below = [0, 1, 2, 3].filter((corner) => !above.includes(corner));
  const edges = above.flatMap((a) => below.map((b) => [a, b]));
  return Uint8Array.from(edges.length === 4 ? [0, 1, 3, 0, 3, 2].flatMap((k) => edges[k]) : edges.flat());
});

function gatherPoints(mesh: MeshGeometry, element: number, field: NodalField, local: Float64Array): void {
  const { width } = field;
  const shape = shapeOf(mesh, element);
  const { centres } = subdivisionOf(shape);
  gather(mesh, element, field.values, width, local);
  for (let centre = 0; centre < centres.length; centre++) {
    for (let k = 0; k < width; k++) {
      let sum = 0;
      for (let a = 0; a < shape.nodeCount; a++) sum += centres[centre][a] * local[width * a + k];
      local[width * (shape.nodeCount + centre) + k] = sum;
    }
  }
}

/** Carry the coordinates to learn where the triangles lie. */
export function levelSet(
  mesh: MeshGeometry,
  scalars: Float64Array,
  level: number,
  carried: readonly NodalField[],
): LevelSet {
  const rounding = ROUNDING * scalars.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
  const field = { values: scalars, width: 1 };
  const heights = new Float64Array(MAX_POINTS);
  const locals = carried.map(({ width }) => new Float64Array(width * MAX_POINTS));
  const outputs = carried.map(() => new GrowableArray(Float64Array));
  const elements = new GrowableArray(Int32Array);

  function addCrossing(a: number, b: number): void {
    const share = heights[a] / (heights[a] - heights[b]);
    for (let f = 0; f < carried.length; f++) {
      const { width } = carried[f];
      for (let k = 0; k < width; k++)
        outputs[f].push((1 - share) * locals[f][width * a + k] + share * locals[f][width * b + k]);
    }
  }

  for (let element = 0; element < elementCount(mesh); element++) {
    const shape = shapeOf(mesh, element);
    if (shape.dimension < 3) continue;
    const { centres, tetrahedra } = subdivisionOf(shape);
    const pointCount = shape.nodeCount + centres.length;
    gatherPoints(mesh, element, field, heights);
    let above = 0;
    for (let point = 0; point < pointCount; point++) {
      heights[point] = Math.abs(heights[point] - level) <= rounding ? 0 : heights[point] - level;
      if (heights[point] > 0) above++;
    }
    if (above === 0 || above === pointCount) continue;

    for (let f = 0; f < carried.length; f++) gatherPoints(mesh, element, carried[f], locals[f]);
    for (let first = 0; first < tetrahedra.length; first += 4) {
      let mask = 0;
      for (let corner = 0; corner < 4; corner++)
        if (heights[tetrahedra[first + corner]] > 0) mask |= 1 << corner;
      const ends = CROSSED_EDGES[mask];
      for (let k = 0; k < ends.length; k += 2)
        addCrossing(tetrahedra[first + ends[k]], tetrahedra[first + ends[k + 1]]);
      for (let k = 0; k < ends.length; k += 6) elements.push(element);
    }
  }
  return { elements: elements.toArray(), carried: outputs.map((output) => output.toArray()) };
}

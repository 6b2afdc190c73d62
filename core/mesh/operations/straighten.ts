import { MAX_ELEMENT_NODES } from '../element-types.ts';
import { isInverted } from '../measure.ts';
import { elementCount, gather, type Mesh, shapeOf } from '../mesh.ts';
import { Mapping, perShape } from '../shapes/mapping.ts';

/** Each pass halves the bulge of the edges concerned; after these, edges are made quite straight. */
const GENTLE_PASSES = 4;

const mappingAtNodes = perShape(
  (shape) =>
    new Mapping(
      shape,
      shape.naturalCoordinates.map((point) => ({ point, weight: 0 })),
    ),
);

const x = new Float64Array(3 * MAX_ELEMENT_NODES);

/** Whether a solid's Jacobian fails to be positive at an integration point, or is negative at a node. */
function isFolded(mesh: Mesh, element: number): boolean {
  const mapping = mappingAtNodes(shapeOf(mesh, element));
  gather(mesh, element, mesh.coordinates, 3, x);
  for (let node = 0; node < mapping.pointCount; node++) {
    if (mapping.map(node, x) < 0) return true;
  }
  return isInverted(mesh, element);
}

/** Unfolds curved solids by drawing their middle nodes toward the chords. Also counts the nodes that moved. */
export function straightenFoldedElements(curved: Mesh): { mesh: Mesh; movedNodes: number } {
  const coordinates = curved.coordinates.slice();
  const mesh = { ...curved, coordinates };
  const { offsets, items } = mesh.elementNodes;
  const moved = new Set<number>();
  for (let pass = 0, changed = true; changed; pass++) {
    changed = false;
    for (let element = 0; element < elementCount(mesh); element++) {
      const shape = shapeOf(mesh, element);
      if (shape.linear === shape || !isFolded(mesh, element)) continue;
      for (const edge of shape.edges) {
        const [a, b, middle] = edge.map((local) => items[offsets[element] + local]);
        for (let axis = 0; axis < 3; axis++) {
          const onChord = (coordinates[3 * a + axis] + coordinates[3 * b + axis]) / 2;
          const bulge = coordinates[3 * middle + axis] - onChord;
          if (!(Math.abs(bulge) > 1e-12 * Math.abs(onChord))) continue;
          coordinates[3 * middle + axis] = onChord + (pass < GENTLE_PASSES ? bulge / 2 : 0);
          moved.add(middle);
          changed = true;
        }
      }
    }
  }
  return { mesh, movedNodes: moved.size };
}

import { GrowableArray, sequence } from '../support/arrays.ts';
import { elementType } from './element-types.ts';
import { skinFaces } from './face-neighbours.ts';
import { gatherFace, type Mesh, nodeCount } from './mesh.ts';
import { HEX8 } from './shapes/shapes.ts';

type Triple = readonly [number, number, number];

/** How each solid fills a brick, by the brick's corners. The tetrahedra share its diagonal (Kuhn). */
const BRICK_SPLITS: Readonly<Record<string, string>> = {
  hexahedron: '01234567',
  wedge: '012456 023467',
  tetrahedron: '0126 0236 0376 0746 0456 0516',
};

/**
 * A box from the origin, of solids of one type. Each side is a node group and a surface group: X0 at x = 0, X1 at
 * the far end, and so on.
 */
export function boxMesh(typeCode: number, size: Triple, cells: Triple): Mesh {
  const { shape } = elementType(typeCode);
  const pieces = BRICK_SPLITS[shape.cell].split(' ').map((word) => [...word].map(Number));
  // Nodes lie on a lattice of half cells, and are numbered as they are first used.
  const [nx, ny, nz] = cells.map((count) => 2 * count + 1);
  const nodeAt = new Int32Array(nx * ny * nz).fill(-1);
  const halfSteps = pieces.flatMap((piece) =>
    shape.nodeCorners.map((around) =>
      [0, 1, 2].map(
        (axis) =>
          1 + around.reduce((sum, k) => sum + HEX8.naturalCoordinates[piece[k]][axis], 0) / around.length,
      ),
    ),
  );
  const coordinates = new GrowableArray(Float64Array);
  const items = new GrowableArray(Int32Array);
  for (let k = 0; k < nz - 1; k += 2) {
    for (let j = 0; j < ny - 1; j += 2) {
      for (let i = 0; i < nx - 1; i += 2) {
        for (const [di, dj, dk] of halfSteps) {
          const site = i + di + nx * (j + dj + ny * (k + dk));
          if (nodeAt[site] < 0) {
            nodeAt[site] = coordinates.length / 3;
            coordinates.push(size[0] * ((i + di) / (nx - 1)));
            coordinates.push(size[1] * ((j + dj) / (ny - 1)));
            coordinates.push(size[2] * ((k + dk) / (nz - 1)));
          }
          items.push(nodeAt[site]);
        }
      }
    }
  }
  const elements = items.length / shape.nodeCount;
  return withSideGroups(size, {
    coordinates: coordinates.toArray(),
    nodeIds: sequence(coordinates.length / 3).map((node) => node + 1),
    elementIds: sequence(elements).map((element) => element + 1),
    elementTypes: new Uint16Array(elements).fill(typeCode),
    elementNodes: { offsets: sequence(elements + 1).map((k) => k * shape.nodeCount), items: items.toArray() },
    nodeGroups: new Map(),
    elementGroups: new Map(),
    surfaceGroups: new Map(),
  });
}

function withSideGroups(size: Triple, mesh: Mesh): Mesh {
  const nodeGroups = new Map<string, Int32Array>();
  const surfaceGroups = new Map<string, Int32Array>();
  const skin = skinFaces(mesh);
  const faceNodes = new Int32Array(8);
  const x = new Float64Array(24);
  for (let axis = 0; axis < 3; axis++) {
    for (const end of [0, 1]) {
      const name = `${'XYZ'[axis]}${end}`;
      const onSide = (node: number): boolean => mesh.coordinates[3 * node + axis] === end * size[axis];
      nodeGroups.set(name, sequence(nodeCount(mesh)).filter(onSide));
      surfaceGroups.set(
        name,
        skin.filter((key) =>
          faceNodes.subarray(0, gatherFace(mesh, key, faceNodes, x).nodeCount).every(onSide),
        ),
      );
    }
  }
  return { ...mesh, nodeGroups, surfaceGroups };
}

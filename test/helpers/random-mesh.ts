import { elementType } from '../../core/mesh/element-types.ts';
import { faceKey, type Mesh } from '../../core/mesh/mesh.ts';
import { sequence } from '../../core/support/arrays.ts';
import { seededRandom } from '../../core/support/random.ts';

/**
 * Straight, sheared elements of the given types that touch nowhere, with scattered ids up to `highestId`. Groups
 * overlap, and each kind has one called SHARED.
 */
export function randomMesh(codes: readonly number[], seed: number, highestId = 99_999): Mesh {
  const random = seededRandom(seed);
  const ids = (count: number) => {
    const drawn = new Set([highestId]);
    while (drawn.size < count) drawn.add(1 + Math.floor(random() * highestId));
    return Int32Array.from([...drawn].slice(0, count));
  };
  const groups = (members: Int32Array, stem: string) =>
    new Map(
      (members.length > 0 ? ['SHARED', `${stem}_A`, `${stem}_B`] : []).map((name) => {
        const certain = Math.floor(random() * members.length);
        return [name, members.filter((_, k) => k === certain || random() < 0.5)];
      }),
    );

  const types = codes.map(elementType);
  const offsets = [0];
  const coordinates = types.flatMap(({ shape }, element) => {
    offsets.push(offsets[element] + shape.nodeCount);
    const map = [0, 1, 2].map((i) => [0, 1, 2].map((j) => Number(i === j) + 0.4 * (random() - 0.5)));
    return shape.naturalCoordinates.flatMap((point) =>
      map.map((row, axis) => point.reduce((sum, xi, k) => sum + row[k] * xi, axis === 0 ? 4 * element : 0.1)),
    );
  });
  const nodes = sequence(coordinates.length / 3);
  const faces = types.flatMap(({ family, shape }, element) =>
    family === 'solid' || family === 'plane' ? shape.faces.map((_, face) => faceKey(element, face)) : [],
  );
  return {
    coordinates: Float64Array.from(coordinates),
    nodeIds: ids(nodes.length),
    elementIds: ids(codes.length),
    elementTypes: Uint16Array.from(codes),
    elementNodes: { offsets: Int32Array.from(offsets), items: nodes },
    nodeGroups: groups(nodes, 'NODES'),
    elementGroups: groups(sequence(codes.length), 'ELEMENTS'),
    surfaceGroups: groups(Int32Array.from(faces), 'FACES'),
  };
}

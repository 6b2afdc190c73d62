/** Keeps the index of a cell within 32 bits. */
const MOST_CELLS_ALONG_AXIS = 1e9;

function hashOfCell(i: number, j: number, k: number): number {
  const mixed = Math.imul(i, 0x9e3779b1) + Math.imul(j, 0x85ebca77) + Math.imul(k, 0xc2b2ae3d);
  return Math.imul(mixed ^ (mixed >>> 15), 0x27d4eb2f) >>> 4;
}

/** Calls `visit` once for each pair of points that are at most `distance` apart, by spatial hashing. */
export function forEachClosePair(
  points: Float64Array,
  distance: number,
  visit: (earlier: number, later: number) => void,
): void {
  const count = points.length / 3;
  let reach = 0;
  for (let k = 0; k < points.length; k++) reach = Math.max(reach, Math.abs(points[k] - points[k % 3]));
  // With cells of four times the distance, the ball about a point meets three or four cells on average.
  const width = Math.max(4 * distance, reach / MOST_CELLS_ALONG_AXIS) || 1;
  const cellAt = (value: number, axis: number): number => Math.round((value - points[axis]) / width);

  const slotCount = 2 * count + 1;
  const lastInSlot = new Int32Array(slotCount).fill(-1);
  const previous = new Int32Array(count);
  const lastSeenBy = new Int32Array(slotCount).fill(-1);
  for (let point = 0; point < count; point++) {
    const x = points[3 * point];
    const y = points[3 * point + 1];
    const z = points[3 * point + 2];
    for (let i = cellAt(x - distance, 0); i <= cellAt(x + distance, 0); i++) {
      for (let j = cellAt(y - distance, 1); j <= cellAt(y + distance, 1); j++) {
        for (let k = cellAt(z - distance, 2); k <= cellAt(z + distance, 2); k++) {
          const slot = hashOfCell(i, j, k) % slotCount;
          if (lastSeenBy[slot] === point) continue;
          lastSeenBy[slot] = point;
          for (let other = lastInSlot[slot]; other >= 0; other = previous[other]) {
            const dx = points[3 * other] - x;
            const dy = points[3 * other + 1] - y;
            const dz = points[3 * other + 2] - z;
            if (dx * dx + dy * dy + dz * dz <= distance * distance) visit(other, point);
          }
        }
      }
    }
    const home = hashOfCell(cellAt(x, 0), cellAt(y, 1), cellAt(z, 2)) % slotCount;
    previous[point] = lastInSlot[home];
    lastInSlot[home] = point;
  }
}

import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { compose, mapPoints, rotation, scaling } from '../../../core/geometry/affine-map.ts';
import { hasGmsh } from '../../helpers/cad-parts.ts';
import { fitted, foldedCount, meshPart, PARTS, totalSize } from '../../helpers/fitted-parts.ts';
import { scratchFolder } from '../../helpers/scratch-folder.ts';

const CONE = (2000 * Math.PI) / 3;

function part(name, kind) {
  const folder = scratchFolder();
  return { ...meshPart(folder, PARTS[name], kind), cad: join(folder, 'part.step') };
}

describe.skipIf(!hasGmsh)('meshes by Gmsh', { timeout: 60_000 }, () => {
  it.each([
    ['cone', 'linear', CONE],
    ['torus', 'shell', 160 * Math.PI ** 2],
    ['tube', 'linear', 15 * Math.PI * (100 - 9.6 ** 2)],
  ])('of a %s, %s, come twelve times nearer its size in two levels', async (name, kind, exact) => {
    const { mesh, cad } = part(name, kind);
    const { fine, warnings } = await fitted(mesh, { levels: 2, cad });
    expect(Math.abs(totalSize(fine) - exact)).toBeLessThan(Math.abs(totalSize(mesh) - exact) / 12);
    expect([foldedCount(fine), warnings]).toEqual([0, []]);
  });

  it('are fitted through a placement, and refused without it', async () => {
    const { mesh, cad } = part('cone', 'linear');
    const cadPlacement = compose(scaling([0.001, 0.002, 0.001]), rotation([1, 2, 3], 40, [1, 0, 0]));
    const placed = { ...mesh, coordinates: mapPoints(cadPlacement, mesh.coordinates) };
    const { fine } = await fitted(placed, { levels: 2, cad, cadPlacement });
    expect(Math.abs(totalSize(fine) / 2e-9 - CONE)).toBeLessThan(Math.abs(totalSize(mesh) - CONE) / 12);
    const shifted = { ...mesh, coordinates: mesh.coordinates.map((value) => value + 7) };
    await expect(fitted(shifted, { levels: 1, cad })).rejects.toThrow('shifted');
  });
});

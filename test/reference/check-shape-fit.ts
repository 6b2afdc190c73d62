// Fits every kind of mesh of every part, and compares its volume or area with that of Gmsh's own refinement.
// usage: node test/reference/check-shape-fit.ts [PART ...]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fitted, foldedCount, MESH_KINDS, meshPart, PARTS, totalSize } from '../helpers/fitted-parts.ts';

/** Where the size is known, a mesh also passes that comes at least as near to it as Gmsh's. */
const VOLUMES = {
  cone: (2000 * Math.PI) / 3,
  torus: 320 * Math.PI ** 2,
  fillets: 2544 + 306 * Math.PI,
  tube: 15 * Math.PI * (100 - 9.6 ** 2),
};
const AREAS = { tube: 2 * Math.PI * (15 * 19.6 + 100 - 9.6 ** 2) };

const folder = mkdtempSync(join(tmpdir(), 'kumiki-fit-'));
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  for (const kind of MESH_KINDS) {
    const levels = kind === 'linear' || kind === 'shell' ? 2 : 1;
    const { mesh, byGmsh } = meshPart(folder, PARTS[name], kind, levels);
    const { fine, warnings } = await fitted(mesh, { levels, cad: join(folder, 'part.step') });
    const [coarse, ours, theirs] = [mesh, fine, byGmsh].map(totalSize);
    const share = Math.abs(ours - theirs) / Math.max(Math.abs(coarse - theirs), 1e-3 * theirs);
    const exact = (kind === 'shell' ? AREAS : VOLUMES)[name] ?? NaN;
    const errors = [coarse, ours, theirs].map((size) => Math.abs(size / exact - 1));
    const passed =
      (share < 0.05 || errors[1] <= errors[2]) && (foldedCount(fine) === 0 || foldedCount(mesh) > 0);
    if (!passed) process.exitCode = 1;
    const folded = [mesh, fine, byGmsh].map(foldedCount).join('/');
    console.log(
      passed ? 'ok  ' : 'FAIL',
      name,
      kind,
      `differs by ${share.toFixed(3)} of the change; folded coarse/fine/Gmsh ${folded}`,
      Number.isNaN(exact) ? '' : `errors ${errors.map((error) => error.toExponential(1)).join('/')}`,
      ...warnings,
    );
  }
}
rmSync(folder, { recursive: true });

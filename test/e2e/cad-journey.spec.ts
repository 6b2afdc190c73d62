import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readMesh } from '../../core/formats/read-mesh.ts';
import { refinedMeshOf } from '../../core/project/refined-run.ts';
import { openFolderMesh } from '../../core/project/work-folder.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { hasGmsh, stepText } from '../helpers/cad-parts.ts';
import { addPressure, addSupport } from './steps/conditions.ts';
import { importFile } from './steps/import.ts';
import { assignFromLibrary } from './steps/materials.ts';
import { refineInRun } from './steps/refinement.ts';
import { probe, showQuantity } from './steps/results.ts';
import { expect, runStatus, test, toolbarButton } from './workbench.ts';

// A quarter of a thin strip with a hole half as wide as itself, in tension. Howland (1930) gives the stress at the
// side of the hole as 4.32 times that far from it.
const [RADIUS, HALF_WIDTH, HALF_LENGTH, THICKNESS, TENSION] = [10, 20, 60, 2, 50];
const HOWLAND = 4.32;
const QUARTER = `Box(1) = {0, 0, 0, ${HALF_LENGTH}, ${HALF_WIDTH}, ${THICKNESS}};
Cylinder(2) = {0, 0, -1, 0, 0, ${THICKNESS + 2}, ${RADIUS}};
BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};`;

/** How far from the cylinder each node of the hole's face lies. */
function gapsAtHole({ coordinates }) {
  return Array.from({ length: coordinates.length / 3 }, (_, node) =>
    Math.abs(Math.hypot(coordinates[3 * node], coordinates[3 * node + 1]) - RADIUS),
  ).filter((gap) => gap < 0.02);
}

test('a STEP part is meshed, set up, refined onto its CAD, and shows its stress concentration (needs Gmsh)', async ({
  page,
  workbench,
}) => {
  test.skip(!hasGmsh, 'Gmsh is not installed');
  test.slow();
  const [file, folder] = ['strip.step', 'strip'].map((name) => join(workbench.scratch, name));
  writeFileSync(file, stepText(QUARTER));
  await importFile(page, file, { folder, size: 2.5 });
  await assignFromLibrary(page, 'SS400');
  const middle = THICKNESS / 2;
  await addSupport(page, { side: '-X', point: [0, 15, middle] }, 'X');
  await addSupport(page, { side: '-Y', point: [35, 0, middle] }, 'Y');
  await addSupport(page, { side: '-Z', point: [35, 10, 0] }, 'Z');
  await addPressure(page, { side: '+X', point: [HALF_LENGTH, 10, middle] }, -TENSION);
  await refineInRun(page, 1);
  await expect(page.getByRole('complementary')).toContainText('strip.step');
  await toolbarButton(page, 'Run').click();
  await expect(runStatus(page)).toHaveText('Finished');

  await showQuantity(page, 'Stress at nodes', 'XX');
  const peak = await probe(page, [0, RADIUS, middle]);
  expect(Math.abs(peak / (HOWLAND * TENSION) - 1)).toBeLessThan(0.03);

  const coarse = openFolderMesh(folder, new Reporter());
  const gaps = gapsAtHole(readMesh(refinedMeshOf(coarse).path, new Reporter()).mesh);
  expect(gaps.length).toBeGreaterThan(3 * gapsAtHole(coarse.mesh).length);
  expect(Math.max(...gaps)).toBeLessThan(1e-6);
});

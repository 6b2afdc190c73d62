import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { type CadFile, type CadFormat, readCadFile } from '../../formats/cad/cad-file.ts';
import type { ImportedMesh } from '../../formats/mesh-format.ts';
import { readMesh } from '../../formats/read-mesh.ts';
import { invertedElements } from '../../mesh/measure.ts';
import { elementCount, type Mesh } from '../../mesh/mesh.ts';
import { straightenFoldedElements } from '../../mesh/operations/straighten.ts';
import { sequence } from '../../support/arrays.ts';
import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { Reporter } from '../../support/reporter.ts';
import {
  type CadImport,
  meshScript,
  PART_FILES,
  parseSurvey,
  type Survey,
  surveyScript,
} from './gmsh-scripts.ts';
import { runGmsh } from './run-gmsh.ts';

const MILLIMETRE = 1e-3;
const MESH_FILE = 'part.msh';
/** Gaps between faces that sewing tries to close, as shares of the part's diagonal. */
const SEWING_SHARES = [1e-6, 1e-4];
const MOST_ELEMENTS = 1e9;
const MOST_MESSAGES = 5;

export interface CadOptions {
  /** The longest edge to aim at, in the file's own unit. */
  readonly size?: number;
  readonly order?: 1 | 2;
  readonly signal?: AbortSignal;
}

interface Job extends CadOptions {
  readonly folder: string;
  readonly place: Place;
  readonly reporter: Reporter;
}

function gmshFailed(errors: readonly string[], place: Place): UserError {
  return new UserError(t`Gmsh failed: ${errors.slice(0, MOST_MESSAGES).join('; ')}`, place);
}

async function survey(part: CadImport, { folder, signal, place }: Job): Promise<Survey> {
  const found: Survey[] = [];
  const onLine = (line: string): void => {
    const parsed = parseSurvey(line);
    if (parsed) found.push(parsed);
  };
  const { errors } = await runGmsh({
    folder,
    signal,
    script: surveyScript(part),
    flags: ['-parse_and_exit'],
    onLine,
  });
  if (errors.length > 0) throw gmshFailed(errors, place);
  if (found.length === 0)
    throw new UserError(t`Gmsh said nothing about the part; version 4.8 or later is needed`, place);
  return found[0];
}

/** How to import the part so that it has solids: as it is, or with its faces sewn. */
async function findSolids(format: CadFormat, job: Job): Promise<CadImport & Survey> {
  const plain = await survey({ format }, job);
  if (plain.solids > 0) return { format, ...plain };
  if (plain.faces === 0) throw new UserError(t`the file has no solids and no faces`, job.place);
  for (const share of SEWING_SHARES) {
    const part = { format, sewingTolerance: share * plain.diagonal };
    const sewn = await survey(part, job);
    if (sewn.solids === 0) continue;
    job.reporter.info(t`The file's ${plain.faces} loose faces were sewn together.`);
    return { ...part, ...sewn };
  }
  throw new UserError(
    t`the file's ${plain.faces} faces enclose no volume; export the part as a solid`,
    job.place,
  );
}

/** Some ten thousand elements in a bulky part, no more than ten thousand facets on a thin one, and never few along it. */
function defaultSize({ diagonal, volume, area }: Survey): number {
  return Math.min(diagonal / 20, Math.max(Math.cbrt(volume / 2500), Math.sqrt(area / 5000)));
}

function lengthUnitOf({ lengthUnits }: CadFile, { reporter, place }: Job): number {
  if (lengthUnits.length === 1) return lengthUnits[0];
  reporter.warn(
    lengthUnits.length === 0
      ? t`the file names no length unit, so millimetres are assumed`
      : t`the file mixes length units, so the mesh is in millimetres`,
    place,
  );
  return MILLIMETRE;
}

async function generate(part: CadImport, size: number, job: Job): Promise<Mesh> {
  const { folder, signal, order = 2, reporter, place } = job;
  const flags = ['-3', '-format', 'msh41', '-o', MESH_FILE];
  const reached = { optimiser: false };
  const onLine = (line: string): void => {
    reached.optimiser ||= line.includes('Optimizing high-order');
    const stage = ['Meshing 1D', 'Meshing 2D', 'Meshing 3D', 'Meshing order 2', 'Writing'].findIndex(
      (words) => line.includes(`: ${words}`),
    );
    if (stage >= 0) reporter.progress(stage / 5);
  };
  const run = (optimiseCurved: boolean): ReturnType<typeof runGmsh> =>
    runGmsh({ folder, signal, flags, onLine, script: meshScript(part, { size, order, optimiseCurved }) });
  reporter.begin('prepare');
  let outcome = await run(order === 2);
  // Its optimiser gives up on some parts; their folded elements are then straightened here.
  if (outcome.errors.length > 0 && reached.optimiser) outcome = await run(false);
  if (outcome.errors.length > 0) throw gmshFailed(outcome.errors, place);
  for (const warning of outcome.warnings.slice(0, MOST_MESSAGES))
    reporter.warn(t`Gmsh warns: ${warning}`, place);
  const quiet = new Reporter((event) => event.kind === 'warning' && reporter.warn(event.message, place));
  return readMesh(join(folder, MESH_FILE), quiet).mesh;
}

function checked(generated: Mesh, part: Survey, { reporter, place }: Job): Mesh {
  const isSolid = (code: number): boolean => code === 341 || code === 342;
  const groups = [...generated.elementGroups.values()];
  if (
    elementCount(generated) === 0 ||
    !generated.elementTypes.every(isSolid) ||
    groups.some(({ length }) => length === 0)
  )
    throw new UserError(
      t`Gmsh could not fill every solid; try a smaller size, or heal the part in its CAD program`,
      place,
    );
  if (groups.length > part.solids)
    reporter.warn(t`solids overlap; each common part is meshed once, as a solid of its own`, place);
  const { mesh, movedNodes } = straightenFoldedElements(generated);
  if (movedNodes > 0)
    reporter.warn(
      t`${movedNodes} middle nodes were moved off the CAD faces to unfold their elements; a smaller size avoids this`,
      place,
    );
  const inverted = invertedElements(mesh).length;
  if (inverted > 0)
    throw new UserError(t`Gmsh left ${inverted} flat or inverted elements; try another size`, place);
  return mesh;
}

async function meshInFolder(cad: CadFile, job: Job): Promise<ImportedMesh> {
  const { reporter, place } = job;
  writeFileSync(join(job.folder, PART_FILES[cad.format]), cad.bytes);
  const metresPerUnit = lengthUnitOf(cad, job);
  const millimetresPerUnit = metresPerUnit / MILLIMETRE;
  const part = await findSolids(cad.format, job);
  if (part.faces > part.facesOfSolids)
    reporter.warn(t`${part.faces - part.facesOfSolids} faces belong to no solid, and are left out`, place);
  const size = job.size ?? Number((defaultSize(part) / millimetresPerUnit).toPrecision(2));
  // Gmsh makes about five tetrahedra in a cube of the size.
  const expected = (5 * part.volume) / (size * millimetresPerUnit) ** 3;
  if (expected > MOST_ELEMENTS)
    throw new UserError(
      t`a size of ${size} would give up to ${expected.toExponential(0)} elements; the file's unit is ${millimetresPerUnit} mm`,
      place,
    );
  reporter.info(t`Meshing with Gmsh at a size of ${size}, in the file's unit of ${millimetresPerUnit} mm.`);
  const mesh = checked(await generate(part, size * millimetresPerUnit, job), part, job);
  const coordinates = mesh.coordinates.map((value) => value / millimetresPerUnit);
  const elementIds = sequence(elementCount(mesh)).map((element) => element + 1);
  return { mesh: { ...mesh, coordinates, elementIds }, claimedMetresPerUnit: metresPerUnit };
}

/** Fills the solids of a STEP or IGES file with tetrahedra, in the file's own length unit. */
export async function meshCadFile(
  path: string,
  format: CadFormat,
  options: CadOptions,
  reporter: Reporter,
): Promise<ImportedMesh> {
  const cad = readCadFile(path, format);
  const folder = mkdtempSync(join(tmpdir(), 'kumiki-gmsh-'));
  try {
    return await meshInFolder(cad, { ...options, folder, reporter, place: { file: basename(path) } });
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

// The two ways to change a folder's unit system: keep the numbers, or keep the physical model.
import { realpathSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { readDeck } from '../../formats/frontistr/deck/deck.ts';
import type { SupplyFile } from '../../formats/frontistr/mesh/mesh-lines.ts';
import { locateFile } from '../../formats/frontistr/syntax/locate-file.ts';
import { convertFile, type FactorOf } from '../../formats/frontistr/units/convert-file.ts';
import { findDeckQuantities, statesEveryDuration } from '../../formats/frontistr/units/deck-quantities.ts';
import { findMeshQuantities } from '../../formats/frontistr/units/mesh-quantities.ts';
import { Quantities } from '../../formats/frontistr/units/quantities.ts';
import { IDENTITY } from '../../geometry/affine-map.ts';
import type { Vec3 } from '../../geometry/vec3.ts';
import { LENGTH, TIME } from '../../model/units/dimensions.ts';
import { sameSize, scaled } from '../../model/units/scaling.ts';
import { conversionFactor, sameUnits, type UnitSystem } from '../../model/units/systems.ts';
import { convertedTotalLoad } from '../../model/conditions/sharing.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { Reporter } from '../../support/reporter.ts';
import { type FileToSave, saveFiles, stampOf } from '../atomic-save.ts';
import { outputNamesIn } from '../output-names.ts';
import { PROJECT_FILE, type ProjectData, projectFileText, readProjectFile } from '../project-file.ts';
import { clearResults } from '../result-files.ts';
import { findWorkFolder, openFolderMesh, type WorkFolder } from '../work-folder.ts';
import { easyIstrFileNaming } from './easyistr-data.ts';
import { readFolderUnits, storedSystem } from './folder-units.ts';

/** A change that has been worked out, and has touched nothing yet. */
export interface UnitChange {
  /** The folder's full path. */
  readonly folder: string;
  readonly files: readonly FileToSave[];
  /** Whether numbers change, so that the results of earlier runs no longer hold. */
  readonly outdatesResults: boolean;
  /** Throws if the files are no longer those that the change was worked out from. */
  readonly check?: () => void;
}

function filesNaming(folder: string, system: UnitSystem, project: ProjectData): FileToSave[] {
  const text = projectFileText({ ...project, unitSystem: storedSystem(system) });
  const easyIstr = easyIstrFileNaming(folder, system.name);
  const ours: FileToSave = {
    name: locateFile(PROJECT_FILE, folder).name,
    write: (writer) => writer.text(text),
  };
  return easyIstr ? [easyIstr, ours] : [ours];
}

/** Every number stays, and now means something else. */
export function planRelabelling(folder: string, system: UnitSystem, reporter: Reporter): UnitChange {
  const path = findWorkFolder(folder, reporter);
  return { folder: path, files: filesNaming(path, system, readProjectFile(path)), outdatesResults: false };
}

/** The system that a conversion starts from, which must be beyond doubt. */
export function certainSystemOf(folder: string): UnitSystem {
  const { system, doubt } = readFolderUnits(folder);
  if (doubt) throw doubt;
  if (system) return system;
  throw new UserError(
    t`the folder names no unit system to convert from; say which it is in with kumiki units --relabel`,
  );
}

/** Other folders may use a file that lies outside this one. */
function requireInside(folder: string, name: string): void {
  const way = relative(realpathSync(folder), realpathSync(resolve(folder, name)));
  if (isAbsolute(way) || way.split(sep)[0] === '..')
    throw new UserError(
      t`${name} lies outside the folder, where other models may use it; copy it in before converting`,
    );
}

/** The CAD file keeps its own unit, so the map from it to the mesh takes the mesh's change of scale. */
function withScaledCad(project: ProjectData, factor: number): ProjectData {
  if (project.cad === undefined && !project.cadPlacement) return project;
  const { matrix, offset } = project.cadPlacement ?? IDENTITY;
  const scale = ([x, y, z]: Vec3): Vec3 => [scaled(x, factor), scaled(y, factor), scaled(z, factor)];
  const rows = [scale(matrix[0]), scale(matrix[1]), scale(matrix[2])] as const;
  return { ...project, cadPlacement: { ...project.cadPlacement, matrix: rows, offset: scale(offset) } };
}

/** The files whose numbers change, and the project's data to go with them. `supply` stands in for the disk. */
export function conversionOf(
  { path, files, mesh, project, deck }: Pick<WorkFolder, 'path' | 'files' | 'mesh' | 'project' | 'deck'>,
  from: UnitSystem,
  to: UnitSystem,
  reporter: Reporter,
  supply: SupplyFile = (file) => file,
): { converted: FileToSave[]; project: ProjectData } {
  const quantities = new Quantities();
  findDeckQuantities({ deck, mesh, quantities, reporter });
  findMeshQuantities(locateFile(files.meshFile, path), path, mesh, quantities, supply);

  const keepsTimes = quantities.amplitude && !statesEveryDuration(deck) && !sameSize(from.time, to.time);
  if (keepsTimes)
    reporter.warn(
      t`a step that states no duration lasts 1 in any unit, so the times of amplitudes and steps are left as they are`,
      quantities.amplitude,
    );
  const factorOf: FactorOf = (dimension) =>
    keepsTimes && dimension === TIME ? 1 : conversionFactor(dimension, from, to);

  const changing = [...quantities.files].filter(([, { dimensions }]) =>
    [...dimensions].some((dimension) => !sameSize(factorOf(dimension), 1)),
  );
  for (const [name] of changing) requireInside(path, name);
  const converted = changing.map(([name, found]): FileToSave => ({
    name,
    write: (writer) => convertFile(supply({ name, path: resolve(path, name) }), found, factorOf, writer),
  }));
  const totalLoads = project.totalLoads?.map((load) => convertedTotalLoad(load, factorOf));
  return {
    converted,
    project: withScaledCad({ ...project, ...(totalLoads && { totalLoads }) }, factorOf(LENGTH)),
  };
}

/** Every number with a dimension changes, and the physical model stays. */
export function planConversion(folder: string, to: UnitSystem, reporter: Reporter): UnitChange {
  const path = findWorkFolder(folder, reporter);
  const from = certainSystemOf(path);
  const opened = reporter.phase('read', () => openFolderMesh(path, new Reporter()));
  const { files } = opened;
  const deck = readDeck(locateFile(files.controlFile, path, files.places.controlFile), path);
  const { converted, project } = conversionOf({ ...opened, deck }, from, to, reporter);
  const all = [...converted, ...filesNaming(path, to, project)];
  const stamps = all.map(({ name }) => stampOf(resolve(path, name)));
  const check = (): void => {
    const moved = all.find(({ name }, k) => stampOf(resolve(path, name)) !== stamps[k]);
    if (moved) throw new UserError(t`${moved.name} was changed meanwhile, so nothing is converted`);
  };
  return { folder: path, files: all, outdatesResults: !sameUnits(from, to), check };
}

/** Saves all of a change or none of it. */
export function applyUnitChange({ folder, files, outdatesResults, check }: UnitChange): void {
  // Results go once every file is staged, and before any takes its place: no crash leaves them under new units.
  const staged = files.map((file, k): FileToSave => ({
    ...file,
    write(writer) {
      file.write(writer);
      if (outdatesResults && k === files.length - 1) clearResults(folder, outputNamesIn(folder));
    },
  }));
  saveFiles(folder, staged, check);
}

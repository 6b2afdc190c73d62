import { basename } from 'node:path';
import type { Place } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { ImportedMesh, ReadOptions } from '../mesh-format.ts';
import { MesherDraft } from '../mesher/mesher-draft.ts';
import { LineReader } from '../text/line-reader.ts';
import { OWN_PROGRAM } from './descriptors.ts';
import { readElements } from './read-elements.ts';
import { readGroups } from './read-groups.ts';
import { Records } from './records.ts';

interface UnvFile {
  readonly records: Records;
  readonly draft: MesherDraft;
  /** The coordinate systems that are not the global one. */
  readonly localSystems: Set<number>;
  /** The coordinate systems that nodes name, each with its first place. */
  readonly usedSystems: Map<number, Place>;
  metresPerUnit?: number;
}

/** The axes and the origin of the global system, as dataset 2420 lists them. */
const GLOBAL_FRAME = [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0];

function readHeader({ records, draft }: UnvFile): void {
  let lastProgram = '';
  for (let record = 1; records.next(); record++) if (record === 6) lastProgram = records.lines.text().trim();
  if (lastProgram === OWN_PROGRAM) draft.boundaryIds ??= new Set();
}

function readUnits(file: UnvFile): void {
  const { records } = file;
  if (!records.nextFilled() || !records.nextFilled()) return;
  const unitsPerMetre = records.real();
  if (unitsPerMetre > 0) file.metresPerUnit = 1 / unitsPerMetre;
  records.skipDataset();
}

function readCoordinateSystems({ records, localSystems }: UnvFile): void {
  // The part's number and name.
  if (!records.next() || !records.next()) return;
  while (records.nextFilled()) {
    const system = records.integer();
    const isCartesian = records.integer() === 0;
    records.nextText();
    records.require();
    const frame = GLOBAL_FRAME.map(() => {
      records.continueList();
      return records.real();
    });
    if (!isCartesian || frame.some((value, k) => value !== GLOBAL_FRAME[k])) localSystems.add(system);
  }
}

function readNodes({ records, draft, usedSystems }: UnvFile): void {
  const xyz = new Float64Array(3);
  while (records.nextFilled()) {
    const id = records.id();
    const system = records.integer();
    if (!usedSystems.has(system)) usedSystems.set(system, records.place);
    // The system of its displacements, and its colour.
    records.integer();
    records.integer();
    // Only dataset 15 has the coordinates on the same line.
    records.continueList();
    for (let axis = 0; axis < 3; axis++) xyz[axis] = records.real();
    records.endRecord();
    draft.builder.addNode(id, xyz, records.lines);
  }
}

type DatasetReader = (file: UnvFile) => void;

function elements(fieldCount: number, descriptor: number, propertyTable: number): DatasetReader {
  return ({ records, draft }) => readElements(records, draft, { fieldCount, descriptor, propertyTable });
}

function groups(width: number): DatasetReader {
  return ({ records, draft }) => readGroups(records, draft, width);
}

const DATASETS: Readonly<Partial<Record<number, DatasetReader>>> = {
  151: readHeader,
  164: readUnits,
  2420: readCoordinateSystems,
  15: readNodes,
  781: readNodes,
  2411: readNodes,
  780: elements(7, 0, 2),
  2412: elements(5, 0, 1),
  752: groups(2),
  2417: groups(2),
  2429: groups(2),
  2430: groups(2),
  2432: groups(2),
  2435: groups(4),
  2452: groups(4),
  2467: groups(4),
  2477: groups(4),
};

function readDatasets(file: UnvFile, reporter: Reporter): void {
  const { records } = file;
  const skipped = new Set<number>();
  let firstSkipped: Place | undefined;
  while (records.nextDataset()) {
    const { dataset, place } = records;
    const read = DATASETS[dataset];
    if (read) read(file);
    else if (records.skipDataset() > 0) {
      skipped.add(dataset);
      firstSkipped ??= place;
    }
  }
  if (firstSkipped) {
    const numbers = [...skipped].join(', ');
    reporter.warn(
      t`only the mesh and its groups are read; these datasets are left out: ${numbers}`,
      firstSkipped,
    );
  }
  for (const [system, place] of file.usedSystems) {
    if (file.localSystems.has(system))
      reporter.warn(
        t`nodes name the local coordinate system ${system}, but are taken as global x, y and z`,
        place,
      );
  }
}

export function readUnv(path: string, reporter: Reporter, options?: ReadOptions): ImportedMesh {
  const onProgress = (fraction: number): void => reporter.progress(fraction);
  const lines = new LineReader({ path, name: basename(path) }, { onProgress });
  const draft = new MesherDraft(reporter);
  const records = new Records(lines, reporter);
  const file: UnvFile = { records, draft, localSystems: new Set(), usedSystems: new Map() };
  try {
    readDatasets(file, reporter);
  } finally {
    lines.close();
  }
  const mesh = draft.finish(draft.build(lines.place), 'create', options);
  return { mesh, claimedMetresPerUnit: file.metresPerUnit };
}

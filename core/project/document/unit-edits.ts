// A change of unit system as an edit of a document. Undo is exact, since the earlier state keeps its bytes.
import { existsSync } from 'node:fs';
import type { SupplyFile } from '../../formats/frontistr/mesh/mesh-lines.ts';
import { FileWriter } from '../../formats/text/file-writer.ts';
import { bytesOfDocument } from '../../formats/text/text-document.ts';
import { sameUnits, type UnitSystem } from '../../model/units/systems.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { FileToSave } from '../atomic-save.ts';
import { conversionOf } from '../units/change-units.ts';
import { EASYISTR_FILE, easyIstrTextNaming, systemLineIn } from '../units/easyistr-data.ts';
import { type FolderUnits, storedSystem, unitsNamedBy } from '../units/folder-units.ts';
import { applyEdit, applyEdits } from './apply-edit.ts';
import type { Edit } from './edit.ts';
import type { DocumentState } from './state.ts';
import { combinedScale } from './unit-scale.ts';

export function unitsOf(state: DocumentState): FolderUnits {
  const file = state.source(EASYISTR_FILE);
  return unitsNamedBy(state.project, systemLineIn(file, file.name));
}

/** Every number stays, and now means something else. */
export function relabelled(state: DocumentState, system: UnitSystem): DocumentState {
  const edits: Edit[] = [{ kind: 'changeProject', changes: { unitSystem: storedSystem(system) } }];
  const { path, name } = state.source(EASYISTR_FILE);
  if (existsSync(path))
    edits.push({ kind: 'replaceText', file: name, text: easyIstrTextNaming(state.text(name), system.name) });
  return applyEdits(state, edits);
}

/** The system that the numbers are in, which must be beyond doubt. */
export function certainSystemIn(state: DocumentState): UnitSystem {
  const { system, doubt } = unitsOf(state);
  if (doubt) throw doubt;
  if (!system) throw new UserError(t`the folder names no unit system; say first which it is in`);
  return system;
}

function contentOf({ write }: FileToSave): Buffer {
  const chunks: Buffer[] = [];
  const writer = new FileWriter((lent) => chunks.push(Buffer.from(lent)));
  write(writer);
  writer.flush();
  return Buffer.concat(chunks);
}

/** Every number with a dimension changes, and the physical model stays. */
export function converted(state: DocumentState, to: UnitSystem, reporter: Reporter): DocumentState {
  const from = certainSystemIn(state);
  if (sameUnits(from, to)) return relabelled(state, to);
  const supply: SupplyFile = (file) => ({ ...file, content: bytesOfDocument(state.source(file.name)) });
  const { converted: files, project } = conversionOf(state, from, to, reporter, supply);
  const contents = new Map(files.map((file) => [file.name, contentOf(file)]));
  const scaled = state.replaced({ contents, scale: combinedScale(to, from, -1) });
  return relabelled(applyEdit(scaled, { kind: 'changeProject', changes: project }), to);
}

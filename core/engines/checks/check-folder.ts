import { resolve } from 'node:path';
import { type Block, type Deck, readDeck } from '../../formats/frontistr/deck/deck.ts';
import { interpretDeck } from '../../formats/frontistr/deck/interpret-deck.ts';
import type { MeshFile } from '../../formats/frontistr/mesh/mesh-file.ts';
import { locateFile } from '../../formats/frontistr/syntax/locate-file.ts';
import { PROPERTIES } from '../../model/materials/registry.ts';
import type { Model } from '../../model/model.ts';
import type { DocumentState } from '../../project/document/state.ts';
import { unitsOf } from '../../project/document/unit-edits.ts';
import { withTies } from '../../project/folder-ties.ts';
import { type MeshFolder, openFolderMesh } from '../../project/work-folder.ts';
import { type Place, UserError } from '../../support/errors.ts';
import { asUserError } from '../../support/file-errors.ts';
import { Reporter } from '../../support/reporter.ts';
import { type Finding, type Inspection, type Notes, type Subject, subjectAt } from './finding.ts';
import { RULES } from './registry.ts';

const MAX_DECK_FAULTS = 20;

/** Later keywords lean on these, and would all seem faulty without them. */
const FOUNDATIONS = ['MATERIAL', 'SOLUTION', 'VISUAL'];

function notesFor(rule: string, findings: Finding[], placeless?: Subject): Notes {
  const note =
    (severity: Finding['severity']) =>
    (message: string, place?: Place, subject = place?.line === undefined ? placeless : undefined): void => {
      const { file, line } = place ?? {};
      if (!findings.some((other) => other.message === message && other.file === file && other.line === line))
        findings.push({ rule, severity, message, file, line, subject });
    };
  const [error, warn] = [note('error'), note('warning')];
  return {
    error,
    warn,
    reporter: new Reporter((event) => {
      if (event.kind === 'warning') warn(event.message, event.place);
    }),
    attempt(work, subject) {
      try {
        return work();
      } catch (thrown) {
        const fault = asUserError(thrown);
        if (!fault) throw thrown;
        error(fault.reason, fault.place, subject);
        return undefined;
      }
    },
  };
}

function includes(lines: readonly { readonly place: Place }[], place?: Place): boolean {
  return lines.some((line) => line.place.file === place?.file && line.place.line === place.line);
}

function holds({ header, rows }: Block, place?: Place): boolean {
  return includes([header, ...rows], place);
}

/** The material or the section that stands at a fault, which has left no model to ask. */
function subjectOfFault(
  { blocks }: Deck,
  { materials, sections }: MeshFile,
  place?: Place,
): Subject | undefined {
  const index = sections.findIndex((section) => section.place && includes([{ place: section.place }], place));
  if (index >= 0) return { kind: 'section', index };
  const table = materials.find((material) =>
    includes([material, ...[...material.items.values()].flatMap((item) => [item, ...item.rows])], place),
  );
  if (table) return { kind: 'material', name: table.name };

  const upToFault = blocks.slice(0, blocks.findIndex((block) => holds(block, place)) + 1);
  const keyword = upToFault.at(-1)?.header.keyword ?? '';
  if (keyword !== 'MATERIAL' && !PROPERTIES.some(({ keywords }) => keywords.includes(keyword)))
    return undefined;
  const { parameters = [] } = upToFault.findLast(({ header }) => header.keyword === 'MATERIAL')?.header ?? {};
  const name = parameters.find((parameter) => parameter.name === 'NAME')?.value;
  return name ? { kind: 'material', name } : undefined;
}

/** The model; or, where the deck is faulty, as many of its faults as show when each faulty keyword is left out. */
function interpret(deck: Deck, meshFile: MeshFile, notes: Notes): Model | undefined {
  let { blocks } = deck;
  for (let faults = 0, firstUnread = 0; faults < MAX_DECK_FAULTS; faults++) {
    try {
      const model = interpretDeck(
        { ...deck, blocks },
        meshFile,
        faults === 0 ? notes.reporter : new Reporter(),
      );
      return faults === 0 ? model : undefined;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const faulty = blocks.findIndex((block) => holds(block, error.place));
      if (faults === 0 || faulty >= firstUnread)
        notes.error(error.reason, error.place, subjectOfFault(deck, meshFile, error.place));
      if (faulty < firstUnread || FOUNDATIONS.includes(blocks[faulty].header.keyword)) break;
      blocks = blocks.toSpliced(faulty, 1);
      firstUnread = faulty;
    }
  }
  return undefined;
}

function inspect(path: string, notes: Notes): Inspection {
  const folder = notes.attempt(() => openFolderMesh(path, notes.reporter));
  if (!folder) return { path };
  const { controlFile, places } = folder.files;
  const deck = notes.attempt(() => readDeck(locateFile(controlFile, path, places.controlFile), path));
  return inspectRead(folder, deck, notes);
}

function inspectRead(folder: MeshFolder, deck: Deck | undefined, notes: Notes): Inspection {
  const { path } = folder;
  const written = deck && interpret(deck, folder.meshFile, notes);
  return {
    path,
    folder,
    deck,
    model: written && notes.attempt(() => withTies(folder.mesh, written, folder.project)),
  };
}

/** Runs every rule on what has been read, after the findings of the reading. Errors come first. */
export function applyRules(inspection: Inspection, ofReading: readonly Finding[] = []): Finding[] {
  const findings = [...ofReading];
  for (const { name, needsSoundModel, needsSavedFiles, subject, check } of RULES) {
    if (needsSavedFiles && inspection.isUnsaved) continue;
    if (needsSoundModel && findings.some(({ severity }) => severity === 'error')) continue;
    const notes = notesFor(name, findings, subject);
    notes.attempt(() => check(inspection, notes));
  }
  const { model } = inspection;
  return findings
    .map((finding) => ({ ...finding, subject: finding.subject ?? (model && subjectAt(model, finding)) }))
    .toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}

/** All that would stop or spoil a run of a work folder, without solving it. */
export function checkFolder(folder: string): Finding[] {
  const findings: Finding[] = [];
  return applyRules(inspect(resolve(folder), notesFor('reading', findings)), findings);
}

/** The same for a document as it is being edited. */
export function checkDocument(state: DocumentState): Finding[] {
  const findings: Finding[] = [];
  const notes = notesFor('reading', findings);
  const { path, files, mesh, meshFile, project } = state;
  const inspection = inspectRead(
    { path, files, mesh, meshFile, project },
    notes.attempt(() => state.deck),
    notes,
  );
  return applyRules({ ...inspection, isUnsaved: !state.isSaved, readUnits: () => unitsOf(state) }, findings);
}

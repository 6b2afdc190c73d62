import type { WorkFiles } from '../../formats/frontistr/control/read-control-file.ts';
import type { Block } from '../../formats/frontistr/deck/deck.ts';
import { blocksOf, lastPlace, Patch } from '../../formats/frontistr/edit/patch.ts';
import { type SourceFile, withText } from '../../formats/frontistr/edit/source-file.ts';
import { groupsOf } from '../../formats/frontistr/write/mesh-blocks.ts';
import { isLegalName, legalName, type NameKind } from '../../formats/frontistr/write/names.ts';
import { sameName } from '../../mesh/groups.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { PROJECT_FILE, type ProjectData, projectFileText } from '../project-file.ts';
import type { Edit, EditKind } from './edit.ts';
import type { DocumentState } from './state.ts';

/** An edit changes the editor, or returns the simpler edits that it stands for. */
export type EditHandlers<Kinds extends EditKind> = {
  readonly [Kind in Kinds]: (editor: Editor, edit: Edit<Kind>) => readonly Edit[] | undefined;
};

export function itemAt<Item>(items: readonly Item[], index: number): Item {
  if (Number.isInteger(index) && index >= 0 && index < items.length) return items[index];
  throw new UserError(t`the item to be edited is no longer there`);
}

/** Gathers what one edit changes, and then gives the next state. */
export class Editor {
  readonly state: DocumentState;
  readonly reporter: Reporter;
  readonly patch = new Patch();
  mesh: Mesh;
  project: ProjectData;
  files: WorkFiles;
  readonly #replaced = new Map<string, SourceFile>();

  constructor(state: DocumentState, reporter: Reporter) {
    this.state = state;
    this.reporter = reporter;
    this.mesh = state.mesh;
    this.project = state.project;
    this.files = state.files;
  }

  replaceText(name: string, text: string): void {
    const file = this.state.source(name);
    this.#replaced.set(file.name, withText(file, text));
  }

  /** Adds to the `.cnt`: after `anchor`, or else ahead of the solver and the pictures, which come last by custom. */
  addToDeck(lines: readonly string[], anchor?: Block): void {
    const { deck } = this.state;
    const next = blocksOf(deck, 'SOLVER', 'VISUAL').at(0);
    const previous = deck.blocks.slice(0, next && deck.blocks.indexOf(next)).at(-1);
    if (anchor) this.patch.insertAfter(lastPlace(anchor), lines);
    else if (previous && lastPlace(previous).file === deck.file)
      this.patch.insertAfter(lastPlace(previous), lines);
    else if (next) this.patch.insertBefore(next.header.place, lines);
    else this.patch.append(deck, lines);
  }

  /** Stops at a block whose meaning is not known, since changing a part of it could spoil the rest. */
  requireReadable(blocks: readonly Block[]): void {
    for (const block of blocks) {
      const fault = this.state.survey.unread.get(block);
      if (fault) throw fault;
    }
  }

  #namesOf(kind: NameKind): string[] {
    const { materials, amplitudes } = this.state.written;
    if (kind === 'material') return materials.map(({ name }) => name);
    return kind === 'amplitude'
      ? amplitudes.map(({ name }) => name)
      : [...groupsOf(this.state.mesh, kind).keys()];
  }

  /** The name in the files that is, or once was, this one. */
  findName(kind: NameKind, name: string): string | undefined {
    const names = this.#namesOf(kind);
    const originals = this.state.project.originalNames?.[kind];
    return names.find((known) => sameName(known, name)) ?? names.find((known) => originals?.[known] === name);
  }

  /** The name under which something new is written. It may take over from `replacing`. */
  claimName(kind: NameKind, name: string, replacing?: string): string {
    if (name.trim() === '') throw new UserError(t`the name is empty`);
    const holder = this.findName(kind, name);
    if (holder !== undefined && holder !== replacing) throw new UserError(t`the name ${name} is taken`);
    if (replacing !== undefined) this.noteOriginal(kind, replacing, undefined);
    const others = this.#namesOf(kind).filter((known) => known !== replacing);
    return this.makeLegal(kind, name, new Set(others.map((known) => known.toUpperCase())));
  }

  /** `taken` is in upper case. */
  makeLegal(kind: NameKind, name: string, taken: ReadonlySet<string>): string {
    if (isLegalName(name) && !taken.has(name.toUpperCase())) return name;
    const legal = legalName(name, kind, taken);
    this.noteOriginal(kind, legal, name);
    this.reporter.warn(t`FrontISTR cannot take the name "${name}", so it is written as ${legal}`);
    return legal;
  }

  noteOriginal(kind: NameKind, name: string, original: string | undefined): void {
    const { originalNames } = this.project;
    const { [name]: before, ...others } = originalNames?.[kind] ?? {};
    if (before === original) return;
    const ofKind = original === undefined ? others : { ...others, [name]: original };
    this.project = { ...this.project, originalNames: { ...originalNames, [kind]: ofKind } };
  }

  finish(): DocumentState {
    const { state, mesh, project, files } = this;
    if (project !== state.project) this.replaceText(PROJECT_FILE, projectFileText(project));
    const sources = new Map([...this.patch.applyTo(state.sources), ...this.#replaced]);
    return state.changed({ sources, mesh, project, files });
  }
}

import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { Transform } from '../../geometry/transform.ts';
import { type Keyword, KeywordReader, required } from './keyword-reader.ts';
import { Omissions } from './omissions.ts';
import { Part } from './part.ts';
import { instanceFrame, systemFrame } from './placement.ts';
import { readElements, readNodes, readSet } from './read-blocks.ts';

const ENCLOSING = new Set(['PART', 'ASSEMBLY', 'INSTANCE', 'STEP']);
const GENERATING = new Set(['NGEN', 'NFILL', 'NCOPY', 'NMAP', 'ELGEN', 'ELCOPY']);
const INTERPRETED_LATER = new Set(
  `SURFACE MATERIAL ELASTIC DENSITY EXPANSION SOLIDSECTION SHELLSECTION EQUATION INITIALCONDITIONS
  STATIC BOUNDARY CLOAD DLOAD DSLOAD TEMPERATURE`.split(/\s+/),
);

/** A file as it was read, before its instances are put together. */
export class Deck {
  readonly top = new Part('');
  /** By name in upper case. */
  readonly instances = new Map<string, Part>();
  readonly omissions = new Omissions();
  hasUnsortedSets = false;
  end?: Place;
  readonly #parts = new Map<string, Part>();
  readonly #unclosed: Keyword[] = [];
  #current = this.top;
  #system?: Transform;

  /** Everything that is in the mesh. The top level comes last, so that reference points give way in a clash. */
  get placed(): Part[] {
    return [...this.instances.values(), this.top];
  }

  static read(path: string, reporter: Reporter): Deck {
    const deck = new Deck();
    const input = new KeywordReader(path, reporter);
    try {
      for (let keyword = input.nextKeyword(); keyword; keyword = input.nextKeyword())
        deck.#take(keyword, input);
      deck.end = input.place;
    } finally {
      input.close();
    }
    deck.#finish(reporter);
    return deck;
  }

  #take(keyword: Keyword, input: KeywordReader): void {
    const { name, title, place } = keyword;
    const part = this.#current;
    if (keyword.parameters.has('UNSORTED')) this.hasUnsortedSets = true;
    if (name === 'NODE') readNodes(input, keyword, part, this.#system);
    else if (name === 'ELEMENT') readElements(input, keyword, part, this.omissions);
    else if (name === 'NSET') readSet(input, keyword, part, 'node');
    else if (name === 'ELSET') readSet(input, keyword, part, 'element');
    else if (name === 'SYSTEM') this.#system = systemFrame(input.rows());
    else if (ENCLOSING.has(name)) this.#begin(keyword, input);
    else if (name.startsWith('END') && ENCLOSING.has(name.slice(3))) this.#end(keyword);
    else if (INTERPRETED_LATER.has(name)) part.cards.push({ ...keyword, rows: input.rows() });
    else if (GENERATING.has(name))
      throw new UserError(
        t`${title} is not supported; export the mesh with every node and element listed`,
        place,
      );
    else if (name !== 'HEADING') {
      this.omissions.addKeyword(keyword);
      // Whatever its kind, a section shows that its elements are structural.
      if (name.endsWith('SECTION') && keyword.parameters.has('ELSET'))
        part.cards.push({ ...keyword, rows: [] });
    }
  }

  #begin(keyword: Keyword, input: KeywordReader): void {
    this.#unclosed.push(keyword);
    if (keyword.name === 'STEP') this.top.cards.push({ ...keyword, rows: [] });
    if (keyword.name === 'STEP' || keyword.name === 'ASSEMBLY') return;
    const name = required(keyword, 'NAME');
    const known = keyword.name === 'PART' ? this.#parts : this.instances;
    if (known.has(name.toUpperCase())) throw new UserError(t`the name ${name} is used twice`, keyword.place);
    this.#system = undefined;
    if (keyword.name === 'PART') this.#current = new Part(name);
    else {
      const partName = required(keyword, 'PART');
      const original = this.#parts.get(partName.toUpperCase());
      if (!original) throw new UserError(t`unknown part ${partName}`, keyword.place);
      this.#current = new Part(name, original, instanceFrame(input.rows()));
    }
    known.set(name.toUpperCase(), this.#current);
  }

  #end({ name, title, place }: Keyword): void {
    if (this.#unclosed.pop()?.name !== name.slice(3))
      throw new UserError(t`${title} does not match the keyword that is open`, place);
    if (name === 'ENDSTEP') return;
    this.#current = this.top;
    this.#system = undefined;
  }

  #finish(reporter: Reporter): void {
    const open = this.#unclosed.pop();
    if (open)
      throw new UserError(
        t`the file ends inside the ${open.title} of line ${open.place.line ?? 0}; it may have been cut short`,
        this.end,
      );
    // Some meshers write parts and no assembly.
    if (this.instances.size === 0) for (const [key, part] of this.#parts) this.instances.set(key, part);
    for (const { name, nodes } of this.#parts.values()) {
      if (nodes.length > 0 && !this.placed.some((instance) => instance.nodes[0] === nodes[0]))
        reporter.warn(t`the part ${name} has no instance, and is left out`);
    }
  }
}

import { GrowableArray } from '../../support/arrays.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Transform } from '../../geometry/transform.ts';
import { fromCylindrical, fromSpherical, toGlobal } from '../frame.ts';
import { findAbaqusElement } from './element-names.ts';
import { type Keyword, type KeywordReader, required, type Row, squeeze } from './keyword-reader.ts';
import type { Omissions } from './omissions.ts';
import { ElementBlock, NodeBlock, type Part, type SetKind } from './part.ts';

/** A line with this many nodes may run on without a comma at its end, as CalculiX allows. */
const FULL_LINE = 7;

export function readNodes(input: KeywordReader, keyword: Keyword, part: Part, frame?: Transform): void {
  const block = new NodeBlock();
  const system = squeeze(keyword.parameters.get('SYSTEM') ?? 'R');
  const point = new Float64Array(3);
  while (input.nextData()) {
    const { scanner } = input;
    block.ids.push(scanner.id());
    block.places.push(scanner.reader);
    for (let axis = 0; axis < 3; axis++) point[axis] = scanner.number(0);
    if (system === 'C') fromCylindrical(point);
    else if (system === 'S') fromSpherical(point, point[1], 90 - point[2]);
    if (frame) toGlobal(frame, point);
    for (let axis = 0; axis < 3; axis++) block.coordinates.push(point[axis]);
  }
  part.nodes.push(block);
  const set = keyword.parameters.get('NSET');
  if (set) part.addToSet('node', set, { place: keyword.place, ids: block.ids });
}

function readConnectivity(input: KeywordReader, block: ElementBlock): void {
  const { name, type, order } = block.element;
  const count = type.nodeCount;
  const inFile = new Int32Array(count);
  while (input.nextData()) {
    let { scanner } = input;
    const id = scanner.id();
    block.ids.push(id);
    block.places.push(scanner.reader);
    for (let a = 0; a < count; a++) {
      if (!scanner.hasMore) {
        if (!(scanner.endsInComma || a >= FULL_LINE) || !input.nextData()) {
          const place = block.places.at(block.ids.length - 1);
          throw new UserError(t`element ${id} has ${a} nodes, but a ${name} has ${count}`, place);
        }
        scanner = input.scanner;
      }
      inFile[a] = scanner.id();
    }
    // A beam may name one more node, which only orients its section.
    if (scanner.hasMore && scanner.countRemaining() > (type.family === 'beam' ? 1 : 0)) {
      const place = block.places.at(block.ids.length - 1);
      throw new UserError(t`element ${id} does not have the ${count} nodes of a ${name}`, place);
    }
    for (let a = 0; a < count; a++) block.nodeIds.push(inFile[order.placeOf[a]]);
  }
}

export function readElements(input: KeywordReader, keyword: Keyword, part: Part, omissions: Omissions): void {
  const { place, parameters } = keyword;
  const name = squeeze(required(keyword, 'TYPE'));
  const element = findAbaqusElement(name);
  const set = parameters.get('ELSET');
  if (!element) {
    for (let continued = false; input.nextData(); continued = input.scanner.endsInComma) {
      if (!continued) omissions.add(`*ELEMENT, TYPE=${name}`, place);
    }
    if (set) part.addToSet('element', set, { place });
    return;
  }
  const block = new ElementBlock(element, place);
  readConnectivity(input, block);
  part.elements.push(block);
  if (set) part.addToSet('element', set, { place, ids: block.ids });
}

function readRanges(input: KeywordReader): [number, number, number][] {
  const ranges: [number, number, number][] = [];
  while (input.nextData()) {
    const { scanner } = input;
    const [first, last] = [scanner.id(), scanner.id()];
    if (last < first)
      throw new UserError(t`the range ends at ${last}, before its start at ${first}`, input.place);
    ranges.push([first, last, scanner.hasMore ? scanner.id() : 1]);
  }
  return ranges;
}

export function readSet(input: KeywordReader, keyword: Keyword, part: Part, kind: SetKind): void {
  const { place, parameters } = keyword;
  const name = required(keyword, kind === 'node' ? 'NSET' : 'ELSET');
  const instance = parameters.get('INSTANCE');
  if (kind === 'node' && parameters.has('ELSET')) {
    const nodesOf = [{ fields: [required(keyword, 'ELSET')], place }, ...input.rows()];
    return part.addToSet(kind, name, { place, instance, nodesOf });
  }
  if ([...parameters.keys()].some((key) => key.startsWith('GEN')))
    return part.addToSet(kind, name, { place, instance, ranges: readRanges(input) });
  const ids = new GrowableArray(Int32Array);
  const references: Row[] = [];
  while (input.nextData()) {
    const { scanner } = input;
    const before = ids.length;
    while (scanner.hasMore && scanner.startsWithId()) ids.push(scanner.id());
    if (!scanner.hasMore) continue;
    ids.length = before;
    references.push(input.row());
  }
  part.addToSet(kind, name, { place, instance, ids, references });
}

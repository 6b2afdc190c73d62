import { elementType } from '../../mesh/element-types.ts';
import { ALL, elementsOf } from '../../mesh/groups.ts';
import { elementOfKey, faceOfKey, type Mesh } from '../../mesh/mesh.ts';
import type { Section } from '../../model/model.ts';
import { GrowableArray, sequence } from '../../support/arrays.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { ImportedMesh } from '../mesh-format.ts';
import { type FileWriter, writeFileAtomically } from '../text/file-writer.ts';
import { abaqusName, abaqusOrder } from './element-names.ts';
import { Names, real } from './inp-text.ts';
import { writeModel } from './write-model.ts';

const ENTRIES_PER_LINE = 16;
const COMMA = 44;

function writeNodes(out: FileWriter, { nodeIds, coordinates }: Mesh): void {
  out.line('*NODE');
  for (let node = 0; node < nodeIds.length; node++) {
    out.integer(nodeIds[node]);
    out.line(
      `, ${real(coordinates[3 * node])}, ${real(coordinates[3 * node + 1])}, ${real(coordinates[3 * node + 2])}`,
    );
  }
}

/** The elements of each name, or of each type that has none. A section's options are part of the name. */
function blocksOf(mesh: Mesh, sections: readonly Section[]): Map<string | number, GrowableArray<Int32Array>> {
  const sectionOf = new Int32Array(mesh.elementIds.length).fill(sections.length);
  sections.forEach(({ elementGroup }, k) =>
    elementsOf(mesh, elementGroup).forEach((element) => (sectionOf[element] = k)),
  );
  const blocks = new Map<string | number, GrowableArray<Int32Array>>();
  let block: GrowableArray<Int32Array> | undefined;
  mesh.elementTypes.forEach((code, element, codes) => {
    if (!block || code !== codes[element - 1] || sectionOf[element] !== sectionOf[element - 1]) {
      const section = sections.at(sectionOf[element]);
      const key = abaqusName(elementType(code), section?.option, section?.brickFormulation) ?? code;
      blocks.set(key, (block = blocks.get(key) ?? new GrowableArray(Int32Array)));
    }
    block.push(element);
  });
  return blocks;
}

function writeElements(out: FileWriter, mesh: Mesh, name: string, elements: Int32Array): void {
  const { offsets, items } = mesh.elementNodes;
  const { localAt } = abaqusOrder(elementType(mesh.elementTypes[elements[0]]));
  out.line(`*ELEMENT, TYPE=${name}`);
  for (let k = 0; k < elements.length; k++) {
    out.integer(mesh.elementIds[elements[k]]);
    for (let a = 0; a < localAt.length; a++) {
      out.byte(COMMA);
      if (a + 1 === ENTRIES_PER_LINE) out.newline();
      else out.space();
      out.integer(mesh.nodeIds[items[offsets[elements[k]] + localAt[a]]]);
    }
    out.newline();
  }
}

function writeSet(
  out: FileWriter,
  keyword: string,
  name: string,
  members: Int32Array,
  ids: Int32Array,
): void {
  out.line(`*${keyword}, ${keyword}=${name}`);
  for (let k = 0; k < members.length; k++) {
    out.integer(ids[members[k]]);
    if (k + 1 === members.length || (k + 1) % ENTRIES_PER_LINE === 0) out.newline();
    else out.byte(COMMA);
  }
}

function writeSurface(out: FileWriter, mesh: Mesh, name: string, keys: Int32Array): void {
  out.line(`*SURFACE, NAME=${name}, TYPE=ELEMENT`);
  for (const key of keys) {
    const isShell = elementType(mesh.elementTypes[elementOfKey(key)]).family === 'shell';
    const label = isShell ? ['SPOS', 'SNEG'][faceOfKey(key)] : `S${faceOfKey(key) + 1}`;
    out.line(`${mesh.elementIds[elementOfKey(key)]}, ${label}`);
  }
}

export function writeInp(path: string, { mesh, model }: ImportedMesh, reporter: Reporter): void {
  const names = new Names(reporter);
  const lost = new Set<string>();
  const isWritten = new Uint8Array(mesh.elementIds.length);
  const whole = (ids: Int32Array): [string, Int32Array][] => (model ? [[ALL, sequence(ids.length)]] : []);
  writeFileAtomically(path, (out) => {
    out.line('*HEADING\nWritten by Kumiki');
    writeNodes(out, mesh);
    for (const [key, block] of blocksOf(mesh, model?.sections ?? [])) {
      if (typeof key === 'number') {
        reporter.warn(t`the format has no element like type ${key}; ${block.length} elements are left out`);
        lost.add(`!ELEMENT, TYPE=${key}`);
        continue;
      }
      const elements = block.toArray();
      for (const element of elements) isWritten[element] = 1;
      writeElements(out, mesh, key, elements);
    }
    for (const [name, nodes] of [...whole(mesh.nodeIds), ...mesh.nodeGroups])
      writeSet(out, 'NSET', names.of('node', name), nodes, mesh.nodeIds);
    for (const [name, elements] of [...whole(mesh.elementIds), ...mesh.elementGroups])
      writeSet(
        out,
        'ELSET',
        names.of('element', name),
        elements.filter((k) => isWritten[k]),
        mesh.elementIds,
      );
    for (const [name, keys] of mesh.surfaceGroups)
      writeSurface(
        out,
        mesh,
        names.of('surface', name),
        keys.filter((key) => isWritten[elementOfKey(key)]),
      );
    if (model) writeModel(out, mesh, model, names, lost, reporter);
  });
}

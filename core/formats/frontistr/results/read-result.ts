import { usedNodes } from '../../../analysis/output/used-nodes.ts';
import { indexOfId } from '../../../mesh/groups.ts';
import type { Mesh } from '../../../mesh/mesh.ts';
import type { ResultField, ResultFrame } from '../../../model/results.ts';
import { sequence } from '../../../support/arrays.ts';
import { t } from '../../../support/i18n.ts';
import { ResultSource } from './result-source.ts';

type Location = ResultField['location'];

function withSource<Result>(path: string, read: (source: ResultSource) => Result): Result {
  const source = new ResultSource(path);
  try {
    return read(source);
  } finally {
    source.close();
  }
}

/** A number of things, each of which takes room in the file. */
function readCount(source: ResultSource): number {
  const count = source.integer();
  if (count < 0 || count > source.byteCount) throw source.fault(t`the result file is damaged`);
  return count;
}

function readHeadings(source: ResultSource, count: number): { name: string; components: number }[] {
  const widths = Array.from({ length: count }, () => readCount(source));
  return widths.map((components) => ({ name: source.label(), components }));
}

/** Reads as far as the counts of nodes and elements. */
function readGlobals(source: ResultSource): ResultFrame['globals'] {
  const [signature, version] = source.label().split(/\s+/);
  if (signature !== '*fstrresult') throw source.fault(t`this is not a FrontISTR result file`);
  // Before format 2.0 there was no version, no comment and no global value.
  if (version === undefined) return {};
  while (source.label() !== '*global');
  const count = readCount(source);
  if (source.binary) source.integer();
  const globals = readHeadings(source, count).map(({ name, components }): [string, number[]] => [
    name,
    Array.from({ length: components }, () => source.real()),
  ]);
  if (source.label() !== '*data') throw source.fault(t`the result file is damaged`);
  return Object.fromEntries(globals);
}

function readTable(
  source: ResultSource,
  mesh: Mesh,
  location: Location,
  fieldCount: number,
  rowCount: number,
): ResultField[] {
  if (fieldCount === 0) return [];
  const ids = location === 'node' ? mesh.nodeIds : mesh.elementIds;
  const fields = readHeadings(source, fieldCount).map((heading) => {
    if (heading.components * rowCount > source.byteCount)
      throw source.fault(t`the result file ends too early`);
    return { ...heading, location, values: new Float64Array(heading.components * ids.length) };
  });
  const seen = new Uint8Array(ids.length);
  for (let row = 0; row < rowCount; row++) {
    const id = source.integer();
    const index = indexOfId(ids, id);
    if (index < 0) {
      throw source.fault(
        location === 'node'
          ? t`the result belongs to another mesh: this one has no node ${id}`
          : t`the result belongs to another mesh: this one has no element ${id}`,
      );
    }
    seen[index] = 1;
    for (let field = 0; field < fields.length; field++) {
      const { components, values } = fields[field];
      for (let k = components * index; k < components * (index + 1); k++) values[k] = source.real();
    }
  }
  const missing = (location === 'node' ? usedNodes(mesh) : sequence(ids.length)).find((k) => seen[k] === 0);
  if (missing === undefined) return fields;
  throw source.fault(
    location === 'node'
      ? t`the result does not cover this mesh: it has no values for node ${ids[missing]}`
      : t`the result does not cover this mesh: it has no values for element ${ids[missing]}`,
  );
}

/** Reads a `.res.0.N` file, text or binary, into the order of a mesh. A node of no element gets zeros. */
export function readResult(path: string, mesh: Mesh): ResultFrame {
  return withSource(path, (source) => {
    const globals = readGlobals(source);
    const [nodes, elements] = [source.integer(), source.integer()];
    const [nodeFields, elementFields] = [readCount(source), readCount(source)];
    const nodal = readTable(source, mesh, 'node', nodeFields, nodes);
    const elemental = readTable(source, mesh, 'element', elementFields, elements);
    return { globals, fields: [...nodal, ...elemental] };
  });
}

/** The values of the whole model, such as TOTALTIME, from the first lines of a result file. */
export function readResultGlobals(path: string): ResultFrame['globals'] {
  return withSource(path, readGlobals);
}

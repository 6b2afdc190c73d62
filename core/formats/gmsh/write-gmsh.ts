import { boundsOf } from '../../mesh/measure.ts';
import { elementCount, nodeCount, shapeOf } from '../../mesh/mesh.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { ImportedMesh } from '../mesh-format.ts';
import { markBoundaries, type MarkedMesh, unusedIds } from '../mesher/marked-mesh.ts';
import { type FileWriter, writeFileAtomically } from '../text/file-writer.ts';
import { kindOfShape, POINT, TYPES_SECTION } from './element-kinds.ts';
import { entitiesOf, type Entity } from './entities.ts';

function writeSection(out: FileWriter, name: string, fill: () => void): void {
  out.line(`$${name}`);
  fill();
  out.line(`$End${name}`);
}

function writeList(out: FileWriter, name: string, lines: readonly string[]): void {
  writeSection(out, name, () => {
    out.line(String(lines.length));
    for (const line of lines) out.line(line);
  });
}

/** The count, the lowest and the highest of some ids. */
function idRange(...lists: Int32Array[]): string {
  let lowest = Infinity;
  let highest = 0;
  let count = 0;
  for (const ids of lists) {
    for (let k = 0; k < ids.length; k++) {
      lowest = Math.min(lowest, ids[k]);
      highest = Math.max(highest, ids[k]);
    }
    count += ids.length;
  }
  return `${count} ${Math.min(lowest, highest)} ${highest}`;
}

/** Writes a physical group for each name in each of its dimensions, and returns the tags of each entity. */
function writePhysicalNames(out: FileWriter, entities: readonly Entity[]): number[][] {
  const tags = new Map<string, number>();
  const lines: string[] = [];
  const tagOf = (dimension: number, name: string): number => {
    const key = `${dimension} ${name}`;
    const tag = tags.get(key) ?? lines.push(`${dimension} ${lines.length + 1} "${quotable(name)}"`);
    tags.set(key, tag);
    return tag;
  };
  const entityTags = entities.map(({ dimension, groupNames }) =>
    groupNames.map((name) => tagOf(dimension, name)),
  );
  if (lines.length > 0) writeList(out, 'PhysicalNames', lines);
  return entityTags;
}

function quotable(name: string): string {
  return name.replace(/["\p{Cc}]/gu, '_');
}

function writeEntities(
  out: FileWriter,
  mesh: MarkedMesh,
  entities: readonly Entity[],
  tags: number[][],
): void {
  const { min, max } = boundsOf(mesh.coordinates);
  out.line(
    [0, 1, 2, 3].map((each) => entities.filter(({ dimension }) => dimension === each).length).join(' '),
  );
  entities.forEach(({ dimension, tag, members: [first] }, k) => {
    const physicals = [tags[k].length, ...tags[k]];
    const fields =
      dimension === 0
        ? [...mesh.coordinates.subarray(3 * first, 3 * first + 3), ...physicals]
        : [...min, ...max, ...physicals, 0];
    out.line([tag, ...fields].join(' '));
  });
}

/** All in one block, so that they keep their order. */
function writeNodes(out: FileWriter, mesh: MarkedMesh, owner: Entity): void {
  out.line(`1 ${idRange(mesh.nodeIds)}`);
  out.line(`${owner.dimension} ${owner.tag} 0 ${nodeCount(mesh)}`);
  for (let node = 0; node < nodeCount(mesh); node++) {
    out.integer(mesh.nodeIds[node]);
    out.newline();
  }
  for (let k = 0; k < mesh.coordinates.length; k++) {
    out.real(mesh.coordinates[k]);
    if (k % 3 === 2) out.newline();
    else out.space();
  }
}

function writeBlock(
  out: FileWriter,
  mesh: MarkedMesh,
  { dimension, tag, members }: Entity,
  reporter: Reporter,
): void {
  const { offsets, items } = mesh.elementNodes;
  const { number, order } = kindOfShape(shapeOf(mesh, members[0]));
  out.line(`${dimension} ${tag} ${number} ${members.length}`);
  for (let k = 0; k < members.length; k++) {
    const element = members[k];
    out.integer(mesh.elementIds[element]);
    for (let place = 0; place < order.localAt.length; place++) {
      out.space();
      out.integer(mesh.nodeIds[items[offsets[element] + order.localAt[place]]]);
    }
    out.newline();
    if (2 * members.length > elementCount(mesh)) reporter.progress(k / members.length);
  }
}

/** A node of a group is an element too: a point. */
function writeElements(
  out: FileWriter,
  mesh: MarkedMesh,
  entities: readonly Entity[],
  reporter: Reporter,
): void {
  const points = entities.filter(({ dimension }) => dimension === 0);
  const pointIds = unusedIds(
    mesh.elementIds,
    points.reduce((sum, { members }) => sum + members.length, 0),
  );
  out.line(`${entities.length} ${idRange(mesh.elementIds, pointIds)}`);
  let point = 0;
  for (const { tag, members } of points) {
    out.line(`0 ${tag} ${POINT} ${members.length}`);
    for (const node of members) out.line(`${pointIds[point++]} ${mesh.nodeIds[node]}`);
  }
  for (const entity of entities.slice(points.length)) writeBlock(out, mesh, entity, reporter);
}

function warnOfGroups({ nodeGroups, elementGroups, boundaryGroups }: MarkedMesh, reporter: Reporter): void {
  for (const [name, members] of [...nodeGroups, ...elementGroups, ...boundaryGroups]) {
    if (members.length === 0) reporter.warn(t`the group ${name} is empty, and is left out`);
    else if (quotable(name) !== name) reporter.warn(t`the group ${name} is written as ${quotable(name)}`);
  }
}

/** Version 4.1, as text. */
export function writeGmsh(path: string, content: ImportedMesh, reporter: Reporter): void {
  const mesh = markBoundaries(content, () => true, reporter);
  const entities = entitiesOf(mesh);
  const structural = entities.filter(({ isStructural }) => isStructural);
  warnOfGroups(mesh, reporter);
  writeFileAtomically(path, (out) => {
    writeSection(out, 'MeshFormat', () => out.line('4.1 0 8'));
    const physicalTags = writePhysicalNames(out, entities);
    writeSection(out, 'Entities', () => writeEntities(out, mesh, entities, physicalTags));
    writeList(
      out,
      TYPES_SECTION,
      structural.map(({ dimension, tag, members }) => `${dimension} ${tag} ${mesh.elementTypes[members[0]]}`),
    );
    writeSection(out, 'Nodes', () => writeNodes(out, mesh, structural[structural.length - 1]));
    writeSection(out, 'Elements', () => writeElements(out, mesh, entities, reporter));
  });
}

import { GrowableArray } from '../../support/arrays.ts';
import { t } from '../../support/i18n.ts';
import { checkDimension, type GmshDraft, readKind, taggedKey } from './gmsh-draft.ts';
import type { GmshInput } from './gmsh-input.ts';

function readTags(input: GmshInput): number[] {
  const tags: number[] = [];
  for (let left = input.size(); left > 0; left--) tags.push(input.int());
  return tags;
}

function readEntityLists(input: GmshInput, draft: GmshDraft, arePartitions: boolean): void {
  const counts = [input.size(), input.size(), input.size(), input.size()];
  counts.forEach((count, dimension) => {
    for (let entity = 0; entity < count; entity++) {
      const tag = input.int();
      let parentDimension = dimension;
      if (arePartitions) {
        parentDimension = input.int();
        // The parent's tag, and the partitions.
        input.int();
        readTags(input);
      }
      // A point's place or a bounding box.
      for (let k = 0; k < (dimension === 0 ? 3 : 6); k++) input.skipReal();
      // The seam between two partitions repeats the tags of what it cuts, which mean nothing in its dimension.
      const physicalTags = readTags(input).filter(() => parentDimension === dimension);
      const groups = physicalTags.map((physical) => draft.physicalGroup(dimension, physical));
      draft.entities.set(taggedKey(dimension, tag), groups);
      // The entities that bound it.
      if (dimension > 0) readTags(input);
    }
  });
}

function readEntities(input: GmshInput, draft: GmshDraft): void {
  input.beginData();
  readEntityLists(input, draft, false);
}

function readPartitionedEntities(input: GmshInput, draft: GmshDraft): void {
  input.beginData();
  // The number of partitions, then a tag and a partition for each ghost entity.
  input.size();
  for (let left = 2 * input.size(); left > 0; left--) input.int();
  readEntityLists(input, draft, true);
}

/** Reads a section of blocks, each of which returns how many nodes or elements it held. */
function readBlocks(input: GmshInput, readBlock: (dimension: number, entity: number) => number): void {
  input.beginData();
  const blockCount = input.size();
  const announced = input.size();
  // The lowest and the highest tag.
  input.size();
  input.size();
  let found = 0;
  for (let block = 0; block < blockCount; block++)
    found += readBlock(checkDimension(input.int(), input), input.int());
  if (found !== announced)
    throw input.fault(
      t`the section ${`$${input.section}`} announces ${announced} entries, but holds ${found}`,
    );
}

function readNodes(input: GmshInput, draft: GmshDraft): void {
  const ids = new GrowableArray(Int32Array);
  const xyz = new Float64Array(3);
  readBlocks(input, (dimension) => {
    const parameterCount = input.int() === 0 ? 0 : dimension;
    const count = input.size();
    for (ids.length = 0; ids.length < count;) ids.push(input.id(input.size()));
    for (let node = 0; node < count; node++) {
      input.beginRecord();
      input.point(xyz);
      for (let k = 0; k < parameterCount; k++) input.skipReal();
      input.endRecord();
      draft.builder.addNode(ids.values[node], xyz, input);
    }
    return count;
  });
}

function readElements(input: GmshInput, draft: GmshDraft): void {
  readBlocks(input, (dimension, entity) => {
    const kind = readKind(input);
    const count = input.size();
    const groups = draft.entities.get(taggedKey(dimension, entity)) ?? [];
    if (groups.length > 0 && kind.dimension !== dimension)
      throw input.fault(t`elements of Gmsh's type ${kind.number} cannot have the dimension ${dimension}`);
    const stated = draft.statedTypes.get(taggedKey(dimension, entity));
    if (stated && (stated.shape !== kind.order?.shape || stated.nodeCount !== kind.nodeCount))
      throw input.fault(t`elements of Gmsh's type ${kind.number} cannot be of type ${stated.code}`);
    // An id takes two bytes at least, so a count beyond this is false, and will be found out below.
    if (kind.order && 2 * count * kind.nodeCount < input.byteCount)
      draft.builder.expectElements(count, kind.nodeCount);
    for (let element = 0; element < count; element++) {
      input.beginRecord();
      const id = input.id(input.size());
      input.ids(draft.nodes, kind.nodeCount);
      input.endRecord();
      draft.addElement(id, kind, groups, input, stated);
    }
    return count;
  });
}

export const VERSION_4_SECTIONS = {
  Entities: readEntities,
  PartitionedEntities: readPartitionedEntities,
  Nodes: readNodes,
  Elements: readElements,
};

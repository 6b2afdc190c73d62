import { type ElementType, MAX_ELEMENT_NODES } from '../../mesh/element-types.ts';
import type { GroupBuilder } from '../../mesh/group-builder.ts';
import { GrowableArray } from '../../support/arrays.ts';
import { t } from '../../support/i18n.ts';
import { defaultType } from '../mesher/default-types.ts';
import { MesherDraft } from '../mesher/mesher-draft.ts';
import { toOwnOrder } from '../node-order.ts';
import { type ElementKind, findKind, POINT, PYRAMIDS } from './element-kinds.ts';
import type { GmshInput } from './gmsh-input.ts';

/** What Gmsh itself calls a physical group that has no name, before its number. */
const UNNAMED = ['PhysicalPoint', 'PhysicalLine', 'PhysicalSurface', 'PhysicalVolume'];

export interface PhysicalGroup {
  readonly dimension: number;
  name: string;
  /** The ids of its elements; of its nodes, if it is a group of points. */
  readonly members: GrowableArray<Int32Array>;
}

/** Tags are counted apart in each dimension. */
export function taggedKey(dimension: number, tag: number): number {
  return 4 * Math.abs(tag) + dimension;
}

/** Ids that count up for this long are held as a range, which takes no memory for each. */
const LONG_RUN = 64;

function addMembers(group: GroupBuilder, { values, length }: GrowableArray<Int32Array>, at: GmshInput): void {
  for (let start = 0, end = 1; start < length; start = end++) {
    while (end < length && values[end] === values[end - 1] + 1) end++;
    if (end - start >= LONG_RUN) group.addRange(values[start], values[end - 1], 1, at);
    else for (let k = start; k < end; k++) group.add(values[k], at);
  }
}

/** What the versions of the format share: elements, and physical groups whose names may come at any time. */
export class GmshDraft extends MesherDraft {
  /** The physical groups of each entity, by `taggedKey`. */
  readonly entities = new Map<number, readonly PhysicalGroup[]>();
  /** The types that a file of Kumiki's states for its entities, by `taggedKey`. */
  readonly statedTypes = new Map<number, ElementType>();
  /** The nodes of the element to be added, in the file's order. */
  readonly nodes = new Int32Array(256);
  /** Whether an element may be listed once for each of its groups. */
  mayRepeatElements = false;
  readonly #ownNodes = new Int32Array(MAX_ELEMENT_NODES);
  readonly #physicalGroups = new Map<number, PhysicalGroup>();

  physicalGroup(dimension: number, tag: number): PhysicalGroup {
    let group = this.#physicalGroups.get(taggedKey(dimension, tag));
    if (!group) {
      group = { dimension, name: UNNAMED[dimension] + Math.abs(tag), members: new GrowableArray(Int32Array) };
      this.#physicalGroups.set(taggedKey(dimension, tag), group);
    }
    return group;
  }

  addElement(
    id: number,
    kind: ElementKind,
    groups: readonly PhysicalGroup[],
    input: GmshInput,
    statedType?: ElementType,
  ): void {
    const { order, nodeCount } = kind;
    if (order) {
      toOwnOrder(order, this.nodes, this.#ownNodes);
      this.builder.addElement(id, statedType ?? defaultType(order.shape), this.#ownNodes, input);
      if (!statedType) this.boundaryIds?.add(id);
      if (nodeCount > order.shape.nodeCount)
        this.remarkOnCentreNodes(nodeCount, order.shape.nodeCount, input);
    } else if (kind.number !== POINT) {
      const isPyramid = PYRAMIDS.includes(kind);
      const name = isPyramid
        ? t`pyramids of ${nodeCount} nodes`
        : t`Gmsh type ${kind.number} with ${nodeCount} nodes`;
      return this.leaveOut(id, name, input);
    }
    for (let k = 0; k < groups.length; k++) groups[k].members.push(order ? id : this.nodes[0]);
  }

  /** Hands the physical groups to the builder, once all their names are known. */
  addPhysicalGroups(input: GmshInput): void {
    for (const { dimension, name, members } of this.#physicalGroups.values()) {
      if (members.length === 0) {
        this.remark(`empty ${name}`, input, () => t`the group ${name} is empty, and is left out`);
        continue;
      }
      addMembers(this.group(dimension === 0 ? 'node' : 'element', name), members, input);
    }
    this.#physicalGroups.clear();
    this.entities.clear();
  }
}

export function readKind(input: GmshInput): ElementKind {
  const number = input.int();
  const kind = findKind(number);
  if (kind) return kind;
  throw input.fault(
    t`Gmsh's element type ${number} is unknown to Kumiki, which reads the first and second order`,
  );
}

export function checkDimension(dimension: number, input: GmshInput): number {
  if (dimension >= 0 && dimension <= 3) return dimension;
  throw input.fault(t`${dimension} stands where a dimension from 0 to 3 should`);
}

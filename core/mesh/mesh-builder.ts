import { GrowableArray } from '../support/arrays.ts';
import { type Place, UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';
import { type ElementType, elementType } from './element-types.ts';
import { GroupBuilder, type ResolvedGroup } from './group-builder.ts';
import { ALL } from './groups.ts';
import { IdIndex } from './id-index.ts';
import { faceKey, type Groups, type Mesh } from './mesh.ts';
import { type Cursor, PlaceLog } from './place-log.ts';

export type GroupKind = 'node' | 'element' | 'surface';

export interface BuiltMesh {
  readonly mesh: Mesh;
  /** Where the element of an index is defined. */
  readonly placeOfElement: (element: number) => Place;
}

interface Repeats {
  count: number;
  readonly firstId: number;
  readonly place: Place;
}

/** How many faces a group may name. A shell has its two sides there, whatever its shape. */
export function faceCount({ family, shape }: ElementType): number {
  return family === 'shell' || family === 'interface' ? 2 : shape.faces.length;
}

/**
 * Gathers a mesh in the user's ids, in any order: anything may be named before it is defined. Where an id is
 * defined twice the later one holds, and a group drops members that do not exist; both are warned of.
 */
export class MeshBuilder {
  readonly #nodeIndex = new IdIndex();
  readonly #nodeIds = new GrowableArray(Int32Array);
  readonly #coordinates = new GrowableArray(Float64Array);
  readonly #elementIndex = new IdIndex();
  readonly #elementIds = new GrowableArray(Int32Array);
  /** For each element, which of the definitions below holds. */
  readonly #definitionOf = new GrowableArray(Int32Array);
  readonly #types = new GrowableArray(Uint16Array);
  readonly #starts = new GrowableArray(Int32Array);
  readonly #connectivity = new GrowableArray(Int32Array);
  readonly #places = new PlaceLog();
  readonly #groups: Record<GroupKind, Map<string, GroupBuilder>> = {
    node: new Map(),
    element: new Map(),
    surface: new Map(),
  };
  #repeatedNodes?: Repeats;
  #repeatedElements?: Repeats;

  addNode(id: number, xyz: Float64Array, at: Cursor): void {
    const known = this.#nodeIndex.get(id);
    if (known >= 0) {
      this.#repeatedNodes = repeated(this.#repeatedNodes, id, at);
      this.#coordinates.values.set(xyz, 3 * known);
      return;
    }
    this.#nodeIndex.set(id, this.#nodeIds.length);
    this.#nodeIds.push(id);
    for (let axis = 0; axis < 3; axis++) this.#coordinates.push(xyz[axis]);
  }

  /** Makes room for elements to come. The count must be one that the size of the file bears out. */
  expectElements(count: number, nodeCount: number): void {
    for (const list of [this.#elementIds, this.#definitionOf, this.#types, this.#starts]) list.reserve(count);
    this.#connectivity.reserve(count * nodeCount);
  }

  /** Takes as many of `nodeIds` as the type has nodes, in FrontISTR's order. */
  addElement(id: number, type: ElementType, nodeIds: Int32Array, at: Cursor): void {
    const known = this.#elementIndex.get(id);
    if (known >= 0) {
      this.#repeatedElements = repeated(this.#repeatedElements, id, at);
      this.#definitionOf.values[known] = this.#types.length;
    } else {
      this.#elementIndex.set(id, this.#elementIds.length);
      this.#elementIds.push(id);
      this.#definitionOf.push(this.#types.length);
    }
    this.#types.push(type.code);
    this.#starts.push(this.#connectivity.length);
    this.#places.push(at);
    const first = this.#connectivity.extend(type.nodeCount);
    const connectivity = this.#connectivity.values;
    for (let a = 0; a < type.nodeCount; a++) connectivity[first + a] = nodeIds[a];
  }

  /** The group of this name in any letter case. It keeps the spelling that it was first given. */
  group(kind: GroupKind, name: string): GroupBuilder {
    let group = this.#groups[kind].get(name.toUpperCase());
    if (!group) this.#groups[kind].set(name.toUpperCase(), (group = new GroupBuilder(name)));
    return group;
  }

  build(reporter: Reporter): BuiltMesh {
    this.#warnOfRepeats(reporter);
    const nodeIds = this.#nodeIds.toArray();
    const elementIds = this.#elementIds.toArray();
    const placeOfElement = placeFinder(this.#places, this.#definitionOf.toArray());
    const { elementTypes, elementNodes } = this.#resolveElements(placeOfElement);
    const keyOfFace = (element: number, face: number, place: () => Place): number => {
      if (face < faceCount(elementType(elementTypes[element]))) return faceKey(element, face);
      throw new UserError(t`element ${elementIds[element]} has no face ${face + 1}`, place());
    };
    const mesh: Mesh = {
      nodeIds,
      coordinates: this.#coordinates.toArray(),
      elementIds,
      elementTypes,
      elementNodes,
      nodeGroups: this.#resolveGroups('node', reporter, (group) => group.resolve(nodeIds, this.#nodeIndex)),
      elementGroups: this.#resolveGroups('element', reporter, (group) =>
        group.resolve(elementIds, this.#elementIndex),
      ),
      surfaceGroups: this.#resolveGroups('surface', reporter, (group) =>
        group.resolve(elementIds, this.#elementIndex, keyOfFace),
      ),
    };
    return { mesh, placeOfElement };
  }

  #resolveElements(placeOf: (element: number) => Place): Pick<Mesh, 'elementTypes' | 'elementNodes'> {
    const count = this.#elementIds.length;
    const elementTypes = new Uint16Array(count);
    const offsets = new Int32Array(count + 1);
    const connectivity = this.#connectivity.values;
    const items = new Int32Array(this.#connectivity.length);
    let filled = 0;
    for (let element = 0; element < count; element++) {
      const definition = this.#definitionOf.values[element];
      elementTypes[element] = this.#types.values[definition];
      const start = this.#starts.values[definition];
      const end = start + elementType(elementTypes[element]).nodeCount;
      for (let k = start; k < end; k++) {
        const node = this.#nodeIndex.get(connectivity[k]);
        if (node < 0) {
          const id = this.#elementIds.values[element];
          throw new UserError(t`unknown node ${connectivity[k]} in element ${id}`, placeOf(element));
        }
        items[filled++] = node;
      }
      offsets[element + 1] = filled;
    }
    return { elementTypes, elementNodes: { offsets, items: items.subarray(0, filled) } };
  }

  #resolveGroups(
    kind: GroupKind,
    reporter: Reporter,
    resolve: (group: GroupBuilder) => ResolvedGroup,
  ): Groups {
    const groups = new Map<string, Int32Array>();
    for (const [key, group] of this.#groups[kind]) {
      const { name } = group;
      const { members, missing } = resolve(group);
      if (missing) {
        const { count, firstId, place } = missing;
        reporter.warn(
          kind === 'node'
            ? t`group ${name} names unknown node ${firstId}; unknown nodes are left out (${count} in all)`
            : t`group ${name} names unknown element ${firstId}; unknown elements are left out (${count} in all)`,
          place,
        );
      }
      if (key !== ALL || kind === 'surface') groups.set(name, members);
      else if (members.length < (kind === 'node' ? this.#nodeIds : this.#elementIds).length)
        reporter.warn(t`the group ${name} always holds the whole mesh, whatever is listed for it`);
    }
    return groups;
  }

  #warnOfRepeats(reporter: Reporter): void {
    if (this.#repeatedNodes) {
      const { firstId, count, place } = this.#repeatedNodes;
      reporter.warn(t`node ${firstId} is defined again; the later definition holds (${count} in all)`, place);
    }
    if (this.#repeatedElements) {
      const { firstId, count, place } = this.#repeatedElements;
      reporter.warn(
        t`element ${firstId} is defined again; the later definition holds (${count} in all)`,
        place,
      );
    }
  }
}

function repeated(before: Repeats | undefined, id: number, { file, line }: Cursor): Repeats {
  const repeats = before ?? { count: 0, firstId: id, place: { file, line } };
  repeats.count++;
  return repeats;
}

/** Outside the builder, so that the closure does not keep the builder's arrays alive. */
function placeFinder(places: PlaceLog, definitionOf: Int32Array): (element: number) => Place {
  return (element) => places.at(definitionOf[element]);
}

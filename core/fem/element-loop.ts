import { rowShareStart, type Thread } from '../linalg/threads/task.ts';
import type { Team } from '../linalg/threads/team.ts';
import { MAX_ELEMENT_NODES } from '../mesh/element-types.ts';
import { elementCount, gather, type MeshGeometry } from '../mesh/mesh.ts';
import type { Material } from '../model/materials/material.ts';
import { groupByKey } from '../support/arrays.ts';
import type { StructuralElement } from './elements/element.ts';
import { FORMULATIONS } from './elements/registry.ts';
import type { MaterialLaw } from './materials/law.ts';
import { createLaw } from './materials/registry.ts';
import type { Structure } from './structure.ts';

/**
 * A structure in the heap, divided among the threads. Each thread owns the nodes in a range of the matrix's rows,
 * visits every element that touches them, and adds only to them. The few elements on a border are computed twice;
 * in return there are no locks, and the sums are the same on any number of threads.
 */
export interface SharedStructure {
  readonly mesh: MeshGeometry;
  readonly materials: readonly Material[];
  readonly sectionOfElement: Int32Array;
  readonly formulationOfElement: Uint8Array;
  readonly rowOfNode: Int32Array;
  readonly shares: readonly { firstRow: number; endRow: number; elements: Int32Array }[];
}

export function shareStructure(
  team: Team,
  structure: Structure,
  rowOfNode: Int32Array,
  rowOffsets: Int32Array,
): SharedStructure {
  const { heap } = team;
  const { mesh } = structure;
  const { offsets, items } = mesh.elementNodes;
  const lowest = new Int32Array(elementCount(mesh)).fill(rowOfNode.length);
  const highest = new Int32Array(elementCount(mesh));
  for (let element = 0; element < lowest.length; element++) {
    for (let k = offsets[element]; k < offsets[element + 1]; k++) {
      lowest[element] = Math.min(lowest[element], rowOfNode[items[k]]);
      highest[element] = Math.max(highest[element], rowOfNode[items[k]]);
    }
  }
  const byRow = groupByKey(lowest, rowOfNode.length).items;
  return {
    mesh: {
      coordinates: heap.copy(mesh.coordinates),
      elementTypes: heap.copy(mesh.elementTypes),
      elementNodes: heap.copyLists(mesh.elementNodes),
    },
    materials: structure.materials,
    sectionOfElement: heap.copy(structure.sectionOfElement),
    formulationOfElement: heap.copy(structure.formulationOfElement),
    rowOfNode: heap.copy(rowOfNode),
    shares: Array.from({ length: team.size }, (_, thread) => {
      const firstRow = rowShareStart(rowOffsets, thread, team.size);
      const endRow = rowShareStart(rowOffsets, thread + 1, team.size);
      const elements = heap.copy(
        byRow.filter((element) => lowest[element] < endRow && highest[element] >= firstRow),
      );
      return { firstRow, endRow, elements };
    }),
  };
}

/** One thread's walk over its elements. */
export class ElementLoop {
  readonly #structure: SharedStructure;
  readonly #thread: Thread;
  readonly #share: SharedStructure['shares'][number];
  readonly #laws: readonly MaterialLaw[];
  readonly #formulations: StructuralElement[] = [];
  readonly #x = new Float64Array(3 * MAX_ELEMENT_NODES);

  constructor(structure: SharedStructure, thread: Thread) {
    this.#structure = structure;
    this.#thread = thread;
    this.#share = structure.shares[thread.index];
    this.#laws = structure.materials.map(createLaw);
  }

  forEach(visit: (element: number) => void): void {
    const { elements } = this.#share;
    for (let k = 0; k < elements.length; k++) {
      visit(elements[k]);
      if (k % 1024 === 0) this.#thread.progress(k / elements.length);
    }
  }

  /** The element's formulation, bound to it. */
  bind(element: number): StructuralElement {
    const { mesh, formulationOfElement, sectionOfElement } = this.#structure;
    const index = formulationOfElement[element];
    const formulation = (this.#formulations[index] ??= FORMULATIONS[index].create());
    gather(mesh, element, mesh.coordinates, 3, this.#x);
    formulation.bind(this.#x, this.#laws[sectionOfElement[element]]);
    return formulation;
  }

  owns(node: number): boolean {
    const row = this.#structure.rowOfNode[node];
    return row >= this.#share.firstRow && row < this.#share.endRow;
  }
}

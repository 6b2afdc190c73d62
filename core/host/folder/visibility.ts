import { randomUUID } from 'node:crypto';
import { elementCount, type MeshGeometry, shapeOf } from '../../mesh/mesh.ts';
import type { Lists } from '../../support/arrays.ts';
import type { Clip, Surface } from '../api/surface.ts';
import { surfaceOf } from './surface.ts';

export interface Drawn {
  /** Names this very surface, so that a window which has it need not be sent it again. */
  readonly stamp: string;
  readonly surface: Surface;
  /** 1 for each element that is hidden or clipped. Absent where none can be. */
  readonly absent?: Uint8Array;
}

function markClipped(mesh: MeshGeometry, { axis, position, isFlipped }: Clip, marks: Uint8Array): void {
  const { offsets, items } = mesh.elementNodes;
  for (let element = 0; element < marks.length; element++) {
    const { cornerCount } = shapeOf(mesh, element);
    let sum = 0;
    for (let a = 0; a < cornerCount; a++) sum += mesh.coordinates[3 * items[offsets[element] + a] + axis];
    const beyond = sum / cornerCount - position;
    if (isFlipped ? beyond < 0 : beyond > 0) marks[element] = 1;
  }
}

/** What of a mesh is drawn. All is kept by the mesh's arrays, which an edit of its groups leaves as they are. */
export class Visibility {
  #clip?: Clip;
  #hidden = new WeakMap<Lists, Uint8Array>();
  #drawn = new WeakMap<Lists, Drawn & { readonly coordinates: Float64Array }>();

  get clip(): Clip | undefined {
    return this.#clip;
  }

  setClip(clip: Clip | undefined): void {
    this.#clip = clip;
    this.#drawn = new WeakMap();
  }

  hiddenCount(mesh: MeshGeometry): number {
    return this.#hidden.get(mesh.elementNodes)?.reduce((count, mark) => count + mark, 0) ?? 0;
  }

  hide(mesh: MeshGeometry, elements: Int32Array): void {
    this.#mark(mesh, this.#hidden.get(mesh.elementNodes), elements, 1);
  }

  show(mesh: MeshGeometry, elements: Int32Array): void {
    this.#mark(mesh, this.#hidden.get(mesh.elementNodes), elements, 0);
  }

  isolate(mesh: MeshGeometry, elements: Int32Array): void {
    this.#mark(mesh, new Uint8Array(elementCount(mesh)).fill(1), elements, 0);
  }

  showAll(): void {
    this.#hidden = new WeakMap();
    this.#drawn = new WeakMap();
  }

  drawn(mesh: MeshGeometry): Drawn {
    const { elementNodes, coordinates } = mesh;
    const known = this.#drawn.get(elementNodes);
    if (known?.coordinates === coordinates) return known;
    let absent = this.#hidden.get(elementNodes)?.slice();
    if (this.#clip) markClipped(mesh, this.#clip, (absent ??= new Uint8Array(elementCount(mesh))));
    const drawn = { stamp: randomUUID(), surface: surfaceOf(mesh, absent), absent, coordinates };
    this.#drawn.set(elementNodes, drawn);
    return drawn;
  }

  #mark(mesh: MeshGeometry, before: Uint8Array | undefined, elements: Int32Array, mark: number): void {
    const marks = before ?? new Uint8Array(elementCount(mesh));
    for (const element of elements) marks[element] = mark;
    this.#hidden.set(mesh.elementNodes, marks);
    this.#drawn.delete(mesh.elementNodes);
  }
}

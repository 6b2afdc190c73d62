import { absorbBoundaryElements, type AbsorbOptions } from '../../mesh/boundary-elements.ts';
import type { GroupBuilder } from '../../mesh/group-builder.ts';
import { ALL, elementsOf, sameName } from '../../mesh/groups.ts';
import { MeshBuilder } from '../../mesh/mesh-builder.ts';
import { elementCount, type Groups, type Mesh, nodeCount } from '../../mesh/mesh.ts';
import type { Cursor } from '../../mesh/place-log.ts';
import { type Place, UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { ReadOptions } from '../mesh-format.ts';

/** The builder ignores a group called ALL. No file can spell this, so such a group can wait under it. */
const LISTED_ALL = '\n';

interface Remark {
  count: number;
  readonly place: Place;
  readonly message: (count: number) => string;
}

function freeName(name: string, isTaken: (name: string) => boolean): string {
  let suffix = 2;
  while (isTaken(`${name}_${suffix}`)) suffix++;
  return `${name}_${suffix}`;
}

/** Gathers a mesh from a mesher's file, which knows shapes and groups but marks its boundaries with elements. */
export class MesherDraft {
  readonly builder = new MeshBuilder();
  /** In a file that Kumiki wrote: the ids of the elements that only mark a boundary. */
  boundaryIds?: Set<number>;
  readonly #reporter: Reporter;
  readonly #leftOutIds = new Set<number>();
  readonly #remarks = new Map<string, Remark>();
  readonly #spellings = { node: new Map<string, string>(), element: new Map<string, string>() };
  readonly #groups = { node: new Map<string, GroupBuilder>(), element: new Map<string, GroupBuilder>() };

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
  }

  /** Counts something that is warned of once, at its first place. */
  remark(key: string, { file, line }: Cursor, message: (count: number) => string): void {
    const remark = this.#remarks.get(key) ?? { count: 0, place: { file, line }, message };
    this.#remarks.set(key, remark);
    remark.count++;
  }

  leaveOut(id: number, kind: string, at: Cursor): void {
    this.#leftOutIds.add(id);
    this.remark(
      kind,
      at,
      (count) => t`${count} elements are left out, since Kumiki has none like them: ${kind}`,
    );
  }

  remarkOnCentreNodes(listed: number, kept: number, at: Cursor): void {
    this.remark(
      `centres ${listed}`,
      at,
      (count) =>
        t`${count} solids of ${listed} nodes become solids of ${kept}; the nodes inside them and their faces are no longer used`,
    );
  }

  isLeftOut(id: number): boolean {
    return this.#leftOutIds.size > 0 && this.#leftOutIds.has(id);
  }

  /** Meshers tell names apart by letter case and FrontISTR does not, so the later of two such names is changed. */
  group(kind: 'node' | 'element', name: string): GroupBuilder {
    const known = this.#groups[kind].get(name);
    if (known) return known;
    const spellings = this.#spellings[kind];
    const rival = spellings.get(name.toUpperCase());
    const own = rival === undefined ? name : freeName(name, (other) => spellings.has(other.toUpperCase()));
    if (rival !== undefined)
      this.#reporter.warn(t`the group ${name} is renamed ${own}, since Kumiki cannot tell it from ${rival}`);
    spellings.set(own.toUpperCase(), own);
    const group = this.builder.group(kind, sameName(own, ALL) ? own + LISTED_ALL : own);
    this.#groups[kind].set(name, group);
    return group;
  }

  /** The mesh as the file lists it. `end` is the place where the file ends. */
  build(end: Place): Mesh {
    for (const { count, place, message } of this.#remarks.values())
      this.#reporter.warn(message(count), place);
    const { mesh } = this.builder.build(this.#reporter);
    if (elementCount(mesh) > 0) return mesh;
    if (this.#leftOutIds.size > 0)
      throw new UserError(t`the mesh has no elements of a kind that Kumiki has`, { file: end.file });
    throw new UserError(t`the file ends before any element; it may have been cut short`, end);
  }

  /** The built mesh with its boundary elements turned into groups. */
  finish(listed: Mesh, nodeGroups: AbsorbOptions['nodeGroups'], { keep = [] }: ReadOptions = {}): Mesh {
    const { boundaryIds } = this;
    const isKept = new Uint8Array(elementCount(listed));
    for (const name of keep) for (const element of elementsOf(listed, name)) isKept[element] = 1;
    const mesh = absorbBoundaryElements(listed, this.#reporter, {
      keep: (element) => isKept[element] === 1 || boundaryIds?.has(listed.elementIds[element]) === false,
      nodeGroups: boundaryIds ? 'none' : nodeGroups,
    });
    return {
      ...mesh,
      nodeGroups: this.#settleAll(mesh.nodeGroups, nodeCount(mesh)),
      elementGroups: this.#settleAll(mesh.elementGroups, elementCount(mesh)),
      surfaceGroups: new Map(
        [...mesh.surfaceGroups].map(([name, faces]) => [name.replace(LISTED_ALL, ''), faces]),
      ),
    };
  }

  /** A group called ALL is implied if it holds everything, and needs another name if it does not. */
  #settleAll(groups: Groups, total: number): Groups {
    const settled = new Map<string, Int32Array>();
    for (const [key, members] of groups) {
      const name = key.replace(LISTED_ALL, '');
      if (name === key) settled.set(name, members);
      else if (members.length < total) {
        const own = freeName(name, (other) => [...groups.keys()].some((taken) => sameName(taken, other)));
        this.#reporter.warn(t`the group ${name} is renamed ${own}, since ALL always means the whole mesh`);
        settled.set(own, members);
      }
    }
    return settled;
  }
}

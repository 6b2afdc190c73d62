// Digests of what a run was given, by which its results are later matched with the model.
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { findGroup, isId } from '../mesh/groups.ts';
import type { Mesh } from '../mesh/mesh.ts';
import type { Model } from '../model/model.ts';
import type { UnitSystem } from '../model/units/systems.ts';
import { INPUT_RECORD } from './result-files.ts';
import { readFolderUnits } from './units/folder-units.ts';
import type { MeshFolder, WorkFolder } from './work-folder.ts';

export interface RunInput {
  /** Of the nodes and the elements. */
  readonly mesh: string;
  /** Of all else that decides the answer: not comments, output requests, or groups that nothing uses. */
  readonly model: string;
  readonly unitSystem?: UnitSystem;
}

function digestOfArrays(arrays: readonly NodeJS.ArrayBufferView[]): string {
  return arrays.reduce((hash, array) => hash.update(array), createHash('sha1')).digest('hex');
}

const meshDigests = new WeakMap<Mesh, string>();

export function meshDigest(mesh: Mesh): string {
  const { nodeIds, coordinates, elementIds, elementTypes, elementNodes } = mesh;
  const digest =
    meshDigests.get(mesh) ??
    digestOfArrays([nodeIds, coordinates, elementIds, elementTypes, elementNodes.items]);
  meshDigests.set(mesh, digest);
  return digest;
}

function usedGroups(mesh: Mesh, model: Model): (Int32Array | undefined)[] {
  const names = new Set([
    ...[...model.conditions, ...model.initialTemperatures].map(({ target }) => target),
    ...model.sections.map(({ elementGroup }) => elementGroup),
    ...(model.ties ?? []).flatMap(({ surfaces }) => surfaces),
  ]);
  const kinds = [mesh.nodeGroups, mesh.elementGroups, mesh.surfaceGroups];
  return [...names].flatMap((name) => (isId(name) ? [] : kinds.map((groups) => findGroup(groups, name))));
}

function withoutPlaces(key: string, value: unknown): unknown {
  if (key === 'place' || key === 'places') return undefined;
  if (ArrayBuffer.isView(value))
    return digestOfArrays([new Uint8Array(value.buffer, value.byteOffset, value.byteLength)]);
  return value instanceof Map ? [...value] : value;
}

/** `unreadText` is that of a deck whose meaning the model does not hold in full. */
export function modelDigest({ mesh, files, project }: MeshFolder, model: Model, unreadText = ''): string {
  const levels = project.refine ?? files.refine;
  const refinement = levels > 0 ? [levels, project.cad, project.cadPlacement] : [];
  const given = [{ ...model, output: undefined }, usedGroups(mesh, model), refinement, unreadText];
  return createHash('sha1').update(JSON.stringify(given, withoutPlaces)).digest('hex');
}

export function runInputOf(work: WorkFolder): RunInput {
  const { system } = readFolderUnits(work.path);
  return { mesh: meshDigest(work.mesh), model: modelDigest(work, work.model), unitSystem: system };
}

/** The record that a run left, if it can be read, and when it was written. */
export function readRunInput(folder: string): { input: RunInput; modified: number } | undefined {
  const path = join(folder, INPUT_RECORD);
  const modified = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  if (modified === undefined) return undefined;
  try {
    const input = JSON.parse(readFileSync(path, 'utf8')) as RunInput | null;
    return input ? { input, modified } : undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

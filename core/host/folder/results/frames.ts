import { z } from 'zod';
import type { Mesh } from '../../../mesh/mesh.ts';
import type { ResultField, ResultFrame } from '../../../model/results.ts';
import { listResults, readResult } from '../../../project/results.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { componentsOf } from '../components.ts';
import type { OpenFolder } from '../open-folder.ts';
import { fitsMesh } from './freshness.ts';

export const atIncrement = z.object({ increment: z.int() });
export const ofComponent = z.object({ field: z.string(), component: z.string() });
export const quantity = atIncrement.extend(ofComponent.shape);
export type Quantity = z.output<typeof quantity>;

const lastRead = new WeakMap<Mesh, { path: string; modified: number; frame: ResultFrame }>();

/** The result of one increment, read again only when its file has changed. */
export function resultFrame(folder: OpenFolder, increment: number): ResultFrame {
  const mesh = folder.resultMesh;
  const stored = listResults(folder.meshFolder).find(({ number }) => number === increment);
  if (!stored) throw new UserError(t`there is no result for increment ${increment}`);
  if (!fitsMesh(folder, stored.modified))
    throw new UserError(t`the mesh has changed since these results were computed; run again`);
  const last = lastRead.get(mesh);
  if (last?.path === stored.path && last.modified === stored.modified) return last.frame;
  const frame = readResult(stored.path, mesh);
  lastRead.set(mesh, { ...stored, frame });
  return frame;
}

export function findField(folder: OpenFolder, increment: number, name: string): ResultField | undefined {
  return resultFrame(folder, increment).fields.find((field) => field.name === name);
}

/** A field that is known to have the component. */
export function fieldOf(folder: OpenFolder, { increment, field: name, component }: Quantity): ResultField {
  const field = findField(folder, increment, name);
  if (field && componentsOf(field).has(component)) return field;
  throw new UserError(t`the result has no component ${component} of ${name}`);
}

export function scalarsOf(field: ResultField, component: string): Float64Array {
  const derive = componentsOf(field).get(component);
  if (!derive) throw new UserError(t`the result has no component ${component} of ${field.name}`);
  return derive();
}

/** The first three components, with zeros for those that a plane model lacks. */
export function vectorsOf({ values, components }: ResultField): Float64Array {
  if (components === 3) return values;
  const vectors = new Float64Array((3 * values.length) / components);
  for (let k = 0; 3 * k < vectors.length; k++)
    for (let axis = 0; axis < Math.min(components, 3); axis++)
      vectors[3 * k + axis] = values[components * k + axis];
  return vectors;
}

/** Three components at each node; zeros where the result has no displacement. */
export function movesOf(folder: OpenFolder, increment: number): Float64Array {
  const field = findField(folder, increment, 'DISPLACEMENT');
  return field ? vectorsOf(field) : new Float64Array(folder.resultMesh.coordinates.length);
}

import { z } from 'zod';
import { boundsOf } from '../../../mesh/measure.ts';
import type { Mesh } from '../../../mesh/mesh.ts';
import type { ResultFrame } from '../../../model/results.ts';
import { readRefinementSummary } from '../../../project/refined-run.ts';
import { listResults, readResult } from '../../../project/results.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { componentsOf, magnitude } from '../components.ts';
import { folderProcedure, type OpenFolder } from '../open-folder.ts';
import { sampleOnSurface } from '../sample.ts';
import { atPoints } from '../surface.ts';

const lastRead = new WeakMap<Mesh, { path: string; modified: number; frame: ResultFrame }>();

/** The result of one increment, read again only when its file has changed. */
export function resultFrame(folder: OpenFolder, increment: number): ResultFrame {
  const mesh = folder.resultMesh;
  const stored = listResults(folder.meshFolder).find(({ number }) => number === increment);
  if (!stored) throw new UserError(t`there is no result for increment ${increment}`);
  const last = lastRead.get(mesh);
  if (last?.path === stored.path && last.modified === stored.modified) return last.frame;
  const frame = readResult(stored.path, mesh);
  lastRead.set(mesh, { ...stored, frame });
  return frame;
}

const atIncrement = z.object({ increment: z.int() });

export const results = {
  list: folderProcedure(z.void(), (_, { folder }) =>
    listResults(folder.meshFolder).map(({ number, time, modified }) => ({
      increment: number,
      time,
      modified,
    })),
  ),

  /** The surface that the values are given on, where that is not the folder's own. */
  surface: folderProcedure(z.void(), (_, { folder }) => {
    const mesh = folder.resultMesh;
    return mesh === folder.mesh ? undefined : folder.surfaceOf(mesh);
  }),

  /** The peak stress on each level of a refined run, and what it tends to. */
  refinement: folderProcedure(z.void(), (_, { folder }) => readRefinementSummary(folder.meshFolder)),

  fields: folderProcedure(atIncrement, ({ increment }, { folder }) =>
    resultFrame(folder, increment).fields.map((field) => ({
      name: field.name,
      location: field.location,
      components: [...componentsOf(field).keys()],
    })),
  ),

  contour: folderProcedure(
    atIncrement.extend({ field: z.string(), component: z.string() }),
    ({ increment, field: name, component }, { folder }) => {
      const field = resultFrame(folder, increment).fields.find((other) => other.name === name);
      const derive = field && componentsOf(field).get(component);
      if (!derive) throw new UserError(t`the result has no component ${component} of ${name}`);
      const mesh = folder.resultMesh;
      return sampleOnSurface(mesh, folder.surfaceOf(mesh), field.location, derive());
    },
  ),

  /** At the surface's points, with its largest length and the surface's diagonal to scale it by. */
  displacement: folderProcedure(atIncrement, ({ increment }, { folder }) => {
    const field = resultFrame(folder, increment).fields.find(({ name }) => name === 'DISPLACEMENT');
    if (!field) return undefined;
    const surface = folder.surfaceOf(folder.resultMesh);
    const { min, max } = boundsOf(surface.points);
    return {
      vectors: atPoints(surface.pointNodes, field.values, field.components),
      largest: magnitude(field).reduce((a, b) => Math.max(a, b), 0),
      diagonal: Math.hypot(...max.map((end, axis) => end - min[axis])),
    };
  }),
};

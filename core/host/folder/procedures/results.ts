import { z } from 'zod';
import { usedNodes } from '../../../analysis/output/used-nodes.ts';
import { readResultGlobals } from '../../../formats/frontistr/results/read-result.ts';
import { indexOfId } from '../../../mesh/groups.ts';
import { boundsOf } from '../../../mesh/measure.ts';
import { locateCentre, locateNode } from '../../../mesh/sampling/locate.ts';
import { readRefinementSummary } from '../../../project/refined-run.ts';
import { listResults } from '../../../project/results.ts';
import type { Extreme } from '../../api/surface.ts';
import { componentsOf, dimensionOfComponent, magnitude } from '../components.ts';
import { folderProcedure, type OpenFolder } from '../open-folder.ts';
import { figureProcedures } from '../results/figures.ts';
import {
  atIncrement,
  fieldOf,
  findField,
  movesOf,
  ofComponent,
  quantity,
  resultFrame,
  scalarsOf,
} from '../results/frames.ts';
import { freshnessOf } from '../results/freshness.ts';
import { probeProcedures, type Spot, spotAt } from '../results/probe.ts';
import { reactions } from '../results/reactions.ts';
import { sampleOnSurface } from '../sample.ts';
import { atPoints } from '../surface.ts';

export { resultFrame };

function largestDisplacement(folder: OpenFolder, increment: number): number {
  const field = findField(folder, increment, 'DISPLACEMENT');
  return field ? magnitude(field).reduce((most, length) => Math.max(most, length || 0), 0) : 0;
}

export const results = {
  ...probeProcedures,
  ...figureProcedures,
  reactions,

  list: folderProcedure(z.void(), (_, { folder }) =>
    listResults(folder.meshFolder).map(({ number, path, time, modified }) => {
      const eigenvalue = readResultGlobals(path).EIGENVALUE?.at(0);
      const frequency =
        eigenvalue === undefined ? undefined : Math.sqrt(Math.max(0, eigenvalue)) / (2 * Math.PI);
      return { increment: number, time, frequency, modified };
    }),
  ),

  freshness: folderProcedure(z.void(), (_, { folder }) => freshnessOf(folder)),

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

  /** With its dimension, and the places of its extremes. */
  contour: folderProcedure(quantity, (request, { folder }) => {
    const { increment, component } = request;
    const mesh = folder.resultMesh;
    const field = fieldOf(folder, request);
    const sampled = sampleOnSurface(
      mesh,
      folder.surfaceOf(mesh),
      field.location,
      scalarsOf(field, component),
    );
    const moves = movesOf(folder, increment);
    const spotOf = ({ id }: Extreme): Spot | undefined => {
      const location =
        field.location === 'node'
          ? locateNode(mesh, indexOfId(mesh.nodeIds, id))
          : locateCentre(mesh, indexOfId(mesh.elementIds, id));
      return location && spotAt(mesh, location, moves);
    };
    return {
      ...sampled,
      dimension: dimensionOfComponent(resultFrame(folder, increment), field.name, component),
      spots: { min: spotOf(sampled.min), max: spotOf(sampled.max) },
    };
  }),

  /** At the surface's points, with its largest length and the mesh's diagonal to scale it by. */
  displacement: folderProcedure(atIncrement, ({ increment }, { folder }) => {
    const field = findField(folder, increment, 'DISPLACEMENT');
    if (!field) return undefined;
    const surface = folder.surfaceOf(folder.resultMesh);
    const { min, max } = boundsOf(folder.resultMesh.coordinates);
    return {
      vectors: atPoints(surface.pointNodes, field.values, field.components),
      largest: largestDisplacement(folder, increment),
      diagonal: Math.hypot(...max.map((end, axis) => end - min[axis])),
    };
  }),

  bounds: folderProcedure(z.void(), (_, { folder }) => boundsOf(folder.surfaceOf(folder.resultMesh).points)),

  /** Over all the increments, so that an animation keeps one range and one scale. */
  envelope: folderProcedure(ofComponent, (request, { folder }) => {
    const nodes = usedNodes(folder.resultMesh);
    let [low, high, largest] = [Infinity, -Infinity, 0];
    for (const { number: increment } of listResults(folder.meshFolder)) {
      const field = fieldOf(folder, { ...request, increment });
      const scalars = scalarsOf(field, request.component);
      for (const k of field.location === 'node' ? nodes : scalars.keys()) {
        if (scalars[k] < low) low = scalars[k];
        if (scalars[k] > high) high = scalars[k];
      }
      largest = Math.max(largest, largestDisplacement(folder, increment));
    }
    return { range: [low, high] as const, largest };
  }),
};

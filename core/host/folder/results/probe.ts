// A result's values at single places: at a point, along a path, and over the increments.
import { z } from 'zod';
import { distance, type Vec3, vec3At } from '../../../geometry/vec3.ts';
import { indexOfId } from '../../../mesh/groups.ts';
import type { Mesh } from '../../../mesh/mesh.ts';
import {
  interpolate,
  locateAlong,
  locateNode,
  locatePoint,
  type Location,
} from '../../../mesh/sampling/locate.ts';
import type { ResultField } from '../../../model/results.ts';
import { listResults } from '../../../project/results.ts';
import { listAt } from '../../../support/arrays.ts';
import { componentsOf } from '../components.ts';
import { folderProcedure } from '../open-folder.ts';
import { fieldOf, movesOf, ofComponent, quantity, scalarsOf } from './frames.ts';

export const position = z.tuple([z.number(), z.number(), z.number()]).readonly();

/** A node by its id, with that of the element on which it was picked; or a point of the undeformed model. */
export const site = z.union([
  z.object({ node: z.int(), element: z.int().optional() }),
  z.object({ position }),
]);
export type Site = z.output<typeof site>;

/** A place of the undeformed model, and its displacement. */
export interface Spot {
  readonly position: Vec3;
  readonly move: Vec3;
}

const PATH_POINTS = 201;

function locate(mesh: Mesh, where: Site): Location | undefined {
  if ('position' in where) return locatePoint(mesh, where.position);
  const location = locateNode(mesh, indexOfId(mesh.nodeIds, where.node));
  const element = where.element === undefined ? -1 : indexOfId(mesh.elementIds, where.element);
  const hasNode = location && element >= 0 && listAt(mesh.elementNodes, element).includes(location.nodes[0]);
  return hasNode ? { ...location, element } : location;
}

export function spotAt(mesh: Mesh, location: Location, moves: Float64Array): Spot {
  return {
    position: vec3At(interpolate(location, mesh.coordinates, 3)),
    move: vec3At(interpolate(location, moves, 3)),
  };
}

/** The field at one place. Its own components are interpolated, so lengths and invariants derive from the true tensor. */
function fieldAt(field: ResultField, location: Location): ResultField {
  const { values, components } = field;
  const first = components * location.element;
  return {
    ...field,
    values:
      field.location === 'node'
        ? interpolate(location, values, components)
        : values.subarray(first, first + components),
  };
}

export function positionOf(mesh: Mesh, where: Site): Vec3 | undefined {
  if ('position' in where) return where.position;
  const node = indexOfId(mesh.nodeIds, where.node);
  return node < 0 ? undefined : vec3At(mesh.coordinates, 3 * node);
}

export const probeProcedures = {
  /** Every component at each site; nothing for one that lies outside the model. */
  probe: folderProcedure(quantity.extend({ sites: z.array(site) }), (request, { folder }) => {
    const mesh = folder.resultMesh;
    const field = fieldOf(folder, request);
    const moves = movesOf(folder, request.increment);
    return request.sites.map((where) => {
      const location = locate(mesh, where);
      if (!location) return undefined;
      const components = [...componentsOf(fieldAt(field, location))];
      return {
        ...spotAt(mesh, location, moves),
        element: mesh.elementIds[location.element],
        values: Object.fromEntries(components.map(([name, derive]) => [name, derive()[0]])),
      };
    });
  }),

  /** Along a straight line through the undeformed model, with gaps where that leaves it. */
  path: folderProcedure(quantity.extend({ from: site, to: site }), (request, { folder }) => {
    const mesh = folder.resultMesh;
    const [from, to] = [positionOf(mesh, request.from), positionOf(mesh, request.to)];
    if (!from || !to || distance(from, to) === 0) return undefined;
    const field = fieldOf(folder, request);
    const moves = movesOf(folder, request.increment);
    const locations = locateAlong(mesh, from, to, PATH_POINTS);
    return {
      distances: locations.map((_, k) => (distance(from, to) * k) / (PATH_POINTS - 1)),
      values: locations.map((at) => (at ? scalarsOf(fieldAt(field, at), request.component)[0] : null)),
      spots: locations.flatMap((at) => (at ? [spotAt(mesh, at, moves)] : [])),
    };
  }),

  history: folderProcedure(ofComponent.extend({ site }), (request, { folder }) => {
    const location = locate(folder.resultMesh, request.site);
    if (!location) return undefined;
    return listResults(folder.meshFolder).map(({ number: increment, time }) => {
      const field = fieldAt(fieldOf(folder, { ...request, increment }), location);
      return { increment, time, value: scalarsOf(field, request.component)[0] };
    });
  }),
};

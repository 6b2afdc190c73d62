import { z } from 'zod';
import { vec3At } from '../../../geometry/vec3.ts';
import { elementsOf, facesOf, nodesOf } from '../../../mesh/groups.ts';
import { elementCount, elementOfKey, type Mesh } from '../../../mesh/mesh.ts';
import { sortedUnique } from '../../../support/arrays.ts';
import { UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { folderProcedure, type OpenFolder } from '../open-folder.ts';
import { convertMembers, type Members, indicesWithIds, requireGroupFaces } from '../selection/members.ts';
import { floodFaces, nodesInBox, partAround } from '../selection/regions.ts';
import { atPoints, surfaceOf, surfaceOfFaces } from '../surface.ts';

const kind = z.enum(['node', 'surface', 'element']);
const members = z.object({ kind, members: z.custom<Int32Array>((value) => value instanceof Int32Array) });
/** Members as they are, or by the name of a group, which may also be ALL or an id. */
export const target = z.union([members, z.object({ kind, name: z.string() })]);
export type Target = z.infer<typeof target>;

const LOOK_UP = { node: nodesOf, surface: facesOf, element: elementsOf };

export function resolveTarget(mesh: Mesh, given: Target): Members {
  return 'members' in given ? given : { kind: given.kind, members: LOOK_UP[given.kind](mesh, given.name) };
}

/** A form may name a group that is gone, and says so itself. */
function resolveIfThere(mesh: Mesh, given: Target): Members | undefined {
  try {
    return resolveTarget(mesh, given);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

function converted(folder: OpenFolder, from: Members, to: Members['kind']): Int32Array {
  return convertMembers(folder.mesh, folder.surface, from, to);
}

export const selection = {
  convert: folderProcedure(z.object({ from: target, to: kind }), ({ from, to }, { folder }) =>
    converted(folder, resolveTarget(folder.mesh, from), to),
  ),

  /** As `convert`, but refuses what a group of that kind cannot hold. */
  forGroup: folderProcedure(z.object({ from: members, to: kind }), ({ from, to }, { folder }) => {
    const found = converted(folder, from, to);
    if (to === 'surface') requireGroupFaces(folder.mesh, found);
    return found;
  }),

  flood: folderProcedure(
    z.object({ face: z.int(), degrees: z.number().min(0).max(180), to: kind }),
    ({ face, degrees, to }, { folder }) =>
      converted(folder, { kind: 'surface', members: floodFaces(folder.surface, face, degrees) }, to),
  ),

  part: folderProcedure(z.object({ element: z.int(), to: kind }), ({ element, to }, { folder }) => {
    const { absent } = folder.visibility.drawn(folder.mesh);
    return converted(folder, { kind: 'element', members: partAround(folder.mesh, element, absent) }, to);
  }),

  /** What lies wholly inside a rectangle of the view, at any depth. */
  box: folderProcedure(
    z.object({
      projection: z.array(z.number()).length(16),
      rectangle: z.object({ left: z.number(), top: z.number(), right: z.number(), bottom: z.number() }),
      to: kind,
    }),
    ({ projection, rectangle, to }, { folder }) => {
      const drawn = folder.visibility.drawn(folder.mesh);
      const nodes = nodesInBox(folder.mesh, drawn, projection, rectangle);
      const found = converted(folder, { kind: 'node', members: nodes }, to);
      return to === 'element' ? found.filter((element) => !drawn.absent?.[element]) : found;
    },
  ),

  /** For faces, the ids are those of their elements. */
  withIds: folderProcedure(z.object({ text: z.string(), to: kind }), ({ text, to }, { folder }) => {
    const { nodeIds, elementIds } = folder.mesh;
    if (to === 'node') return sortedUnique(indicesWithIds(nodeIds, text));
    return converted(
      folder,
      { kind: 'element', members: sortedUnique(indicesWithIds(elementIds, text)) },
      to,
    );
  }),

  /** The user's ids of what was clicked. */
  identify: folderProcedure(
    z.object({ node: z.int(), element: z.int(), isRefined: z.boolean() }),
    ({ node, element, isRefined }, { folder }) => {
      const mesh = isRefined ? folder.resultMesh : folder.mesh;
      return { nodeId: mesh.nodeIds[node], elementId: mesh.elementIds[element] };
    },
  ),

  /** The ids and the positions of nodes, in the order of the text. */
  locate: folderProcedure(
    z.object({ text: z.string(), most: z.int() }),
    ({ text, most }, { folder: { mesh } }) => {
      const nodes = indicesWithIds(mesh.nodeIds, text);
      if (nodes.length > most) throw new UserError(t`give at most ${most} nodes`);
      return [...nodes].map((node) => ({
        nodeId: mesh.nodeIds[node],
        position: vec3At(mesh.coordinates, 3 * node),
      }));
    },
  ),

  /** What to draw for a highlight: dots for nodes, and else a surface. */
  outline: folderProcedure(
    z.object({ target, withHidden: z.boolean() }),
    ({ target, withHidden }, { folder }) => {
      const { mesh } = folder;
      const found = resolveIfThere(mesh, target);
      if (!found) return {};
      const { kind, members } = found;
      if (kind === 'node') return { dots: atPoints(members, mesh.coordinates, 3) };
      const absent = withHidden ? undefined : folder.visibility.drawn(mesh).absent;
      if (kind === 'surface')
        return {
          surface: surfaceOfFaces(
            mesh,
            members.filter((key) => !absent?.[elementOfKey(key)]),
          ),
        };
      const others = new Uint8Array(elementCount(mesh)).fill(1);
      for (const element of members) others[element] = absent?.[element] ?? 0;
      return { surface: surfaceOf(mesh, others) };
    },
  ),
};

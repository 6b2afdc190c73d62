import { z } from 'zod';
import { folderProcedure } from '../open-folder.ts';
import { elementsIn } from '../selection/members.ts';
import { resolveTarget, target } from './selection.ts';

const clip = z.object({ axis: z.int().min(0).max(2), position: z.number(), isFlipped: z.boolean() });

/** After a call that changes what is drawn, the window asks again for all that lies on the surface. */
export const view = {
  /** The surface is left out if it is the one with the `known` stamp. */
  drawn: folderProcedure(z.object({ known: z.string().optional() }), ({ known }, { folder }) => {
    const { visibility, mesh } = folder;
    const { stamp, surface } = visibility.drawn(mesh);
    return {
      stamp,
      surface: stamp === known ? undefined : surface,
      hiddenCount: visibility.hiddenCount(mesh),
      clip: visibility.clip,
    };
  }),

  change: folderProcedure(
    z.object({ action: z.enum(['hide', 'show', 'isolate']), target }),
    ({ action, target }, { folder: { visibility, mesh } }) =>
      visibility[action](mesh, elementsIn(mesh, resolveTarget(mesh, target))),
  ),

  showAll: folderProcedure(z.void(), (_, { folder }) => folder.visibility.showAll()),

  clip: folderProcedure(clip.optional(), (plane, { folder }) => folder.visibility.setClip(plane)),
};

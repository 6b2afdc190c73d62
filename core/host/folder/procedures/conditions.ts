import { z } from 'zod';
import { conditionEntries } from '../../../model/conditions/entries.ts';
import { CONDITIONS } from '../../../model/conditions/registry.ts';
import { SHARING_NAMES } from '../../../model/conditions/sharing.ts';
import {
  loadsInForce,
  putCondition,
  removeConditions,
  settleTotalLoad,
} from '../../../project/document/condition-changes.ts';
import { placeGlyphs } from '../glyphs.ts';
import { folderProcedure } from '../open-folder.ts';

const rows = z.array(z.int().nonnegative());
const condition = z.object({
  kind: z.enum(CONDITIONS.map(({ kind }) => kind)),
  target: z.string().min(1),
  tag: z.string().optional(),
  values: z.record(z.string(), z.number()),
  groupId: z.int(),
  amplitude: z.string().optional(),
  sharing: z.enum(SHARING_NAMES).optional(),
});

export const conditions = {
  /** In the place of these rows; with none, it is added. */
  put: folderProcedure(z.object({ condition, rows }), ({ condition, rows }, { folder }) =>
    folder.change((state) => putCondition(state, condition, rows, folder.reporter)),
  ),

  remove: folderProcedure(z.object({ rows }), ({ rows }, { folder }) =>
    folder.change((state) => removeConditions(state, rows, folder.reporter)),
  ),

  settle: folderProcedure(
    z.object({ groupId: z.int(), keep: z.enum(['total', 'rows']) }),
    ({ groupId, keep }, { folder }) =>
      folder.change((state) => settleTotalLoad(state, groupId, keep, folder.reporter)),
  ),

  glyphs: folderProcedure(z.void(), (_, { folder: { document } }) => {
    const all = document.written.conditions;
    return placeGlyphs(document.mesh, all, conditionEntries(all, loadsInForce(document)));
  }),
};

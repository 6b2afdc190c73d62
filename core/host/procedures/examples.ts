import { z } from 'zod';
import { copyOfExample, exampleNames } from '../examples.ts';
import { hostProcedure } from '../workspace.ts';

export const examples = {
  list: hostProcedure(z.void(), exampleNames),

  /** Gives the path of the user's copy. */
  copy: hostProcedure(z.object({ name: z.string() }), ({ name }) => copyOfExample(name)),
};

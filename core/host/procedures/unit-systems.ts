import { z } from 'zod';
import { defineUnitSystem, knownUnitSystems, removeUnitSystem } from '../../project/units/own-systems.ts';
import { hostProcedure } from '../workspace.ts';

const text = z.string();

/** The built-in systems, and the user's own. */
export const unitSystems = {
  list: hostProcedure(z.void(), knownUnitSystems),

  define: hostProcedure(
    z.object({ name: text, mass: text, length: text, time: text }),
    ({ name, ...units }) => defineUnitSystem(name, units),
  ),

  remove: hostProcedure(z.object({ name: text }), ({ name }) => removeUnitSystem(name)),
};

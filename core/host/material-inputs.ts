// Inputs that both the host's and a folder's calls take.
import { z } from 'zod';

const size = z.number().positive();

export const unitSystemInput = z.object({ name: z.string().min(1), mass: size, length: size, time: size });

/** In SI, as the library holds it. */
export const materialRecordInput = z.object({
  name: z.string(),
  aliases: z.array(z.string()).readonly(),
  category: z.string(),
  source: z.string(),
  properties: z.record(z.string(), z.array(z.record(z.string(), z.number())).readonly().optional()),
});

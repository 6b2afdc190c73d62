// `kumiki.json`: what FrontISTR's files cannot say. A new optional field needs no new version.
import { existsSync } from 'node:fs';
import { SOLVER_NAMES, type SolverName } from '../analysis/analysis.ts';
import { locateFile } from '../formats/frontistr/syntax/locate-file.ts';
import { NAME_KINDS, type OriginalNames } from '../formats/frontistr/write/names.ts';
import { readTextDocument } from '../formats/text/text-document.ts';
import type { AffineMap } from '../geometry/affine-map.ts';
import { SHARING_NAMES, type TotalLoad } from '../model/conditions/sharing.ts';
import type { Tie } from '../model/model.ts';
import { parseStored, type StoredFormat, storedText } from './versioned-json.ts';

export const PROJECT_FILE = 'kumiki.json';

/** A user's own system: its units of mass, length and time in kilograms, metres and seconds. */
export interface OwnUnitSystem {
  readonly name: string;
  readonly mass: number;
  readonly length: number;
  readonly time: number;
}

/** It also carries the keys that this Kumiki does not know: change it by spreading, and they are kept. */
export interface ProjectData {
  readonly unitSystem?: string | OwnUnitSystem;
  /** The CAD file that the mesh was made from, by its path from the folder. */
  readonly cad?: string;
  /** From the numbers in the CAD file, in its own unit, to the mesh's coordinates. */
  readonly cadPlacement?: AffineMap;
  readonly solver?: SolverName;
  /** Levels of refinement for a run, in place of `REFINE` in `hecmw_ctrl.dat`. */
  readonly refine?: number;
  /** The mesh file also has them as equations, for FrontISTR. */
  readonly ties?: readonly Omit<Tie, 'place'>[];
  /** The control file has them as `!CLOAD` rows, which hold where the two differ. */
  readonly totalLoads?: readonly TotalLoad[];
  /** What was called otherwise before it was renamed for FrontISTR. */
  readonly originalNames?: OriginalNames;
}

export const PROJECT_FORMAT: StoredFormat<ProjectData> = {
  migrations: [],
  schema(z) {
    const name = z.string().min(1);
    const size = z.number().positive();
    const vector = z.tuple([z.number(), z.number(), z.number()]);
    return z.looseObject({
      unitSystem: z.union([name, z.looseObject({ name, mass: size, length: size, time: size })]).optional(),
      cad: name.optional(),
      cadPlacement: z.looseObject({ matrix: z.tuple([vector, vector, vector]), offset: vector }).optional(),
      solver: z.enum(SOLVER_NAMES).optional(),
      refine: z.int().nonnegative().optional(),
      ties: z
        .array(
          z.looseObject({
            surfaces: z.tuple([name, name]),
            relativeGap: z.number().nonnegative().optional(),
          }),
        )
        .optional(),
      totalLoads: z
        .array(
          z.looseObject({
            target: name,
            sharing: z.enum(SHARING_NAMES),
            dof: z.int().min(1).max(6),
            total: z.number(),
            groupId: z.int(),
            amplitude: name.optional(),
          }),
        )
        .optional(),
      originalNames: z
        .looseObject(
          Object.fromEntries(NAME_KINDS.map((kind) => [kind, z.record(name, z.string()).optional()])),
        )
        .optional(),
    });
  },
};

/** Empty where the folder has no such file. */
export function readProjectFile(folder: string): ProjectData {
  const file = locateFile(PROJECT_FILE, folder);
  return existsSync(file.path) ? parseStored(PROJECT_FORMAT, readTextDocument(file), file.name) : {};
}

export function projectFileText(project: ProjectData): string {
  return storedText(PROJECT_FORMAT, project);
}

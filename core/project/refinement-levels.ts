// From a coarse mesh to its levels: what `kumiki refine` and a refined solve share.
import { HEAP_LIMIT } from '../linalg/threads/heap.ts';
import { invertedElements } from '../mesh/measure.ts';
import type { Mesh } from '../mesh/mesh.ts';
import { type Refinement, refineUniformly, splitIntoHexahedra } from '../mesh/refinement/refine.ts';
import { type MeshSize, refinedSize } from '../mesh/refinement/size.ts';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';
import { prepareNodeMover, type ShapeOptions } from './node-mover.ts';

export interface LevelOptions extends ShapeOptions {
  readonly levels: number;
  /** Whether to split into hexahedra before the first level. */
  readonly hexahedra?: boolean;
}

export type Purpose = 'mesh' | 'solve';

/** Keys of parts and offsets of lists are 32-bit integers. */
const MAX_ELEMENTS = 2 ** 26;
const MIB = 2 ** 20;

/** Measured peaks, of a run with multigrid for `solve`; the direct solver checks its own needs. */
function bytesNeeded({ elements, nodes, connections }: MeshSize, purpose: Purpose): number {
  if (purpose === 'mesh') return 80 * MIB + 250 * nodes + 30 * elements + 6 * connections;
  // The nodes of large elements have more neighbours, and so longer rows in the matrix.
  return 160 * MIB + nodes * Math.max(3200, (260 * connections) / Math.max(elements, 1));
}

function figure(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString('en');
}

export interface LevelEstimate extends MeshSize {
  readonly neededMiB: number;
  readonly availableMiB: number;
  readonly fits: boolean;
}

/** Of the finest level, without making it. */
export function estimateLevel(
  mesh: Mesh,
  { levels, hexahedra }: LevelOptions,
  purpose: Purpose,
): LevelEstimate {
  const size = refinedSize(mesh, levels, hexahedra);
  const neededMiB = bytesNeeded(size, purpose) / MIB;
  const availableMiB = Math.min(process.availableMemory(), HEAP_LIMIT) / MIB;
  return {
    ...size,
    neededMiB,
    availableMiB,
    fits: size.elements < MAX_ELEMENTS && neededMiB <= availableMiB,
  };
}

/** Tells the size of the finest level, or refuses it. */
export function checkRoom(mesh: Mesh, options: LevelOptions, purpose: Purpose, reporter: Reporter): void {
  const { levels } = options;
  const estimate = estimateLevel(mesh, options, purpose);
  const [elements, nodes, needed] = [estimate.elements, estimate.nodes, estimate.neededMiB].map(figure);
  if (estimate.fits)
    return reporter.info(
      t`refining to level ${levels}: about ${elements} elements, ${nodes} nodes and ${needed} MiB`,
    );
  let most = 0;
  while (most + 1 < levels && estimateLevel(mesh, { ...options, levels: most + 1 }, purpose).fits) most++;
  throw new UserError(
    t`level ${levels} does not fit: it has about ${elements} elements and ${nodes} nodes and needs ${needed} MiB, but there is room for ${figure(estimate.availableMiB)} MiB of memory and ${figure(MAX_ELEMENTS)} elements; the highest level that fits is ${most}`,
  );
}

/** The refinements, coarsest first. Refuses at once what cannot fit. */
export async function makeLevels(
  mesh: Mesh,
  options: LevelOptions,
  purpose: Purpose,
  reporter: Reporter,
): Promise<Refinement[]> {
  checkRoom(mesh, options, purpose, reporter);
  const moveNodes = await prepareNodeMover(mesh, reporter, options);
  const steps = Array.from({ length: options.levels }, () => refineUniformly);
  if (options.hexahedra) steps.unshift(splitIntoHexahedra);
  const refinements: Refinement[] = [];
  reporter.phase('prepare', () => {
    for (const refine of steps) {
      const refinement = refine(refinements.at(-1)?.mesh ?? mesh);
      const coordinates = moveNodes?.(refinement) ?? refinement.mesh.coordinates;
      refinements.push({ ...refinement, mesh: { ...refinement.mesh, coordinates } });
    }
  });
  return refinements;
}

/** An element may be positive at its own integration points, and yet fold where its children have theirs. */
export function foldedElementFault(refinements: readonly Refinement[]): UserError | undefined {
  const inverted = invertedElements(refinements[refinements.length - 1].mesh);
  if (inverted.length === 0) return undefined;
  const ancestor = refinements.reduceRight(
    (child, { parentOfElement }) => parentOfElement[child],
    inverted[0],
  );
  const id = refinements[0].coarse.elementIds[ancestor];
  return new UserError(
    t`${inverted.length} fine elements are inverted or flat, the first within element ${id}: that element is too distorted to refine`,
  );
}

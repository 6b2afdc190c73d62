import type { ImportedMesh } from '../formats/mesh-format.ts';
import { applyOperation, type Operation } from '../model/operations/apply-operation.ts';
import type { Reporter } from '../support/reporter.ts';

/** An operation as plain data. */
export interface RequestedOperation extends Omit<Operation, 'secondMesh'> {
  /** The path of the second mesh, for a join. */
  readonly source?: string;
}

/** Applies operations one after another. */
export function runOperations(
  start: ImportedMesh,
  operations: readonly RequestedOperation[],
  load: (source: string) => ImportedMesh,
  reporter: Reporter,
): ImportedMesh {
  return operations.reduce((content, { kind, values, source }): ImportedMesh => {
    const secondMesh = source === undefined ? undefined : load(source);
    const changed = reporter.phase('prepare', () =>
      applyOperation(content, { kind, values, secondMesh }, reporter),
    );
    // What the file said of its unit does not hold for scaled numbers.
    return { ...content, ...changed, ...(kind === 'scale' && { claimedMetresPerUnit: undefined }) };
  }, start);
}

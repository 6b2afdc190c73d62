import { findTies } from '../fem/ties/find-ties.ts';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';
import { openDocument } from './document/state.ts';
import { addTies, removeTies } from './document/tie-edits.ts';

export interface TieOptions {
  readonly tolerance?: number;
  readonly dryRun?: boolean;
  readonly remove?: boolean;
}

export interface TieSummary {
  /** The new ties. */
  readonly found: readonly {
    surfaces: readonly string[];
    faces: readonly number[];
    area: number;
    gap: number;
  }[];
  /** What the folder has afterwards. */
  readonly ties: number;
  readonly equations: number;
}

/** Ties the parts that touch, and brings the equations of earlier ties up to date. */
export function tieFolder(
  folder: string,
  { tolerance, dryRun, remove }: TieOptions,
  reporter: Reporter,
): TieSummary {
  const before = reporter.phase('read', () => openDocument(folder, reporter));
  const earlier = before.project.ties ?? [];
  const found = remove ? [] : reporter.phase('prepare', () => findTies(before.mesh, earlier, tolerance));
  for (const { tie, faces, area, gap } of found) {
    const [a, b] = tie.surfaces;
    reporter.info(
      t`${a} (${faces[0].length} faces) touches ${b} (${faces[1].length} faces) over an area of ${area.toPrecision(4)}, with gaps up to ${gap.toPrecision(2)}`,
    );
  }
  if (!remove && found.length + earlier.length === 0) {
    throw new UserError(t`no two parts of the mesh touch; --tolerance sets the gap to tie across`);
  }
  let after = before;
  if (!dryRun) {
    if (!remove && before.reading.fault) throw before.reading.fault;
    after = remove ? removeTies(before, [...earlier.keys()]) : addTies(before, found);
    reporter.phase('write', () => after.save());
  }
  const summary = {
    ties: after.project.ties?.length ?? 0,
    equations: after.written.equations.constants.length,
  };
  reporter.info(t`Ties: ${summary.ties}. Equations: ${summary.equations}.`);
  return {
    found: found.map(({ tie, faces, area, gap }) => ({
      surfaces: tie.surfaces,
      faces: faces.map(({ length }) => length),
      area,
      gap,
    })),
    ...summary,
  };
}

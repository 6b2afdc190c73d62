import { describeConvergence } from '../../../analysis/peak-convergence.ts';
import type { Resultant } from '../../../analysis/reactions.ts';
import { elementCount, nodeCount } from '../../../mesh/mesh.ts';
import { type Dimension, FORCE, FREQUENCY, MOMENT, STRESS } from '../../../model/units/dimensions.ts';
import { unitLabel } from '../../../model/units/labels.ts';
import { readRefinementSummary } from '../../../project/refined-run.ts';
import { t } from '../../../support/i18n.ts';
import type { FolderContext } from '../../folder/open-folder.ts';
import { reactions } from '../../folder/results/reactions.ts';
import type { Viewpoint } from '../picture/camera.ts';
import { staleNotice, type Subject, withUnit } from '../subject.ts';
import {
  type Content,
  coordinates,
  count,
  facts,
  moment,
  note,
  notice,
  quantity,
  rounded,
  section,
  table,
} from './markup.ts';
import { peaksAndPictures } from './peaks.ts';

/** A total below this share of the forces that make it up is rounding. */
const NOISE = 1e-9;

function titled(title: string, dimension: Dimension, { system }: Subject): string {
  return withUnit(title, system ? unitLabel(dimension, system) : '');
}

function reactionTotals(context: FolderContext, subject: Subject): Content {
  const totals = reactions.run({ increment: subject.increment, about: { position: [0, 0, 0] } }, context);
  if ('lack' in totals) {
    if (totals.lack === 'stale')
      return note(t`There are no totals, since the model has changed since the run.`);
    if (totals.lack === 'noField')
      return note(t`The results hold no reactions. Ask for REACTION in !OUTPUT_RES.`);
    return note(t`There are no totals, since Kumiki cannot work out this deck's loads.`);
  }
  const row = (name: string, resultant: Resultant): string[] => [
    name,
    ...(['force', 'moment'] as const).flatMap((kind) =>
      resultant[kind].map((value) => rounded(Math.abs(value) < NOISE * totals.size[kind] ? 0 : value)),
    ),
  ];
  const titles = [
    ...['Fx', 'Fy', 'Fz'].map((name) => titled(name, FORCE, subject)),
    ...['Mx', 'My', 'Mz'].map((name) => titled(name, MOMENT, subject)),
  ];
  const rows = [
    ...totals.supports.map((support) => row(support.group ?? t`Single nodes`, support)),
    row(t`All supports`, totals.reaction),
    row(t`Applied load`, totals.applied),
    row(t`Out of balance`, totals.balance),
  ];
  return [
    table([t`Group`, ...titles], rows, [1, 2, 3, 4, 5, 6]),
    note(t`Moments are about the origin.`),
    totals.sharedDirections > 0 ? note(t`A direction that two groups hold counts for the first.`) : undefined,
  ];
}

function refinementSection({ folder }: FolderContext, subject: Subject): Content {
  const summary = readRefinementSummary(folder.meshFolder);
  const finest = summary?.levels.at(-1);
  if (!summary || !finest) return undefined;
  const rows = summary.levels.map(({ level, elements, unknowns, peak }) => [
    String(level),
    count(elements),
    count(unknowns),
    rounded(peak.mises),
    t`node ${peak.node} ${coordinates(peak.position)}`,
  ]);
  const titles = [
    t`Level`,
    t`Elements`,
    t`Unknowns`,
    titled(t`Peak Mises stress`, STRESS, subject),
    t`Place`,
  ];
  const verdict = describeConvergence(summary, finest.peak).replace(/^[a-z]/, (first) => first.toUpperCase());
  return section(
    'refinement',
    t`Convergence with refinement`,
    table(titles, rows, [1, 2, 3]),
    (summary.verdict === 'converging' ? note : notice)(verdict),
  );
}

export function resultSections(context: FolderContext, subject: Subject, viewpoint: Viewpoint): Content {
  const { mesh, frame, increment, lastIncrement, written, isStale } = subject;
  const { peaks, pictures } = peaksAndPictures(subject, viewpoint);
  const eigenvalue = frame.globals.EIGENVALUE?.at(0);
  const frequency = Math.sqrt(Math.max(0, eigenvalue ?? 0)) / (2 * Math.PI);
  const isMode = eigenvalue !== undefined;
  const fineSize = t`${count(nodeCount(mesh))} nodes, ${count(elementCount(mesh))} elements`;
  return [
    section(
      'results',
      t`Results`,
      isStale ? notice(staleNotice()) : undefined,
      facts([
        [t`Computed`, moment(written)],
        [isMode ? t`Mode` : t`Increment`, `${increment} / ${lastIncrement}`],
        [t`Frequency`, isMode ? quantity(frequency, FREQUENCY, subject.system, 5) : undefined],
        [t`Refined mesh`, mesh === context.folder.mesh ? undefined : fineSize],
      ]),
      pictures,
    ),
    section('peaks', t`Peak values`, peaks),
    isMode ? undefined : section('reactions', t`Reaction totals`, reactionTotals(context, subject)),
    refinementSection(context, subject),
  ];
}

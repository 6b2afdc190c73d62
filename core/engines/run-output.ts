import { join } from 'node:path';
import type { Increment } from '../analysis/analysis.ts';
import type { OutputItem } from '../analysis/output/output-item.ts';
import { FieldCache, itemsNamed, selectItems, warnOfSwitches } from '../analysis/output/select.ts';
import { CONTROL_FILE } from '../formats/frontistr/control/read-control-file.ts';
import { SUMMARY_ITEMS, summaryLines } from '../formats/frontistr/results/summary-log.ts';
import { writeResult } from '../formats/frontistr/results/write-result.ts';
import { type FileWriter, PendingFiles } from '../formats/text/file-writer.ts';
import { writePvtu, writeVtu } from '../formats/vtk/write-vtu.ts';
import type { OutputRequest } from '../model/model.ts';
import type { ResultField } from '../model/results.ts';
import type { RunInput } from '../project/run-input.ts';
import { INPUT_RECORD, resultPath, SUMMARY_LOG, VIEWER_STEM, visualPaths } from '../project/result-files.ts';
import type { WorkFolder } from '../project/work-folder.ts';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';

const VIEWER_ITEMS = itemsNamed(
  'DISP',
  'REACTION',
  'NSTRAIN',
  'NSTRESS',
  'NMISES',
  'PRINC_NSTRESS',
  'ESTRAIN',
  'ESTRESS',
  'EMISES',
  'PRINC_ESTRESS',
);

/** One series of files. */
interface Destination {
  readonly items: readonly OutputItem[];
  readonly takes: (increment: Increment) => boolean;
  readonly write: (increment: Increment, fields: readonly ResultField[]) => void;
}

function isDue({ frequency }: OutputRequest): Destination['takes'] {
  return ({ number, endsStep }) => endsStep || number % frequency === 0;
}

/** The files of one run. None has its name before `publish`, so a run that ends early leaves no result. */
export class RunOutput {
  readonly #work: WorkFolder;
  readonly #input?: RunInput;
  readonly #files = new PendingFiles();
  readonly #destinations: Destination[] = [];
  readonly #summary: string[] = [];

  /** `work` is what is solved, which may be a refinement of the `input`. */
  constructor(work: WorkFolder, forViewer: boolean, reporter: Reporter, input?: RunInput) {
    this.#input = input;
    this.#work = work;
    const { result, visual } = work.model.output;
    warnOfSwitches([...result.switches, ...visual.switches], reporter);
    if (result.enabled) this.#addResultFiles(result);
    if (visual.enabled) this.#addVisualFiles(visual);
    if (forViewer) this.#addSeries(VIEWER_STEM, true, VIEWER_ITEMS, ({ number }) => number > 0);
    if (this.#destinations.length === 0) {
      reporter.warn(
        t`the deck has no !WRITE, RESULT or !WRITE, VISUAL, so only the extremes in 0.log are kept`,
        {
          file: work.files.controlFile,
        },
      );
    }
  }

  get needsPointValues(): boolean {
    return this.#destinations.some(({ items }) => items.some((item) => item.needsPointValues));
  }

  add(increment: Increment): void {
    const { mesh, model } = this.#work;
    const cache = new FieldCache({ mesh, model, state: increment.state });
    this.#summary.push(...summaryLines(mesh, increment.number, cache.fieldsOf(SUMMARY_ITEMS)));
    for (const { items, takes, write } of this.#destinations) {
      if (takes(increment)) write(increment, cache.fieldsOf(items));
    }
  }

  /** A further file that belongs with the results. */
  addFile(path: string, fill: (writer: FileWriter) => void): void {
    this.#files.write(path, fill);
  }

  publish(): void {
    if (this.#input)
      this.addFile(join(this.#work.path, INPUT_RECORD), (writer) => writer.line(JSON.stringify(this.#input)));
    this.#files.write(join(this.#work.path, SUMMARY_LOG), (writer) => writer.line(this.#summary.join('\n')));
    this.#files.publish();
  }

  #addResultFiles(request: OutputRequest): void {
    const { result } = this.#work.files;
    if (!result) {
      throw new UserError(t`!WRITE, RESULT needs a file name: add !RESULT, NAME=fstrRES, IO=OUT`, {
        file: CONTROL_FILE,
      });
    }
    this.#addSeries(result.stem, result.binary, selectItems('result', request.switches), isDue(request));
  }

  #addSeries(stem: string, binary: boolean, items: readonly OutputItem[], takes: Destination['takes']): void {
    const { path, mesh } = this.#work;
    const write: Destination['write'] = ({ number, time }, fields) =>
      this.#files.write(resultPath(path, stem, number), (writer) =>
        writeResult(writer, mesh, { globals: { TOTALTIME: [time] }, fields }, { binary }),
      );
    this.#destinations.push({ items, takes, write });
  }

  #addVisualFiles(request: OutputRequest): void {
    const { path, mesh, files } = this.#work;
    const stem = files.visualStem;
    if (stem === undefined) {
      throw new UserError(t`!WRITE, VISUAL needs a file name: add !RESULT, NAME=vis_out, IO=OUT`, {
        file: CONTROL_FILE,
      });
    }
    const write: Destination['write'] = ({ number, time }, fields) => {
      const { parallel, piece, pieceFromParallel } = visualPaths(path, stem, number);
      this.#files.write(piece, (writer) => writeVtu(writer, { mesh, fields, time }));
      this.#files.write(parallel, (writer) => writePvtu(writer, { mesh, fields, time }, pieceFromParallel));
    };
    this.#destinations.push({ items: selectItems('visual', request.switches), takes: isDue(request), write });
  }
}

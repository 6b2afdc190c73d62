import { availableParallelism } from 'node:os';
import type { AnalysisOptions, AnalysisSummary } from '../analysis/analysis.ts';
import { type PeakValues, raisePeaks } from '../analysis/peak-values.ts';
import { runAnalysis } from '../analysis/run-analysis.ts';
import { RunLog } from '../formats/frontistr/results/run-log.ts';
import { outputNamesIn } from '../project/output-names.ts';
import { clearResults } from '../project/result-files.ts';
import { runInputOf } from '../project/run-input.ts';
import { findWorkFolder, openWorkFolder, type WorkFolder } from '../project/work-folder.ts';
import { withPlace } from '../support/errors.ts';
import { asUserError } from '../support/file-errors.ts';
import { t } from '../support/i18n.ts';
import { peakMiB, Reporter } from '../support/reporter.ts';
import { invertedElementFault } from './check.ts';
import { warnOfUnits } from './checks/unit-rules.ts';
import type { Engine, SolveOptions, SolveSummary } from './engine.ts';
import type { OpenOutput } from './refined-solve.ts';
import { RunOutput } from './run-output.ts';

/** A reporter for one run, which keeps its messages in the log and passes every event on. */
function loggingReporter(log: RunLog, watcher: Reporter): Reporter {
  return new Reporter((event) => {
    switch (event.kind) {
      case 'phase':
        return watcher.phase(event.phase, () => {});
      case 'progress':
        return watcher.progress(event.fraction);
      case 'residual':
        return watcher.residual(event.iteration, event.residual);
      case 'info':
        log.message(event.message);
        return watcher.info(event.message);
      case 'warning':
        log.message(t`warning: ${withPlace(event.message, event.place)}`);
        return watcher.warn(event.message, event.place);
    }
  });
}

async function analyse(
  work: WorkFolder,
  options: SolveOptions,
  log: RunLog,
  reporter: Reporter,
): Promise<AnalysisSummary & { peaks: PeakValues }> {
  const peaks = { displacement: 0, mises: 0 };
  const input = runInputOf(work);
  const openOutput: OpenOutput = (solved) => {
    const output = new RunOutput(solved, options.forViewer ?? false, reporter, input);
    const settings: AnalysisOptions = {
      solver: options.solver ?? work.project.solver ?? 'auto',
      threads: options.threads ?? availableParallelism(),
      keepPointValues: output.needsPointValues,
      reporter,
      onIncrement: (increment) =>
        reporter.phase('write', () => {
          output.add(increment);
          log.increment(increment);
          raisePeaks(peaks, increment.state);
        }),
    };
    return { output, settings };
  };
  const fault = reporter.phase('prepare', () => invertedElementFault(work));
  if (fault) throw fault;
  warnOfUnits(work.path, work.mesh, work.model, reporter);

  const levels = options.refine ?? work.project.refine ?? work.files.refine;
  if (levels > 0) {
    const { solveRefined } = await import('./refined-solve.ts');
    return { ...(await solveRefined(work, levels, options, openOutput, reporter)), peaks };
  }
  if (options.cad) reporter.warn(t`the CAD file is not used, since the mesh is not refined`);
  const { output, settings } = openOutput(work);
  const summary = await runAnalysis(work.mesh, work.model, settings);
  reporter.phase('write', () => output.publish());
  return { ...summary, peaks };
}

/** Does what can still be done on a disk that may be full: the first fault is the one to report. */
function attempt(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!asUserError(error)) throw error;
  }
}

async function solve(folder: string, options: SolveOptions, watcher: Reporter): Promise<SolveSummary> {
  const start = performance.now();
  const path = findWorkFolder(folder, watcher);
  const names = outputNamesIn(path);
  let log: RunLog | undefined;
  try {
    clearResults(path, names);
    log = new RunLog(path);
    const reporter = loggingReporter(log, watcher);
    const work = reporter.phase('read', () => openWorkFolder(path, reporter));
    const summary = await analyse(work, options, log, reporter);
    const total = (performance.now() - start) / 1000;
    log.complete({ total, reading: reporter.seconds.read ?? 0 });
    const seconds = { total, ...reporter.seconds };
    return { ...summary, seconds, peakMiB: peakMiB(), peakMiBByPhase: reporter.peakMiB };
  } catch (error) {
    attempt(() => clearResults(path, names));
    attempt(() => (log ?? new RunLog(path)).fail(asUserError(error)?.message ?? String(error)));
    throw asUserError(error) ?? error;
  }
}

/** Kumiki's own solver, in the calling thread and its workers. */
export const builtInEngine: Engine = { name: 'built-in', solve };

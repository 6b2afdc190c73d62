import { basename } from 'node:path';
import { html, raw } from 'hono/html';
import { listResults } from '../../../project/results.ts';
import { t } from '../../../support/i18n.ts';
import type { FolderContext } from '../../folder/open-folder.ts';
import { freshnessOf } from '../../folder/results/freshness.ts';
import { OBLIQUE, type Viewpoint } from '../picture/camera.ts';
import { staleNotice, type Subject, subjectOf } from '../subject.ts';
import { conditionsSection } from './conditions.ts';
import { isRunUnfinished, logSections } from './log.ts';
import { moment, note, notice } from './markup.ts';
import { materialsSection, modelSection } from './model.ts';
import { resultSections } from './results.ts';
import { STYLE } from './style.ts';

/** The page can run and fetch nothing, wherever it is opened. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

/** The results to report, and what a reader must know before trusting the page. */
function findSubject(
  { folder }: FolderContext,
  increment?: number,
): { subject?: Subject; notices: string[] } {
  const { fault } = folder.document.reading;
  const notices: string[] = [];
  if (fault)
    notices.push(t`Kumiki cannot run this deck, so the model below may be incomplete: ${fault.message}`);
  if (isRunUnfinished(folder.path)) notices.push(t`The last run did not finish.`);
  if (listResults(folder.meshFolder).length === 0)
    return { notices: [...notices, t`There are no results yet.`] };
  if (freshnessOf(folder).state === 'otherMesh')
    return {
      notices: [
        ...notices,
        t`The results are older than the model and belong to another mesh, so they are left out.`,
      ],
    };
  const subject = subjectOf(folder, increment);
  return { subject, notices: subject.isStale ? [...notices, staleNotice()] : notices };
}

/** One file that holds its own pictures and style. */
export function reportPage(
  context: FolderContext,
  increment?: number,
  viewpoint: Viewpoint = OBLIQUE,
): string {
  const { folder, language } = context;
  const { document } = folder;
  const { unitSystem } = folder.view();
  const { subject, notices } = findSubject(context, increment);
  for (const text of notices) folder.reporter.warn(text);
  const title = t`Analysis report: ${basename(document.path)}`;
  return String(
    html`<!doctype html>
      <html lang="${language}">
        <head>
          <meta charset="utf-8" />
          <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
          <meta name="viewport" content="width=device-width" />
          <title>${title}</title>
          ${raw(`<style>${STYLE}</style>`)}
        </head>
        <body>
          <h1>${title}</h1>
          ${[
            note(t`Made with Kumiki, ${moment(Date.now())}`),
            notices.map(notice),
            modelSection(document, unitSystem),
            materialsSection(document, unitSystem),
            conditionsSection(document, viewpoint, unitSystem),
            subject && resultSections(context, subject, viewpoint),
            logSections(document),
          ]}
        </body>
      </html>`,
  );
}

// What was said about the model and its run.
import { existsSync } from 'node:fs';
import { html } from 'hono/html';
import { MESSAGE_FILE, STATUS_FILE } from '../../../formats/frontistr/results/run-log.ts';
import { locateFile } from '../../../formats/frontistr/syntax/locate-file.ts';
import { readTextDocument } from '../../../formats/text/text-document.ts';
import type { DocumentState } from '../../../project/document/state.ts';
import { resultOrFault, UserError, withPlace } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { type Content, count, note, section } from './markup.ts';

const MOST_LINES = 200;
/** The log is in the language of its run, which need not be the report's. */
const WARNING = /^\s*(warning|警告)\s*[:：]\s*/i;

function linesOf(folder: string, name: string): string[] {
  const file = locateFile(name, folder);
  if (!existsSync(file.path)) return [];
  const text = resultOrFault(() => readTextDocument(file));
  return text instanceof UserError ? [text.message] : text.lines.map((line) => line.text);
}

function abridged(lines: readonly string[]): readonly string[] {
  if (lines.length <= MOST_LINES) return lines;
  const gap = t`… ${count(lines.length - MOST_LINES)} lines are left out here …`;
  return [...lines.slice(0, MOST_LINES / 2), gap, ...lines.slice(-MOST_LINES / 2)];
}

export function isRunUnfinished(folder: string): boolean {
  return linesOf(folder, STATUS_FILE).some((line) => line.includes('NOT COMPLETED'));
}

export function logSections({ path, reading }: DocumentState): Content {
  const log = linesOf(path, MESSAGE_FILE);
  const warnings = new Set([
    ...reading.warnings.map(({ message, place }) => withPlace(message, place)),
    ...log.filter((line) => WARNING.test(line)).map((line) => line.replace(WARNING, '')),
  ]);
  const items = abridged([...warnings]).map((warning) => html`<li>${warning}</li>`);
  return [
    section(
      'warnings',
      t`Warnings`,
      items.length > 0
        ? html`<ul>
            ${items}
          </ul>`
        : note(t`There are none.`),
    ),
    section(
      'log',
      t`Solver log`,
      log.length > 0
        ? html`<pre>${abridged(log).join('\n')}</pre>`
        : note(t`The folder has no ${MESSAGE_FILE}.`),
    ),
  ];
}

import { resolve } from 'node:path';
import { writeFileAtomically } from '../../formats/text/file-writer.ts';
import { spokenLanguage } from '../../support/language.ts';
import type { Reporter } from '../../support/reporter.ts';
import type { HostEvent } from '../api/protocol.ts';
import { OpenFolder } from '../folder/open-folder.ts';
import { type ExportRequest, writeExport } from './export.ts';

/** Exports a folder as it is on disk, with no host around it. */
export function exportFolder(path: string, out: string, request: ExportRequest, reporter: Reporter): void {
  const passWarning = (sent: HostEvent): void => {
    if (sent.kind === 'folder-work' && sent.event.kind === 'warning')
      reporter.warn(sent.event.message, sent.event.place);
  };
  const folder = new OpenFolder('export', resolve(path), passWarning);
  writeFileAtomically(out, (writer) => writeExport(writer, request, { folder, language: spokenLanguage() }));
}

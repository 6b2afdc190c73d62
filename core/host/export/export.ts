import type { FileWriter } from '../../formats/text/file-writer.ts';
import type { FolderContext } from '../folder/open-folder.ts';
import { type TableRequest, writeResultTable } from './csv.ts';
import type { Viewpoint } from './picture/camera.ts';
import { reportPage } from './report/page.ts';
import { staleNotice, subjectOf } from './subject.ts';
import { writeResultGrid } from './vtu.ts';

export interface ExportRequest extends Partial<TableRequest> {
  readonly format: 'csv' | 'vtu' | 'html';
  readonly increment?: number;
  /** For the report's pictures. */
  readonly viewpoint?: Viewpoint;
}

export function writeExport(writer: FileWriter, request: ExportRequest, context: FolderContext): void {
  const { format, increment, location = 'node', group, viewpoint } = request;
  if (format === 'html') return writer.text(reportPage(context, increment, viewpoint));
  const { folder } = context;
  const subject = subjectOf(folder, increment);
  if (subject.isStale) folder.reporter.warn(staleNotice());
  if (format === 'vtu') writeResultGrid(writer, subject);
  else writeResultTable(writer, subject, { location, group }, folder.reporter);
}

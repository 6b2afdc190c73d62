import { CONTROL_FILE } from '../../formats/frontistr/control/read-control-file.ts';
import { sameName } from '../../mesh/groups.ts';
import { PROJECT_FILE } from '../project-file.ts';
import { EASYISTR_FILE } from '../units/easyistr-data.ts';
import type { DocumentState } from './state.ts';

/** The `.cnt` first, and then the files that it includes or has included. */
export function deckFilesOf(state: DocumentState): string[] {
  const { controlFile } = state.files;
  const others = [controlFile, CONTROL_FILE, PROJECT_FILE, EASYISTR_FILE];
  const isIncluded = (name: string): boolean =>
    !state.isMeshFile(name) && !others.some((other) => sameName(other, name));
  return [controlFile, ...[...state.sources.keys()].filter(isIncluded)];
}

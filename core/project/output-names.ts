import { CONTROL_FILE, readControlFile } from '../formats/frontistr/control/read-control-file.ts';
import { Header } from '../formats/frontistr/syntax/header.ts';
import { locateFile } from '../formats/frontistr/syntax/locate-file.ts';
import { meaningfulLines } from '../formats/frontistr/syntax/meaningful-lines.ts';
import { readTextDocument } from '../formats/text/text-document.ts';
import { UserError } from '../support/errors.ts';
import type { OutputNames } from './result-files.ts';

function unlessFaulty<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** Picks out the two entries for output, whatever is wrong with the others. */
function salvageNames(folder: string): OutputNames {
  const lines = [...meaningfulLines(readTextDocument(locateFile(CONTROL_FILE, folder)), CONTROL_FILE)];
  const end = lines.findIndex((line) => line instanceof Header && line.keyword === 'END');
  const fileOf = (name: string): string | undefined => {
    const at = (end < 0 ? lines : lines.slice(0, end)).findIndex(
      (line) =>
        line instanceof Header &&
        line.keyword === 'RESULT' &&
        line.parameters.some((given) => given.name === 'NAME' && given.value?.toUpperCase() === name),
    );
    const file = at < 0 ? undefined : lines.at(at + 1);
    return file instanceof Header ? undefined : file?.text.replaceAll('\\', '/');
  };
  const stem = fileOf('FSTRRES');
  return { result: stem === undefined ? undefined : { stem }, visualStem: fileOf('VIS_OUT') };
}

/** The names of a folder's output, as far as its `hecmw_ctrl.dat` can be read. */
export function outputNamesIn(folder: string): OutputNames {
  return unlessFaulty(() => readControlFile(folder)) ?? unlessFaulty(() => salvageNames(folder)) ?? {};
}

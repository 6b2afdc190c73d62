import { type Place, UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import type { InputFile } from '../../text/input-file.ts';
import { readTextDocument } from '../../text/text-document.ts';
import { Header } from '../syntax/header.ts';
import { locateFile } from '../syntax/locate-file.ts';
import { meaningfulLines, type SourceLine } from '../syntax/meaningful-lines.ts';
import { dataBeforeKeyword } from '../syntax/row.ts';

export const CONTROL_FILE = 'hecmw_ctrl.dat';

/** What `hecmw_ctrl.dat` says. Names are relative to the work folder, unless the user gave a full path. */
export interface WorkFiles {
  readonly meshFile: string;
  /** The `.cnt`. */
  readonly controlFile: string;
  readonly result?: { readonly stem: string; readonly binary: boolean };
  readonly visualStem?: string;
  readonly restartStem?: string;
  /** Levels of uniform refinement. */
  readonly refine: number;
  /** The lines that name the two input files. */
  readonly places: { readonly meshFile: Place; readonly controlFile: Place };
}

const PARAMETERS: Readonly<Record<string, readonly string[]>> = {
  MESH: ['NAME', 'TYPE', 'REFINE', 'IO'],
  CONTROL: ['NAME'],
  RESULT: ['NAME', 'IO', 'TYPE'],
  RESTART: ['NAME', 'IO'],
};
const UNSUPPORTED = ['MESH GROUP', 'SUBDIR'];

interface Entry {
  readonly header: Header;
  readonly file: SourceLine;
}

/** Each keyword with the file name on the line after it. */
function readEntries(input: InputFile): Entry[] {
  const lines = [...meaningfulLines(readTextDocument(input), input.name)];
  const entries: Entry[] = [];
  for (let k = 0; k < lines.length; k += 2) {
    const header = lines[k];
    const file = lines.at(k + 1);
    if (!(header instanceof Header)) throw dataBeforeKeyword(header.place);
    if (header.keyword === 'END') break;
    if (UNSUPPORTED.includes(header.keyword)) header.refuse();
    if (!Object.hasOwn(PARAMETERS, header.keyword))
      throw header.unknownKeyword([...Object.keys(PARAMETERS), ...UNSUPPORTED]);
    header.allowOnly(PARAMETERS[header.keyword]);
    if (!file || file instanceof Header)
      throw new UserError(t`a file name must follow !${header.keyword}`, header.place);
    const text = file.text.replace(/(?:\s(?:#|!!).*|[\s,]*)$/, '').trim();
    entries.push({ header, file: { text: text.replaceAll('\\', '/'), place: file.place } });
  }
  return entries;
}

/** Entries under other names are for FrontISTR's other programs, such as its partitioner. */
function findEntry(entries: readonly Entry[], keyword: string, name: string): Entry | undefined {
  const [entry, again] = entries.filter(
    ({ header }) =>
      header.keyword === keyword && header.required('NAME').toUpperCase() === name.toUpperCase(),
  );
  if (again) throw new UserError(t`!${keyword}, NAME=${name} is given twice`, again.header.place);
  return entry;
}

export function readControlFile(folder: string): WorkFiles {
  const input = locateFile(CONTROL_FILE, folder);
  const entries = readEntries(input);
  const required = (keyword: string, name: string): Entry => {
    const entry = findEntry(entries, keyword, name);
    if (!entry) throw new UserError(t`!${keyword}, NAME=${name} is missing`, { file: input.name });
    return entry;
  };

  const mesh = required('MESH', 'fstrMSH');
  mesh.header.choice('TYPE', ['HECMW-ENTIRE'], ['HECMW-DIST', 'INP', 'ABAQUS', 'GEOFEM', 'NASTRAN', 'FEMAP']);
  const refine = mesh.header.integer('REFINE', 0) ?? 0;
  const control = required('CONTROL', 'fstrCNT');
  const result = findEntry(entries, 'RESULT', 'fstrRES');
  return {
    meshFile: locateFile(mesh.file.text, folder).name,
    controlFile: locateFile(control.file.text, folder).name,
    result: result && {
      stem: result.file.text,
      binary: result.header.choice('TYPE', ['TEXT', 'BINARY']) === 'BINARY',
    },
    visualStem: findEntry(entries, 'RESULT', 'vis_out')?.file.text,
    restartStem: entries.find(({ header }) => header.keyword === 'RESTART')?.file.text,
    refine,
    places: { meshFile: mesh.file.place, controlFile: control.file.place },
  };
}

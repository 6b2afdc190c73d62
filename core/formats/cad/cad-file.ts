import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { countLines } from '../vtk/outline.ts';
import { igesLengthUnits, stepLengthUnits } from './length-units.ts';

export type CadFormat = 'STEP' | 'IGES';

export interface CadFile {
  readonly format: CadFormat;
  readonly bytes: Buffer;
  /** The distinct length units that it declares, in metres. */
  readonly lengthUnits: readonly number[];
}

/** The format that a file's first lines show, if it is CAD. */
export function cadFormatOf(head: string): CadFormat | undefined {
  if (/^\s*(\/\*[^]*?\*\/\s*)?ISO-10303-21\s*;/.test(head)) return 'STEP';
  return /^.{72}[SG][ 0]{6}1/.test(head) ? 'IGES' : undefined;
}

export function readCadFile(path: string, format: CadFormat): CadFile {
  const bytes = readFileSync(path);
  const tail = bytes.toString('latin1', Math.max(bytes.length - 400, 0));
  const isWhole = format === 'STEP' ? bytes.includes('END-ISO-10303-21') : /T[ \d]{6}\d[^A-Z]*$/.test(tail);
  if (!isWhole) {
    const place = { file: basename(path), line: countLines(bytes) + 1 };
    throw new UserError(t`the ${format} file has no closing line; it was cut short`, place);
  }
  return { format, bytes, lengthUnits: format === 'STEP' ? stepLengthUnits(bytes) : igesLengthUnits(bytes) };
}

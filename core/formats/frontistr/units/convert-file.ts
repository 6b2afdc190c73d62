import type { Dimension } from '../../../model/units/dimensions.ts';
import { scaled, sameSize } from '../../../model/units/scaling.ts';
import { type Place, UserError } from '../../../support/errors.ts';
import { t } from '../../../support/i18n.ts';
import { parseDecimalText } from '../../text/decimal.ts';
import type { FileWriter } from '../../text/file-writer.ts';
import type { InputFile } from '../../text/input-file.ts';
import { rewriteLines } from '../../text/rewrite-lines.ts';
import type { FileQuantities } from './quantities.ts';

export type FactorOf = (dimension: Dimension) => number;

/** Captured, so that the fields stand at the even positions of a split line. A remark may touch a number. */
const SEPARATOR = /([\0- ]*[,=][\0- ]*|[\0- ]+|#|!!)/;
const INDENT = /^[\0- ]*/;

/** The shortest text that reads back as the value, with a point and a capital E if the old text had them. */
function numberText(value: number, old: string): string {
  const size = Math.abs(value);
  const [plain, exponential] = [String(value), value.toExponential().replace('+', '')];
  const isExtreme = (size < 1e-4 || size >= 1e7) && exponential.length <= plain.length;
  let text = isExtreme ? exponential : plain;
  if (old.includes('.') && !text.includes('.')) text = text.replace(/e|$/, '.0$&');
  return /[ED]/.test(old) ? text.toUpperCase() : text;
}

function convertLine(
  text: string,
  line: number,
  file: string,
  quantities: FileQuantities,
  factorOf: FactorOf,
): string {
  const indent = INDENT.exec(text)?.[0] ?? '';
  const pieces = text.slice(indent.length).split(SEPARATOR);
  for (const [column, quantity] of quantities.columnsOf(line)) {
    const factor = factorOf(quantity.dimension);
    if (sameSize(factor, 1)) continue;
    const old = pieces.at(2 * column) ?? '';
    const value = scaled(parseDecimalText(old), factor);
    if (!Number.isFinite(value) || old !== (quantity.text ?? old)) throw unclearLine({ file, line });
    pieces[2 * column] = numberText(value, old);
  }
  return indent + pieces.join('');
}

function unclearLine(place: Place): UserError {
  return new UserError(t`this line cannot be rewritten; part its values with plain commas`, place);
}

/** Writes a file with its quantities multiplied, and every other byte as it was. */
export function convertFile(
  file: InputFile,
  quantities: FileQuantities,
  factorOf: FactorOf,
  writer: FileWriter,
): void {
  rewriteLines(file, writer, (text, line) => {
    if (quantities.hasLine(line)) return convertLine(text, line, file.name, quantities, factorOf);
    const implied = quantities.implied.get(line);
    if (!implied || sameSize(factorOf(implied), 1)) return text;
    const lineBreak = /[\r\n]+$/.exec(text)?.[0];
    const row = ` ${numberText(scaled(1, factorOf(implied)), '1.0')}`;
    return lineBreak ? text + row + lineBreak : `${text}\n${row}\n`;
  });
}

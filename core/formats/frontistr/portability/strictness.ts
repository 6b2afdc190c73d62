// Where FrontISTR 5.9's three readers are stricter than Kumiki's. Each rule was tried on the real program.
import { label } from '../../../support/i18n.ts';
import type { Header } from '../syntax/header.ts';

/** `list` is hecmw_ctrl.dat. */
export type FileKind = 'list' | 'mesh' | 'deck';

export interface Line {
  /** A character for each byte. */
  readonly text: string;
  readonly role: 'keyword' | 'data' | 'comment' | 'blank';
  /** Of this line, or of the last keyword before it. */
  readonly header?: Header;
  /** Whether a blank line comes straight before it. */
  readonly followsBlank: boolean;
}

export interface Strictness {
  readonly files: readonly FileKind[];
  readonly role?: Line['role'];
  readonly breaks: (line: Line) => boolean;
  readonly message: string;
}

const LONGEST_DECK_LINE = 255;
const CHOICES = ['TYPE', 'SYSTEM', 'DEFINITION', 'TIME', 'VALUE', 'IO'];
const PLAIN_FILE_NAME = /^\s*([A-Za-z]:)?[\w./\\-]+\s*$/;
const RESERVED_NAMES = ['fstrMSH', 'fstrCNT', 'fstrRES', 'vis_out'];
const WHOLE_ROWS = /^(BOUNDARY|CLOAD|DLOAD|TEMPERATURE)$/;

const withoutRemark = (text: string): string => text.replace(/(#|!!|\s!).*/, '');
const keywordOf = ({ header }: Line): string => header?.keyword ?? '';
/** The settings of the visualiser have a reader of their own, and a lone ! starts a remark. */
const hasParameters = ({ text }: Line): boolean =>
  /^![A-Za-z_]+(?: (?:PAIR|CONDITION))?[\s,]+\w+\s*=/i.test(text);

function hasSmallLetters({ text, header }: Line): boolean {
  const words = header?.keyword === 'HEADER' ? text.slice(0, 7) : withoutRemark(text).replace(/=[^,]*/g, '');
  const isSmall = (word = ''): boolean => word !== word.toUpperCase();
  return (
    isSmall(words) ||
    (header?.parameters.some(({ name, value }) => CHOICES.includes(name) && isSmall(value)) ?? false)
  );
}

function isMiscased({ header }: Line): boolean {
  const given = header?.parameters.find(({ name }) => name === 'NAME')?.value ?? '';
  return RESERVED_NAMES.some((name) => name !== given && name.toUpperCase() === given.toUpperCase());
}

/** The second line of a wrapped row starts with a number that is no id, or is too short to be a row. */
function isRestOfRow(line: Line): boolean {
  const fields = withoutRemark(line.text)
    .split(/[\s,]+/)
    .filter(Boolean);
  return (
    /^[-+.]|^\d+[.eE]\d*([eE]?[-+]?\d+)?$/.test(fields[0]) ||
    (fields.length === 1 && keywordOf(line) !== 'TEMPERATURE')
  );
}

export const STRICTNESS: readonly Strictness[] = [
  {
    files: ['mesh', 'deck'],
    role: 'data',
    breaks: ({ text }) => /(?:^|[\s,])[-+]?[\d.]+[dD][-+]?\d+(?=[\s,]|$)/.test(text),
    message: label('fistr1 does not read D exponents, and may drop them without a word; write E'),
  },
  {
    files: ['list', 'mesh', 'deck'],
    breaks: ({ text }) => /^[ \t]+[!#]/.test(text) && !/^\s*![a-z_]+\d*(\s*=|\s+[-\d])/.test(text),
    message: label('fistr1 knows keywords and comments only at the very start of a line'),
  },
  {
    files: ['list', 'mesh'],
    role: 'keyword',
    breaks: hasSmallLetters,
    message: label('fistr1 needs the keywords, parameters and choices of this file in capitals'),
  },
  {
    files: ['list', 'mesh', 'deck'],
    role: 'keyword',
    breaks: (line) =>
      hasParameters(line) &&
      keywordOf(line) !== 'HEADER' &&
      /[^\s,=][ \t]+\w+\s*=/.test(withoutRemark(line.text)),
    message: label('fistr1 needs a comma before each parameter'),
  },
  {
    files: ['deck'],
    role: 'keyword',
    breaks: (line) => hasParameters(line) && /\t\s*\w/.test(withoutRemark(line.text)),
    message: label('fistr1 misses a parameter that follows a tab'),
  },
  {
    files: ['list', 'mesh'],
    role: 'keyword',
    breaks: (line) => keywordOf(line) !== 'HEADER' && /,\s*$|"/.test(line.text),
    message: label('fistr1 takes neither quotation marks nor a last comma on a keyword line of this file'),
  },
  {
    files: ['list', 'mesh'],
    breaks: (line) =>
      line.role !== 'comment' && keywordOf(line) !== 'HEADER' && /[^\s!]\s*(#|!!)/.test(line.text),
    message: label('fistr1 takes no comment at the end of a line in this file'),
  },
  {
    files: ['mesh', 'deck'],
    role: 'data',
    breaks: (line) =>
      !/OUTPUT/.test(keywordOf(line)) &&
      /[^\s,][ \t]+[-+.\d]/.test(line.text) &&
      /[^\s,][ \t]+[-+.\d]/.test(withoutRemark(line.text)),
    message: label('fistr1 needs commas between values'),
  },
  {
    files: ['list', 'mesh'],
    role: 'data',
    breaks: ({ followsBlank }) => followsBlank,
    message: label('fistr1 takes no blank line before a row of data in this file'),
  },
  {
    files: ['mesh', 'deck'],
    role: 'data',
    breaks: (line) =>
      keywordOf(line) === 'NODE'
        ? !/^\s*\d+\s*[,\s]\s*[^\s,]|^\s*\d+\s*,\s*,/.test(line.text)
        : WHOLE_ROWS.test(keywordOf(line)) && isRestOfRow(line),
    message: label('fistr1 needs the whole of this row on one line'),
  },
  {
    files: ['deck'],
    breaks: ({ text }) => text.trimEnd().length > LONGEST_DECK_LINE,
    message: label('fistr1 cannot read a line of more than 255 bytes in this file'),
  },
  {
    files: ['list'],
    role: 'data',
    breaks: ({ text }) => !PLAIN_FILE_NAME.test(withoutRemark(text)),
    message: label('fistr1 takes only ASCII letters, digits and . _ - / in the name of a file'),
  },
  {
    files: ['list'],
    role: 'data',
    breaks: ({ text }) => text.includes('\\'),
    message: label('fistr1 takes a backslash in a path only on Windows'),
  },
  {
    files: ['list'],
    role: 'keyword',
    breaks: isMiscased,
    message: label(
      'fistr1 needs the names fstrMSH, fstrCNT, fstrRES and vis_out in exactly this letter case',
    ),
  },
  {
    files: ['list'],
    role: 'keyword',
    breaks: ({ header }) => header?.keyword === 'MESH' && !header.has('TYPE'),
    message: label('fistr1 needs TYPE=HECMW-ENTIRE here'),
  },
  {
    files: ['list'],
    role: 'keyword',
    breaks: (line) => keywordOf(line) === 'END',
    message: label('fistr1 takes no !END in this file'),
  },
];

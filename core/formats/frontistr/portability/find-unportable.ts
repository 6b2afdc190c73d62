import { closeSync, existsSync, readSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Place } from '../../../support/errors.ts';
import { label, translate } from '../../../support/i18n.ts';
import type { Reporter } from '../../../support/reporter.ts';
import { signatureOf } from '../../text/encoding.ts';
import { type InputFile, openInput } from '../../text/input-file.ts';
import { LineReader } from '../../text/line-reader.ts';
import { CONTROL_FILE, type WorkFiles } from '../control/read-control-file.ts';
import { Header } from '../syntax/header.ts';
import { locateFile } from '../syntax/locate-file.ts';
import { type FileKind, type Line, STRICTNESS } from './strictness.ts';

const CR = 13;
const LF = 10;

const UTF_16 = label('fistr1 cannot read UTF-16; save the file as UTF-8 without a byte-order mark');
const MARK = label(
  'fistr1 rejects a byte-order mark, or misses the keyword after it; save the file without one',
);
const BARE_CR = label('fistr1 cannot read lines that end in a carriage return alone');
const NO_BREAK = label('fistr1 needs a line break at the end of this line');
const NESTED = label('fistr1 cannot include a file from an included file');
const OTHER_CASE = label(
  'the name of this file differs in letter case, so fistr1 finds it only on Windows and macOS',
);
const LAST_COMMA = label('fistr1 takes no comma after the last node of an element');

interface Scan {
  readonly folder: string;
  readonly kind: FileKind;
  /** Takes a message that is marked with `label`. */
  readonly note: (message: string, place: Place) => void;
}

function faultOfEncoding(file: InputFile): string | undefined {
  const head = new Uint8Array(4);
  const descriptor = openInput(file);
  const { encoding, markLength } = signatureOf(head.subarray(0, readSync(descriptor, head, 0, 4, 0)));
  closeSync(descriptor);
  return encoding !== 'utf-8' ? UTF_16 : markLength > 0 ? MARK : undefined;
}

function roleOf(text: string): Line['role'] {
  const start = /^\s*(!!|[!#]|$)/.exec(text)?.[1];
  return start === undefined ? 'data' : start === '' ? 'blank' : start === '!' ? 'keyword' : 'comment';
}

function scanNamed(
  scan: Scan,
  name: string,
  place: Place,
  including: readonly InputFile[],
  header?: Header,
): void {
  const file = locateFile(name, scan.folder, place, [
    scan.folder,
    ...including.map(({ path }) => dirname(path)),
  ]);
  if (!existsSync(file.path)) return;
  if (basename(file.path) !== basename(name.replaceAll('\\', '/'))) scan.note(OTHER_CASE, place);
  if (including.length < 2) scanFile(scan, file, including, header);
  else if (scan.kind === 'mesh') scan.note(NESTED, place);
}

function scanFile(scan: Scan, file: InputFile, including: readonly InputFile[] = [], header?: Header): void {
  const { kind, note } = scan;
  const fault = faultOfEncoding(file);
  if (fault) note(fault, { file: file.name, line: 1 });
  const rules = STRICTNESS.filter(({ files }) => files.includes(kind));
  const reader = new LineReader(file);
  try {
    let followsBlank = false;
    let openElement: Place | undefined;
    while (reader.next()) {
      const { bytes, start, end, terminated } = reader;
      const text = bytes.toString('latin1', start, end);
      const role = roleOf(text);
      if (role === 'keyword') header = new Header(reader.text(), reader.place);
      if (reader.line === 1 && terminated && bytes[end] === CR && bytes[end + 1] !== LF)
        note(BARE_CR, reader.place);
      if (role === 'data' && header?.keyword === 'HEADER') continue;

      const line = { text, role, header, followsBlank };
      for (const rule of rules)
        if ((rule.role ?? role) === role && rule.breaks(line)) note(rule.message, reader.place);
      followsBlank = role === 'blank';
      if (role === 'keyword' && openElement) note(LAST_COMMA, openElement);
      if (role !== 'comment' && role !== 'blank')
        openElement =
          role === 'data' && header?.keyword === 'ELEMENT' && text.trimEnd().endsWith(',')
            ? reader.place
            : undefined;

      if (role === 'keyword' && header?.keyword === 'END') break;
      if (!terminated && kind !== 'deck' && role !== 'blank') note(NO_BREAK, reader.place);
      if (role === 'keyword' && header?.has('INPUT'))
        scanNamed(scan, header.required('INPUT'), header.place, [...including, file], header);
      if (
        kind === 'list' &&
        role === 'data' &&
        (header?.keyword === 'MESH' || header?.keyword === 'CONTROL')
      ) {
        const name = reader.text().trim();
        if (basename(locateFile(name, scan.folder).path) !== basename(name.replaceAll('\\', '/')))
          note(OTHER_CASE, reader.place);
      }
    }
  } finally {
    reader.close();
  }
}

/** Warns of what the real fistr1 would reject or misread: once for each kind of fault in each file. */
export function findUnportable(folder: string, files: WorkFiles, reporter: Reporter): void {
  const noted = new Set<string>();
  const note = (message: string, place: Place): void => {
    if (!noted.has(place.file + message)) reporter.warn(translate(message), place);
    noted.add(place.file + message);
  };
  scanFile({ folder, kind: 'list', note }, locateFile(CONTROL_FILE, folder));
  scanFile({ folder, kind: 'mesh', note }, locateFile(files.meshFile, folder, files.places.meshFile));
  scanFile({ folder, kind: 'deck', note }, locateFile(files.controlFile, folder, files.places.controlFile));
}

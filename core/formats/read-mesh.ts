import { basename } from 'node:path';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';
import { cadFormatOf } from './cad/cad-file.ts';
import type { ImportedMesh, MeshFormat, MeshReader, ReadOptions } from './mesh-format.ts';
import { MESH_FORMATS } from './registry.ts';
import { ByteSource } from './text/byte-source.ts';

/** The longer head is for a file that begins with pages of comments. */
const HEAD_BYTES = [16 << 10, 4 << 20];

export type ReadableFormat = MeshFormat & { readonly reader: MeshReader };

export interface ReadMesh extends ImportedMesh {
  readonly format: MeshFormat;
}

function readableFormats(): ReadableFormat[] {
  return MESH_FORMATS.filter((format): format is ReadableFormat => format.reader !== undefined);
}

/** The start of a file as text, whatever its encoding, with LF for each line break. */
export function headOf(path: string, byteCount = HEAD_BYTES[0]): string {
  const source = new ByteSource({ path, name: path });
  try {
    const bytes = Buffer.allocUnsafe(byteCount);
    return bytes.toString('utf8', 0, source.read(bytes, 0, byteCount)).replace(/\r\n?/g, '\n');
  } finally {
    source.close();
  }
}

/** The format that a file's content shows. Its name plays no part. */
export function formatOfFile(path: string): ReadableFormat {
  const file = basename(path);
  for (const byteCount of HEAD_BYTES) {
    const head = headOf(path, byteCount);
    if (head === '') throw new UserError(t`the file is empty`, { file });
    const cad = cadFormatOf(head);
    if (cad)
      throw new UserError(
        t`this ${cad} file holds CAD geometry, and no mesh; kumiki convert makes a mesh of it`,
        { file },
      );
    const format = readableFormats().find(({ reader }) => reader.recognises(head));
    if (format) return format;
  }
  const titles = readableFormats().map(({ title }) => title);
  throw new UserError(t`the file does not begin like any mesh that Kumiki reads (${titles.join(', ')})`, {
    file,
    line: 1,
  });
}

export function readMesh(path: string, reporter: Reporter, options?: ReadOptions): ReadMesh {
  const format = formatOfFile(path);
  return { ...reporter.phase('read', () => format.reader.read(path, reporter, options)), format };
}

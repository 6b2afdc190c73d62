import { extname } from 'node:path';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import type { Reporter } from '../support/reporter.ts';
import type { ImportedMesh, MeshFormat, MeshWriter } from './mesh-format.ts';
import { MESH_FORMATS } from './registry.ts';

export type WritableFormat = MeshFormat & { readonly writer: MeshWriter };

export function writableFormats(): WritableFormat[] {
  return MESH_FORMATS.filter((format): format is WritableFormat => format.writer !== undefined);
}

/** The format of this name, if one is given; else the one that the path's extension stands for. */
export function formatToWrite(path: string, name?: string): WritableFormat {
  const formats = writableFormats();
  if (name !== undefined) {
    const named = formats.find((format) => format.name === name.toLowerCase());
    if (named) return named;
    const names = formats.map((format) => format.name).join(', ');
    throw new UserError(t`Kumiki writes no format called ${name}; it writes ${names}`);
  }
  const extension = extname(path).toLowerCase();
  const format = formats.find(({ writer }) => writer.extensions.includes(extension));
  if (format) return format;
  const extensions = formats.flatMap(({ writer }) => writer.extensions).join(', ');
  throw new UserError(
    t`Kumiki writes no ${extension} files; it writes ${extensions}, and a work folder where there is no extension`,
    { file: path },
  );
}

export function writeMesh(path: string, content: ImportedMesh, reporter: Reporter, name?: string): void {
  const { writer } = formatToWrite(path, name);
  reporter.phase('write', () => writer.write(path, content, reporter));
}

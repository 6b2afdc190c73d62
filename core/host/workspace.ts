import { realpath, stat } from 'node:fs/promises';
import { UserError } from '../support/errors.ts';
import { t } from '../support/i18n.ts';
import type { HostEvent, Language } from './api/protocol.ts';
import { FolderHandle } from './folder/folder-handle.ts';
import { Imports } from './import/imports.ts';
import { procedureBuilder } from './procedure.ts';
import { Runs } from './run/runs.ts';

/** All that a host holds: the folders that the user opened, their runs, and the windows that listen. */
export class Workspace {
  /** The folder that a new window shows. */
  startFolder?: string;
  readonly runs = new Runs((event) => this.emit(event));
  readonly imports = new Imports((event) => this.emit(event));
  readonly #folders = new Map<string, FolderHandle>();
  readonly #listeners = new Set<(event: HostEvent) => void>();

  /** The only way to make a folder known to the API. A folder that is open already keeps its handle. */
  async openFolder(path: string): Promise<FolderHandle> {
    const real = await realpath(path).catch(() => undefined);
    if (!real || !(await stat(real)).isDirectory())
      throw new UserError(t`there is no such folder`, { file: path });
    const folder =
      [...this.#folders.values()].find((open) => open.path === real) ??
      new FolderHandle(real, (event) => this.emit(event));
    this.#folders.set(folder.id, folder);
    return folder;
  }

  folder(id: string): FolderHandle {
    const folder = this.#folders.get(id);
    if (!folder) throw new UserError(t`that folder is not open`);
    return folder;
  }

  emit(event: HostEvent): void {
    for (const listener of this.#listeners) listener(event);
  }

  /** Returns the function that ends the subscription. */
  subscribe(listener: (event: HostEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  async close(): Promise<void> {
    const released = [...this.#folders.values()].map((folder) => folder.release());
    await Promise.all([this.runs.close(), this.imports.close(), ...released]);
  }
}

export interface HostContext {
  readonly workspace: Workspace;
  readonly language: Language;
}

/** Defines a call that runs on the host's own thread, and so must not block. */
export const hostProcedure = procedureBuilder<HostContext>();

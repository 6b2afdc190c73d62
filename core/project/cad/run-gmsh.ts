import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import { readSettings, settingsPath } from '../settings.ts';

const SCRIPT_FILE = 'job.geo';

export interface GmshJob {
  /** A scratch folder. Gmsh is given only fixed names inside it, so it never has to parse or decode a user's path. */
  readonly folder: string;
  readonly script: string;
  readonly flags: readonly string[];
  readonly signal?: AbortSignal;
  readonly onLine?: (line: string) => void;
}

export interface GmshOutcome {
  /** Gmsh's own words; none where it succeeded. */
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
}

function cannotStart(configured: string | undefined, code: string): UserError {
  if (configured !== undefined)
    return new UserError(t`Gmsh cannot be started as ${configured} (${code})`, { file: settingsPath() });
  return new UserError(
    [
      t`meshing a CAD file needs Gmsh, a free program, which is not on PATH. To install it:`,
      t`  Windows: download it from https://gmsh.info, unpack it, and add its folder to PATH`,
      t`  macOS: brew install gmsh`,
      t`  Debian or Ubuntu: sudo apt install gmsh`,
      t`  Fedora: sudo dnf install gmsh`,
      t`Or give its full path in ${settingsPath()}, as ${'{ "version": 1, "programs": { "gmsh": "C:/gmsh/gmsh.exe" } }'}`,
    ].join('\n'),
  );
}

/** Runs a script in the Gmsh of the settings, or else the one on PATH. */
export async function runGmsh({ folder, script, flags, signal, onLine }: GmshJob): Promise<GmshOutcome> {
  signal?.throwIfAborted();
  writeFileSync(join(folder, SCRIPT_FILE), script);
  const configured = readSettings().programs?.gmsh;
  const child = spawn(configured ?? 'gmsh', [SCRIPT_FILE, '-nopopup', ...flags], {
    cwd: folder,
    // The options that a user has saved in Gmsh could scale or recombine the mesh.
    env: { ...process.env, GMSH_HOME: folder },
    stdio: ['ignore', 'pipe', 'pipe'],
    windowsHide: true,
    signal,
    killSignal: 'SIGKILL',
  });
  const said = { Error: new Set<string>(), Warning: new Set<string>() };
  let lastLine = '';
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on('line', (line) => {
      const [, level, message = ''] = /^(Error|Warning)\s*: (.*)/.exec(line) ?? [];
      // The indented lines and rules of its closing summary repeat what was said.
      const isSummary = /^(\s|-{5}|Check the full log|Mesh generation error summary)/.test(message);
      if ((level === 'Error' || level === 'Warning') && !isSummary) said[level].add(message);
      lastLine = line.trim() || lastLine;
      onLine?.(line);
    });
  }
  let failure: NodeJS.ErrnoException | undefined;
  child.on('error', (error) => (failure = error));
  const status = await new Promise<number | string | null>((resolve) =>
    child.on('close', (code, signalName) => resolve(code ?? signalName)),
  );
  signal?.throwIfAborted();
  if (failure) throw cannotStart(configured, failure.code ?? failure.message);
  if (status !== 0 && said.Error.size === 0)
    said.Error.add(t`it stopped with status ${String(status)} after "${lastLine}"`);
  return { errors: [...said.Error], warnings: [...said.Warning] };
}

import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** The system's own Python, which is the one that has Debian's python3-vtk9. */
const PYTHON = '/usr/bin/python3';

export const hasVtk = spawnSync(PYTHON, ['-c', 'import vtkmodules']).status === 0;

/** What the VTK library reads in each file; see describe-grid.py. */
export function readWithVtk(...paths: string[]) {
  const script = join(import.meta.dirname, 'describe-grid.py');
  return JSON.parse(execFileSync(PYTHON, [script, ...paths], { encoding: 'utf8', maxBuffer: 1 << 28 }));
}

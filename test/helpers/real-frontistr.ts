import { spawnSync } from 'node:child_process';

export const hasFistr = !spawnSync('fistr1', ['-v']).error;

/** Runs the real solver, which may stop with status 0 when it rejects its input. */
export function runFistr(folder: string) {
  const env = { ...process.env, OMP_NUM_THREADS: '1' };
  const { stdout, stderr } = spawnSync('fistr1', { cwd: folder, env, encoding: 'utf8' });
  if (!stdout.includes('FrontISTR Completed')) throw new Error(`fistr1 failed:\n${stdout}${stderr}`);
}

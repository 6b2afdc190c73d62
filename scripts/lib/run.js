import { spawnSync } from 'node:child_process';

/** Runs a program with its output shown, and returns whether it succeeded. */
export function succeeds(command, args, options = {}) {
  return spawnSync(command, args, { stdio: 'inherit', ...options }).status === 0;
}

/** The program and the first arguments that start npm. On Windows `npm` itself is a batch file. */
export function npmCommand(args) {
  const script = process.env.npm_execpath;
  if (script?.endsWith('npm-cli.js')) return [process.execPath, [script, ...args]];
  return process.platform === 'win32' ? ['cmd.exe', ['/c', 'npm', ...args]] : ['npm', args];
}

export function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

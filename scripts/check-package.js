// Installs Kumiki outside the checkout, from `npm pack` and from the last commit by a git URL, and solves a deck.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { fail, npmCommand } from './lib/run.js';

const checkout = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'kumiki-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Without the checkout's own programs, so that the installed command starts on the system's Node. */
const userPath = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));

function npm(args, cwd) {
  const env = { ...process.env, PATH: userPath.join(delimiter) };
  const run = spawnSync(...npmCommand(args), {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (run.status !== 0) fail(`npm ${args.join(' ')} failed.\n${run.stdout}`);
  return run.stdout;
}

function installAndSolve(name, source) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }\n');
  npm(['install', '--no-audit', '--no-fund', source], project);
  cpSync(join(checkout, 'test/decks/pulled-cube'), join(project, 'deck'), { recursive: true });
  const summary = JSON.parse(npm(['exec', '--no', '--', 'kumiki', 'solve', 'deck', '--json'], project));

  // The cube carries a uniform stress of 100.
  const log = readFileSync(join(project, 'deck/0.log'), 'utf8');
  const mises = Number([...log.matchAll(/\/\/SMS +(\S+)/g)].at(-1)?.[1]);
  if (mises !== 100) fail(`installed from ${name}, Kumiki found a stress of ${mises} in place of 100.`);
  console.log(`${name}: solved ${summary.unknowns} unknowns`);
}

npm(['pack', '--loglevel=warn', '--pack-destination', scratch], checkout);
installAndSolve('tarball', join(scratch, readdirSync(scratch)[0]));
installAndSolve('git', `git+${pathToFileURL(join(checkout, '.'))}`);

// Saves three files in a folder, and is killed before its nth change to the disk. It may also find b.txt locked.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { saveFiles } from '../../core/project/atomic-save.ts';

const [folder, fatalStep, locked] = process.argv.slice(2);
let steps = 0;
for (const name of ['openSync', 'writeSync', 'linkSync', 'renameSync', 'rmSync']) {
  const real = fs[name];
  fs[name] = (...args) => {
    const isIdle = name === 'rmSync' ? !fs.existsSync(args[0]) : args[1] === 'r';
    if (!isIdle && ++steps === Number(fatalStep)) process.kill(process.pid, 'SIGKILL');
    if (locked && name === 'renameSync' && args[1].endsWith('b.txt'))
      throw Object.assign(new Error('locked'), { code: locked, syscall: 'rename' });
    return real(...args);
  };
}
syncBuiltinESMExports();
saveFiles(
  folder,
  ['a.txt', 'new.txt', 'b.txt'].map((name) => ({ name, write: (writer) => writer.text('new') })),
);

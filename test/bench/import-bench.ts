// Times `kumiki convert` beside Gmsh and meshio on the same files, each as a whole process.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeMesh } from '../../core/formats/write-mesh.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { installedPath } from '../../core/support/installation.ts';
import { seededRandom } from '../../core/support/random.ts';
import { Reporter } from '../../core/support/reporter.ts';

const MOST_MIB = 500;
const REPEATS = 3;

/** Makes Kumiki's process print its own use of the machine as it ends. */
const USAGE_HOOK = `data:text/javascript,process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())))`;

/** Each peer writes a text format of about the size of FrontISTR's. */
const gmsh = (file: string) => ['gmsh', file, '-0', '-v', '2', '-o', 'peer.inp'];
const meshio = (file: string) => [
  '/usr/bin/python3',
  '-c',
  `import meshio; meshio.read("${file}").write("peer.msh", "gmsh22", binary=False)`,
];

const CASES = [
  { format: 'unv', file: 'box.unv', peer: 'Gmsh', command: gmsh, leastRatio: 1 },
  { format: 'gmsh', file: 'box.msh', peer: 'Gmsh', command: gmsh, leastRatio: 1 },
  { format: undefined, file: 'box.inp', peer: 'meshio', command: meshio, leastRatio: 3 },
];

/** The fastest of a few runs, or the first that fails. */
function timed([program, ...args]: string[], cwd: string) {
  let best;
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const start = performance.now();
    const run = spawnSync(program, args, { cwd, encoding: 'utf8' });
    const seconds = (performance.now() - start) / 1000;
    if (run.status !== 0) return { fault: run.error?.message ?? run.stderr.trim().split('\n').at(-1) };
    if (!best || seconds < best.seconds) best = { seconds, output: run.stdout };
  }
  return best;
}

/** Six tetrahedra to a cell. The nodes are shaken, so that coordinates have all their digits, as a mesher's do. */
function shakenBox(cells: number) {
  const box = boxMesh(341, [cells, cells, cells], [cells, cells, cells]);
  const random = seededRandom();
  return { ...box, nodeGroups: new Map(), coordinates: box.coordinates.map((x) => x + 0.1 * random()) };
}

function compare({ file, peer, command, leastRatio }, folder: string) {
  const kumiki = [process.execPath, '--import', USAGE_HOOK, installedPath('bin/kumiki.js')];
  const ours = timed([...kumiki, 'convert', file, 'out.msh'], folder);
  if (ours.fault) {
    console.log(`  ${file}: failed: ${ours.fault}`);
    return false;
  }
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(ours.output);
  const cpu = ((userCPUTime + systemCPUTime) / 1e6).toFixed(2);
  const mebibytes = maxRSS / 1024;
  const theirs = timed(command(file), folder);
  const ratio = theirs.seconds / ours.seconds;
  const isMet = mebibytes < MOST_MIB && (theirs.fault !== undefined || ratio >= leastRatio);
  const comparison = theirs.fault
    ? `not compared with ${peer}: ${theirs.fault}`
    : `${peer} ${theirs.seconds.toFixed(2)} s, ${ratio.toFixed(1)} times as long (target ${leastRatio})`;
  console.log(
    `  ${file}: ${ours.seconds.toFixed(2)} s (CPU ${cpu} s), ${mebibytes.toFixed(0)} MiB; ` +
      `${comparison}${isMet ? '' : '; TARGET MISSED'}`,
  );
  return isMet;
}

export function benchImport(cells = 56) {
  const mesh = shakenBox(cells);
  console.log(`\nkumiki convert, ${mesh.elementIds.length} tetrahedra, the fastest of ${REPEATS} runs`);
  const folder = mkdtempSync(join(tmpdir(), 'kumiki-bench-'));
  try {
    for (const each of CASES) {
      // meshio reads no surfaces from an .inp.
      const content = { mesh: each.peer === 'meshio' ? { ...mesh, surfaceGroups: new Map() } : mesh };
      writeMesh(join(folder, each.file), content, new Reporter(), each.format);
      if (!compare(each, folder)) process.exitCode = 1;
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

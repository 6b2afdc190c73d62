import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const hasGmsh = spawnSync('gmsh', ['-version']).status === 0;

/** The text of a STEP file, in millimetres, of solids that are given in Gmsh's language. */
export function stepText(solids: string): string {
  const cwd = mkdtempSync(join(tmpdir(), 'kumiki-step-'));
  try {
    writeFileSync(join(cwd, 'a.geo'), `SetFactory("OpenCASCADE");\n${solids}\nSave "a.step";\n`);
    execFileSync('gmsh', ['a.geo', '-parse_and_exit'], { cwd, stdio: 'pipe' });
    return readFileSync(join(cwd, 'a.step'), 'latin1');
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** The text of an IGES file, in inches, with the first faces of a 1 × 2 × 3 box as loose bilinear patches. */
export function igesBox(faceCount = 6): string {
  const faces = Array.from({ length: faceCount }, (_, face) => {
    const axis = face >> 1;
    const corners = [0, 1, 2, 3].map((k) =>
      [0, 1, 2].map((i) => (i + 1) * [face & 1, k & 1, k >> 1][(i - axis + 3) % 3]),
    );
    return ['128,1,1,1,1,0,0,1,0,0,0,0,1,1,0,0,1,1,1,1,1,1,', `${corners.flat().join(',')},0,1,0,1;`];
  });
  const fields = (...values) => values.map((value) => String(value).padStart(8)).join('');
  const sections = {
    S: ['A box'],
    G: [
      '1H,,1H;,3Ha,b,3Hbox,1Hk,1Hk,32,38,6,308,15,3Hbox,1.,1,2HIN,1,0.1,',
      '15H20200101.000000,1.E-6,10.,1Hk,1Hk,11,0;',
    ],
    D: faces.flatMap((_, k) => [
      fields(128, 2 * k + 1, 0, 0, 0, 0, 0, 0, '00000000'),
      fields(128, 0, 0, 2, 0, '', '', '', 0),
    ]),
    P: faces.flatMap((lines, k) => lines.map((line) => line.padEnd(64) + fields(2 * k + 1))),
  };
  const numbered = (letter, number) => letter + String(number).padStart(7);
  const T = [
    Object.entries(sections)
      .map(([letter, lines]) => numbered(letter, lines.length))
      .join(''),
  ];
  return Object.entries({ ...sections, T })
    .flatMap(([letter, lines]) => lines.map((line, k) => `${line.padEnd(72)}${numbered(letter, k + 1)}\n`))
    .join('');
}

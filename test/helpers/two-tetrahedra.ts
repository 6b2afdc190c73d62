import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openWorkFolder } from '../../core/project/work-folder.ts';
import { withPlace } from '../../core/support/errors.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { scratchFolder } from './scratch-folder.ts';

/** A small work folder with one of most things, for tests of reading to vary. */
export const FILES = {
  'hecmw_ctrl.dat': `!MESH, NAME=fstrMSH, TYPE=HECMW-ENTIRE
a.msh
!CONTROL, NAME=fstrCNT
a.cnt
!RESULT, NAME=fstrRES, IO=OUT
a.res
`,
  'a.msh': `!HEADER
 two tetrahedra
!NODE
10, 0.0, 0.0, 0.0
20, 1.5, 0.0, 0.0
30, 0.0, 1.0, 0.0
40, 0.0, 0.0, 1.0
75, 1.0, 1.0, 1.0
!ELEMENT, TYPE=341, EGRP=Body
7, 10, 20, 30, 40
9, 20, 30, 40, 75
!NGROUP, NGRP=Fix, GENERATE
10, 30, 10
!SGROUP, SGRP=Top
9, 2
!SECTION, TYPE=SOLID, EGRP=Body, MATERIAL=Steel
!MATERIAL, NAME=Steel, ITEM=2
!ITEM=1, SUBITEM=2
2.1e5, 0.3
!ITEM=2
7.8e-9
!END
`,
  'a.cnt': `!VERSION
3
!SOLUTION, TYPE=STATIC
!BOUNDARY
Fix, 1, 3, 0.25
!CLOAD, GRPID=2
75, 3, -1.5
!DLOAD
Top, S, 2.5
Body, GRAV, 9.8e3, 0, 0, -1
!WRITE, RESULT
!SOLVER, METHOD=CG, PRECOND=3
500, 1
1.0e-6, 1.0, 0.0
!END
`,
};

/** The files with one text replaced, in the first of them that has it. */
export function edited(from, to, files = FILES) {
  const name = Object.keys(files).find((name) => files[name].includes(from));
  if (!name) throw new Error(`no file has ${from}`);
  return { ...files, [name]: files[name].replace(from, to) };
}

/** The files with more keywords in the control file, from its line 11 on. */
export const withKeywords = (text) => edited('!WRITE', `${text}\n!WRITE`);

export function writeFolder(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function open(files) {
  const warnings = [];
  const reporter = new Reporter((event) => {
    if (event.kind === 'warning') warnings.push(withPlace(event.message, event.place));
  });
  return { ...openWorkFolder(writeFolder(files), reporter), warnings };
}

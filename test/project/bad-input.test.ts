import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openWorkFolder } from '../../core/project/work-folder.ts';
import { UserError } from '../../core/support/errors.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { edited, FILES, open, withKeywords, writeFolder } from '../helpers/two-tetrahedra.ts';

test.each([
  ['a.msh\n', 'b.msh\n', 'hecmw_ctrl.dat:2: the file b.msh does not exist'],
  ['ENTIRE', 'DIST', 'hecmw_ctrl.dat:1: !MESH, TYPE=HECMW-DIST is not supported'],
  ['20, 1.5', '20, 1.S', 'a.msh:5: "1.S" is not a number'],
  ['20, 1.5', '20, 1,5', 'a.msh:5: node 20 has more than three coordinates'],
  ['40, 75', '40, 76', 'a.msh:11: unknown node 76 in element 9'],
  ['30, 40\n', '30\n', 'a.msh:10: element 7 lists 3 nodes, but type 341 has 4'],
  ['30, 40\n', '30, 40, 75\n', 'a.msh:10: element 7 lists 5 nodes'],
  ['EGRP=Body\n', 'MATITEM=2\n', 'a.msh:9: !ELEMENT, MATITEM is not supported'],
  [
    'GENERATE',
    'GENERAT',
    'a.msh:12: unknown parameter GENERAT of !NGROUP; the nearest known one is GENERATE',
  ],
  ['!SGROUP', '! SGROUP', 'a.msh:14: a keyword must follow ! directly'],
  ['\n!SGROUP', '!SGROUP', 'a.msh:13: '],
  ['9, 2\n', '9, 5\n', 'a.msh:15: element 9 has no face 5'],
  ['!SECTION', '!ELEMENT, TYPE=341\n8, 10, 20, 30, 75\n!SECTION', 'a.msh:17: element 8 is in no section'],
  ['MATERIAL=Steel', 'MATERIAL=Stel', 'a.msh:16: unknown material Stel; the nearest known one is Steel'],
  ['2.1e5, 0.3', '2.1e5, 0.7', 'a.msh:19: material Steel: Poisson ratio is 0.7'],
  [', SUBITEM=2', '', 'a.msh:18: item 1 of material Steel needs SUBITEM=2'],
  ['!NODE', '!INCLUDE, INPUT=./a.msh', 'a.msh:3: the file a.msh includes itself'],
  ['-1.5', '-1.o', 'a.cnt:7: "-1.o" is not a number'],
  ['75, 3, -1.5', '75, 3\n40, 3, 1', 'a.cnt:7: the row lacks a value: Force'],
  ['75, 3,', '76, 3,', 'a.cnt:7: unknown node 76'],
  ['Fix, 1, 3', 'Fixed, 1, 3', 'a.cnt:5: unknown node group Fixed; the nearest known one is Fix'],
  ['Fix, 1, 3', 'Fix, 3, 1', 'a.cnt:5: the last direction, 1, comes before the first, 3'],
  ['GRAV', 'GARV', 'a.cnt:10: unknown load type GARV; the nearest known one is GRAV'],
  ['Top, S', 'Body, P5', 'a.cnt:9: element 7 has no face 5'],
  ['GRPID=2', 'AMP=Ramp', 'a.cnt:7: unknown amplitude Ramp'],
  ['GRPID=2', 'ROT_CENTER=10', 'a.cnt:6: !CLOAD, ROT_CENTER is not supported'],
  ['!CLOAD', '!CLAOD', 'a.cnt:6: unknown keyword !CLAOD; the nearest known one is !CLOAD'],
  ['!CLOAD', '!VISUAL\n!CLAOD', 'a.cnt:7: unknown keyword !CLAOD'],
  ['!CLOAD', '! CLOAD', 'a.cnt:6: a keyword must follow ! directly'],
  ['!CLOAD', '!SPRING', 'a.cnt:6: !SPRING is not supported'],
  ['=STATIC', '=STATIC, NONLINEAR', 'a.cnt:3: !SOLUTION, NONLINEAR is not supported'],
  ['!WRITE', '!STATIC, TYPE=NLGEOM\n!WRITE', 'a.cnt:11: !STATIC, TYPE=NLGEOM is not supported'],
  ['!WRITE', '!MATERIAL, NAME=Iron\n!WRITE', 'a.cnt:11: unknown material Iron'],
])('%j changed to %j is refused', (from, to, message) => {
  expect(() => open(edited(from, to))).toThrow(message);
});

test.each([
  ['=STATIC', '=STATIC, NONLINER', /^a.cnt:3: unknown parameter NONLINER .* is NONLINEAR$/],
  ['-1.5', '-1,5', /^a.cnt:7: .* 5 has no effect$/],
  ['-1.5', '-1,000', /^a.cnt:7: .* 000 has no effect$/],
  ['!WRITE', '!VISUAL\n!surface_nmu = 1\n!WRITE', /^a.cnt:12: unknown !VISUAL setting .* is surface_num$/],
  ['!WRITE', '!VISUAL\n!output_type = COMPLETE_AVS\n!WRITE', /^a.cnt:12: output_type COMPLETE_AVS/],
  ['!DLOAD', '!END\n!DLOAD', /^a.cnt:9: !DLOAD comes after !END/],
  ['1.0, 0.0\n!END\n', '1.0, 0.0', /^a.cnt:14: .* cut short$/],
])('%j changed to %j is warned of', (from, to, message) => {
  expect(open(edited(from, to)).warnings).toEqual([expect.stringMatching(message)]);
});

test('a file that includes itself through another', () => {
  const files = { ...withKeywords('!INCLUDE, INPUT=b.cnt'), 'b.cnt': '!INCLUDE, INPUT=a.cnt\n' };
  expect(() => open(files)).toThrow('b.cnt:1: the file a.cnt includes itself (a.cnt > b.cnt > a.cnt)');
});

test.each([
  ['a.msh', '7.8e-9'],
  ['a.cnt', 'CG'],
])('%s cut anywhere before %s is refused', (name, last) => {
  const text = FILES[name];
  for (let length = 0; length <= text.indexOf(last); length++) {
    const files = { ...FILES, [name]: text.slice(0, length) };
    expect(() => open(files), text.slice(0, length)).toThrow(UserError);
  }
});

test('whatever is damaged, a refusal is a message with a place', () => {
  const damage = fc.constantFrom(
    '',
    ',',
    '\n',
    '!',
    '=',
    '-',
    '0',
    'x',
    ' ',
    '\0',
    '99999999999',
    ',,',
    '\n,',
  );
  const names = fc.constantFrom(...Object.keys(FILES));
  const property = fc.property(names, fc.nat(), fc.nat(12), damage, (name, position, length, insert) => {
    const text = FILES[name];
    const at = position % text.length;
    const folder = writeFolder({ ...FILES, [name]: text.slice(0, at) + insert + text.slice(at + length) });
    try {
      openWorkFolder(folder, new Reporter());
    } catch (error) {
      if (!(error instanceof UserError) || !error.place) throw error;
    }
  });
  fc.assert(property, { seed: 3, numRuns: 400 });
});

import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readCad } from '../../../core/formats/cad/read-cad.ts';
import { Projection } from '../../../core/geometry/projection.ts';
import { seededRandom } from '../../../core/support/random.ts';
import { Reporter } from '../../../core/support/reporter.ts';
import { hasGmsh, igesBox, stepText } from '../../helpers/cad-parts.ts';
import { scratchFolder } from '../../helpers/scratch-folder.ts';

const foot = new Projection();
const cut = (tool) => `${tool} BooleanDifference{ Volume{1}; Delete; }{ Volume{2}; Delete; }`;

const SOLIDS = {
  sphere: 'Sphere(1) = {1, 2, 3, 5};',
  cone: 'Cone(1) = {0, 0, 0, 1, 2, 6, 4, 0};',
  torus: 'Torus(1) = {0, 0, 0, 5, 2};',
  fillets: 'Box(1) = {0, 0, 0, 8, 7, 6}; Fillet{1}{1:12}{1.5}',
  loft: 'Circle(1) = {0, 0, 0, 3}; Ellipse(2) = {1, 0, 4, 4, 2}; Circle(3) = {0, 1, 8, 2}; Wire(1) = {1}; Wire(2) = {2}; Wire(3) = {3}; ThruSections(1) = {1:3};',
  'drilled ball': cut('Sphere(1) = {0, 0, 0, 5}; Cylinder(2) = {-9, 1, 1, 18, 0, 0, 2};'),
  'bitten torus': cut('Torus(1) = {0, 0, 0, 5, 2}; Sphere(2) = {6, 1, 1, 2.5};'),
  hollow: cut('Box(1) = {0, 0, 0, 8, 8, 8}; Sphere(2) = {4, 4, 4, 2};'),
  assembly: 'Cylinder(1) = {0, 0, 0, 0, 0, 5, 2}; Rotate{{1, 1, 0}, {9, 0, 0}, 2}{ Duplicata{ Volume{1}; } }',
};

/** The solid's STEP file, and the corners of Gmsh's triangles on it. */
function exported(geometry) {
  const folder = scratchFolder();
  const script = `SetFactory("OpenCASCADE"); ${geometry}\nSave "a.step"; Mesh.MeshSizeMax = 0.8; Mesh 2; Mesh.MshFileVersion = 2.2; Save "a.msh";\n`;
  writeFileSync(join(folder, 'a.geo'), script);
  spawnSync('gmsh', ['a.geo', '-'], { cwd: folder });
  const lines = readFileSync(join(folder, 'a.msh'), 'utf8')
    .split(/\$(?:End)?Nodes/)[1]
    .trim()
    .split('\n');
  return { folder, nodes: lines.slice(1).map((line) => line.split(' ').slice(1).map(Number)) };
}

function readText(text, warnings = []) {
  const path = join(scratchFolder(), 'shape');
  writeFileSync(path, text);
  return readCad(path, new Reporter((event) => warnings.push(event)));
}

describe.skipIf(!hasGmsh)('solids made by Gmsh', () => {
  test.each(Object.keys(SOLIDS))('%s: its faces are closed, hold every node, and hold no more', (name) => {
    const { folder, nodes } = exported(SOLIDS[name]);
    const random = seededRandom(3);
    expect(nodes.length).toBeGreaterThan(100);
    const model = readCad(join(folder, 'a.step'), new Reporter());
    expect(model.missingFaces).toEqual([]);
    expect(model.metresPerUnit).toBe(0.001);
    expect(model.edges.filter((edge) => edge.faces.length < 2 && !edge.seam && !edge.degenerate).length).toBe(
      0,
    );
    expect(nodes.filter((node) => model.facesNear(...node, 1e-4).length === 0).length).toBe(0);
    for (let trial = 0; trial < 200; trial++) {
      model.nearestFace(
        ...nodes[Math.floor(random() * nodes.length)].map((value) => value + 6 * random() - 3),
        foot,
      );
      const toNode = Math.min(...nodes.map(([x, y, z]) => Math.hypot(x - foot.x, y - foot.y, z - foot.z)));
      expect(toNode).toBeLessThan(0.8);
    }
  });

  test('a round trim is exact between its samples', () => {
    const model = readCad(join(exported('Disk(1) = {0, 0, 0, 3};').folder, 'a.step'), new Reporter());
    for (let angle = 0; angle < 6.3; angle += 0.037) {
      const inside = (radius) =>
        model.faces[0].project(radius * Math.cos(angle), radius * Math.sin(angle), 1, foot);
      expect([inside(3 - 1e-6), inside(3 + 1e-6)]).toEqual([true, false]);
    }
  });

  test('a component goes where its assembly places it', () => {
    const step = stepText('Sphere(1) = {1, 0, 0, 1}; Sphere(2) = {1, 0, 0, 2};');
    const frame =
      "#9001 = AXIS2_PLACEMENT_3D('',#9002,#9003,#9004); #9002 = CARTESIAN_POINT('',(10.,0.,0.)); #9003 = DIRECTION('',(0.,0.,1.)); #9004 = DIRECTION('',(0.,1.,0.));";
    const model = readText(
      step.replace(/(ITEM_DEFINED_TRANSFORMATION\('','',#\d+,)#\d+\);/, `$1#9001); ${frame}`),
    );
    expect(model.faces).toHaveLength(2);
    model.nearestFace(10, 1, 3, foot);
    expect(foot.distance).toBeCloseTo(2, 12);
  });

  test('damage is named with its line', () => {
    const { folder } = exported(SOLIDS.cone);
    const step = readFileSync(join(folder, 'a.step'), 'utf8');
    for (const text of [step, igesBox()])
      expect(() => readText(text.slice(0, text.length / 2))).toThrow(/shape:\d+: .*cut short/);
    const line = step.slice(0, step.indexOf('CONICAL_SURFACE')).split('\n').length;
    const cyclic = step.replace(/(#\d+) = CONICAL_SURFACE[^;]*/, "$1 = OFFSET_SURFACE('',$1,1.,.F.)");
    for (const [text, reason] of [
      [step.replace('CONICAL_SURFACE', 'ODD_SURFACE'), /ODD_SURFACE/],
      [cyclic, /refers to itself/],
    ]) {
      const warnings = [];
      const model = readText(text, warnings);
      expect(model.faces).toHaveLength(1);
      expect(model.missingFaces).toMatchObject([{ reason: expect.stringMatching(reason), place: { line } }]);
      expect(warnings).toHaveLength(1);
    }
  });
});

test("REVOCAP's two half cylinders are sewn into one", () => {
  const half = (side) => {
    const arc = [
      [1, 0],
      [1, 1],
      [0, 1],
      [-1, 1],
      [-1, 0],
    ];
    const ctrlpts = [0, 2].flatMap((x) =>
      arc.map(([y, z], at) => [x, side * y, side * z, at % 2 ? Math.SQRT1_2 : 1]),
    );
    const knots = {
      uknots: { order: 3, vector: [0, 0, 0, 0.5, 0.5, 1, 1, 1] },
      vknots: { order: 2, vector: [0, 0, 1, 1] },
    };
    return `  - nurbs: ${JSON.stringify({ ...knots, ctrlpts })}\n`;
  };
  const model = readText(`---\nsurface:\n${half(1)}${half(-1)}`);
  expect(model.vertices).toHaveLength(4);
  expect(model.edges.map((edge) => edge.faces.length).sort()).toEqual([1, 1, 1, 1, 2, 2]);
  expect(model.nearestFace(1, 3, -4, foot)).toBe(1);
  expect(foot.distance).toBeCloseTo(4, 12);
  expect(() => readText('surface:\n  - nurbs: {}\n')).toThrow(/shape:2: ctrlpts/);
});

// The examples, in tonnes, millimetres and seconds: forces are in N and stresses in MPa.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { elementOfKey, faceOfKey, gatherFace } from '../../core/mesh/mesh.ts';

const HEX20 = 362;

const row = (values) => ` ${[...values].join(', ')}`;

function rowsOf(values, width) {
  return Array.from({ length: Math.ceil(values.length / width) }, (_, k) =>
    row(values.slice(k * width, (k + 1) * width)),
  );
}

function meshLines({ title, mesh, nodeGroups, surfaceGroups }) {
  const { offsets, items } = mesh.elementNodes;
  const position = (node) => [...mesh.coordinates.subarray(3 * node, 3 * node + 3)].map((x) => +x.toFixed(8));
  const nodesOf = (element) => items.slice(offsets[element], offsets[element + 1]).map((node) => node + 1);
  return [
    '!HEADER',
    ` ${title}`,
    '!NODE',
    ...[...mesh.nodeIds].map((id, node) => row([id, ...position(node)])),
    `!ELEMENT, TYPE=${HEX20}, EGRP=PART`,
    ...[...mesh.elementIds].map((id, element) => row([id, ...nodesOf(element)])),
    ...Object.entries(nodeGroups).flatMap(([name, nodes]) => [
      `!NGROUP, NGRP=${name}`,
      ...rowsOf(
        [...nodes].map((node) => node + 1),
        10,
      ),
    ]),
    ...Object.entries(surfaceGroups).flatMap(([name, keys]) => [
      `!SGROUP, SGRP=${name}`,
      ...rowsOf(
        [...keys].flatMap((key) => [elementOfKey(key) + 1, faceOfKey(key) + 1]),
        10,
      ),
    ]),
    '!MATERIAL, NAME=STEEL, ITEM=2',
    '!ITEM=1, SUBITEM=2',
    ' 210000.0, 0.3',
    '!ITEM=2',
    ' 7.85e-9',
    '!SECTION, TYPE=SOLID, EGRP=PART, MATERIAL=STEEL',
    '!END',
  ];
}

function controlLines({ notes, boundary, pressure }) {
  return [
    ...[...notes, 'Units: tonne, mm, s; so N and MPa.'].map((note) => `# ${note}`),
    '!VERSION',
    ' 3',
    '!SOLUTION, TYPE=STATIC',
    '!BOUNDARY',
    ...boundary.map((line) => ` ${line}`),
    '!DLOAD',
    ` ${pressure}`,
    '!SOLVER, METHOD=CG, PRECOND=1, ITERLOG=NO, TIMELOG=NO',
    ' 20000, 1',
    ' 1.0e-8, 1.0, 0.0',
    '!WRITE, RESULT',
    '!END',
  ];
}

export function writeDeck(folder, deck) {
  const files = {
    'hecmw_ctrl.dat': [
      '!MESH, NAME=fstrMSH, TYPE=HECMW-ENTIRE',
      ' model.msh',
      '!CONTROL, NAME=fstrCNT',
      ' model.cnt',
      '!RESULT, NAME=fstrRES, IO=OUT',
      ' model.res',
    ],
    'model.msh': meshLines(deck),
    'model.cnt': controlLines(deck),
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, lines] of Object.entries(files))
    writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
}

export function cantilever(cells = [30, 3, 2]) {
  const mesh = boxMesh(HEX20, [200, 20, 10], cells);
  return {
    title: 'Cantilever under uniform pressure',
    notes: [
      'A steel cantilever, 200 long, 20 wide and 10 deep, with a pressure of 0.1 on its top.',
      'Beam theory: the tip sinks by q L^4 / (8 E I) = 1.143, and the bending stress at the wall is 120.',
    ],
    mesh,
    nodeGroups: { WALL: mesh.nodeGroups.get('X0'), TIP: mesh.nodeGroups.get('X1') },
    surfaceGroups: { TOP: mesh.surfaceGroups.get('Z1') },
    boundary: ['WALL, 1, 3, 0.0'],
    pressure: 'TOP, S, 0.1',
  };
}

export function plateWithHole() {
  const [radius, halfWidth] = [5, 50];
  // The box's x runs outwards from the hole, in growing steps, and its y runs around it.
  const mesh = boxMesh(HEX20, [1, 1, 1], [14, 16, 1]);
  const { coordinates } = mesh;
  for (let k = 0; k < coordinates.length; k += 3) {
    const angle = (coordinates[k + 1] * Math.PI) / 2;
    const rim = halfWidth / Math.max(Math.cos(angle), Math.sin(angle));
    const distance = radius * (rim / radius) ** coordinates[k];
    coordinates.set([distance * Math.cos(angle), distance * Math.sin(angle)], k);
  }
  const x = new Float64Array(24);
  const isOnPulledSide = (key) => {
    gatherFace(mesh, key, new Int32Array(8), x);
    return x.every((value, k) => k % 3 !== 0 || Math.abs(value - halfWidth) < 1e-9);
  };
  return {
    title: 'Plate with a hole, in tension',
    notes: [
      'An eighth of a steel plate, 100 square and 2 thick, with a hole of diameter 10, pulled along x by 50.',
      'Kirsch: in an infinite plate the stress at the side of the hole is three times that, 150.',
    ],
    mesh,
    nodeGroups: {
      MIRROR_X: mesh.nodeGroups.get('Y1'),
      MIRROR_Y: mesh.nodeGroups.get('Y0'),
      MIRROR_Z: mesh.nodeGroups.get('Z0'),
    },
    surfaceGroups: { PULLED: mesh.surfaceGroups.get('X1').filter(isOnPulledSide) },
    boundary: ['MIRROR_X, 1, 1, 0.0', 'MIRROR_Y, 2, 2, 0.0', 'MIRROR_Z, 3, 3, 0.0'],
    pressure: 'PULLED, S, -50.0',
  };
}

// Coarse meshes by Gmsh of curved parts, and what fitting makes of them.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { elementSize } from '../../core/mesh/measure.ts';
import { scaledJacobian } from '../../core/mesh/quality/measures.ts';
import { importMesh } from '../../core/project/import-mesh.ts';
import { makeLevels } from '../../core/project/refinement-levels.ts';
import { Reporter } from '../../core/support/reporter.ts';

/** Solids in Gmsh's language, with the size of their elements. */
export const PARTS = {
  cone: ['Cone(1) = {0,0,0, 0,0,20, 10,0};', 6],
  torus: ['Torus(1) = {0,0,0, 10,4};', 4],
  fillets: ['Box(1) = {0,0,0, 20,16,12}; Fillet{1}{1:12}{3}', 5],
  tube: [
    'Cylinder(2) = {0,0,0, 0,0,15, 10}; Cylinder(3) = {0,0,0, 0,0,15, 9.6}; BooleanDifference(1) = {Volume{2}; Delete;}{Volume{3}; Delete;};',
    4,
  ],
  bores: [
    'Box(2) = {-10,-10,-10, 20,20,20}; Cylinder(3) = {0,0,-11, 0,0,22, 6}; Cylinder(4) = {-11,0,0, 22,0,0, 4}; BooleanDifference(1) = {Volume{2}; Delete;}{Volume{3,4}; Delete;};',
    5,
  ],
  loft: [
    'Circle(1) = {0,0,0, 8}; Ellipse(2) = {2,0,10, 6,4}; Circle(3) = {0,1,20, 7}; Curve Loop(1) = {1}; Curve Loop(2) = {2}; Curve Loop(3) = {3}; ThruSections(1) = {1:3}; Delete{Curve{1:3};}',
    5,
  ],
  assembly: [
    'Cylinder(1) = {0,0,0, 0,0,10, 10}; Cylinder(2) = {0,0,0, 0,0,16, 5}; BooleanFragments{Volume{1,2}; Delete;}{}',
    5,
  ],
};

const KINDS = {
  linear: 'Mesh 3;',
  quadratic: 'Mesh 3; SetOrder 2;',
  straight: 'Mesh.SecondOrderLinear = 1; Mesh 3; SetOrder 2;',
  hexahedra: 'Mesh.SubdivisionAlgorithm = 2; Mesh 3; Mesh.SubdivisionAlgorithm = 0;',
  shell: 'Mesh 2;',
};
export const MESH_KINDS = Object.keys(KINDS);

export function totalSize(mesh) {
  return mesh.elementIds.reduce((sum, _, element) => sum + elementSize(mesh, element), 0);
}

export function foldedCount(mesh) {
  return mesh.elementIds.filter((_, element) => scaledJacobian(mesh, element) <= 0).length;
}

/** Leaves part.step in the folder. `byGmsh` is the mesh after `levels` of Gmsh's own refinement. */
export function meshPart(cwd, [solids, size], kind, levels = 0) {
  const quadratic = KINDS[kind].includes('SetOrder');
  const script = `SetFactory("OpenCASCADE"); ${solids}
    Save "part.step";
    Mesh.MeshSizeMin = ${size}; Mesh.MeshSizeMax = ${size}; ${KINDS[kind]} Save "coarse.msh";
    Mesh.SecondOrderLinear = 0; ${'RefineMesh; '.repeat(levels)} ${quadratic ? 'SetOrder 2;' : ''} Save "fine.msh";\n`;
  writeFileSync(join(cwd, 'part.geo'), script);
  execFileSync('gmsh', ['part.geo', '-parse_and_exit'], {
    cwd,
    stdio: 'pipe',
    encoding: 'utf8',
    timeout: 20_000,
  });
  const read = (name) => importMesh(join(cwd, name), new Reporter(), {}).mesh;
  const mesh = read('coarse.msh');
  return {
    mesh: { ...mesh, coordinates: mesh.coordinates.map((value) => Number(value.toPrecision(6))) },
    byGmsh: read('fine.msh'),
  };
}

export async function fitted(mesh, options) {
  const warnings = [];
  const reporter = new Reporter((event) => event.kind === 'warning' && warnings.push(event.message));
  const levels = await makeLevels(mesh, options, 'mesh', reporter);
  return { fine: levels.at(-1).mesh, warnings };
}

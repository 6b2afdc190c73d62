// Converts the STEP file of each case at the default size, solves the case's deck on that mesh, and compares the
// stress at the node group PROBE with expected.json.
// usage: node test/reference/check-cad-cases.ts CASES_FOLDER
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OUTPUT_ITEMS } from '../../core/analysis/output/registry.ts';
import { skinFaces } from '../../core/mesh/face-neighbours.ts';
import { gatherFace } from '../../core/mesh/mesh.ts';
import { openFolderMesh, openWorkFolder } from '../../core/project/work-folder.ts';
import { Reporter } from '../../core/support/reporter.ts';
import { pointOf, solve } from '../helpers/static-model.ts';

/** The expected stresses are converged ones, and the default mesh is a first look. */
const TOLERANCE = 0.05;
const KUMIKI = join(import.meta.dirname, '../../core/cli/main.ts');

function faceNodes(mesh, key) {
  const nodes = new Int32Array(8);
  return [...nodes.subarray(0, gatherFace(mesh, key, nodes, new Float64Array(24)).nodeCount)];
}

function centreOf(mesh, nodes) {
  return [0, 1, 2].map(
    (axis) => nodes.reduce((sum, node) => sum + mesh.coordinates[3 * node + axis], 0) / nodes.length,
  );
}

function nearest(items, point) {
  const distance = ({ at }) => Math.hypot(...at.map((x, axis) => x - point[axis]));
  return items.reduce((best, item) => (distance(item) < distance(best) ? item : best));
}

/** Each CAD face, with its facets and nodes in the new mesh and in the case's own. */
function cadFaces(mesh, own) {
  const faces = [...mesh.surfaceGroups].map(([name, keys]) => ({
    keys,
    nodes: mesh.nodeGroups.get(name),
    ownKeys: [],
  }));
  const facets = faces.flatMap((face) =>
    [...face.keys].map((key) => ({ face, at: centreOf(mesh, faceNodes(mesh, key)) })),
  );
  for (const key of skinFaces(own))
    nearest(facets, centreOf(own, faceNodes(own, key))).face.ownKeys.push(key);
  return faces.map((face) => ({ ...face, ownNodes: face.ownKeys.flatMap((key) => faceNodes(own, key)) }));
}

/** Gives the new mesh the case's groups, as the CAD faces and edges that they cover. A case is of one material. */
function withGroupsOf(own, mesh) {
  const faces = cadFaces(mesh, own);
  const common = (a, b) => [...a].filter((node) => b.includes(node));
  const edges = faces.flatMap((a, k) =>
    faces
      .slice(0, k)
      .map((b) => ({ nodes: common(a.nodes, b.nodes), ownNodes: common(a.ownNodes, b.ownNodes) })),
  );
  const transfer = (groups, parts, ownField, field) =>
    new Map(
      [...groups].map(([name, members]) => {
        const covered = parts.filter(
          (part) => part[ownField].length > 0 && part[ownField].every((item) => members.includes(item)),
        );
        return [name, Int32Array.from(new Set(covered.flatMap((part) => [...part[field]]))).sort()];
      }),
    );
  return {
    ...mesh,
    nodeGroups: transfer(own.nodeGroups, [...faces, ...edges], 'ownNodes', 'nodes'),
    surfaceGroups: transfer(own.surfaceGroups, faces, 'ownKeys', 'keys'),
    elementGroups: new Map(
      [...own.elementGroups.keys()].map((name) => [name, mesh.elementIds.map((_, k) => k)]),
    ),
  };
}

async function stressAtProbe(folder, scratch) {
  execFileSync(process.execPath, [KUMIKI, 'convert', join(folder, 'model.step'), scratch], {
    stdio: 'inherit',
  });
  const { mesh: own, model } = openWorkFolder(folder, new Reporter());
  const mesh = withGroupsOf(own, openFolderMesh(scratch, new Reporter()).mesh);
  const state = await solve(mesh, model);
  const stress = OUTPUT_ITEMS.find(({ name }) => name === 'NSTRESS').values({ mesh, model, state });
  const nodes = [...mesh.nodeIds.keys()].map((node) => ({ node, at: pointOf(mesh, node) }));
  const { node } = nearest(nodes, pointOf(own, own.nodeGroups.get('PROBE')[0]));
  return { xx: stress[6 * node], yy: stress[6 * node + 1], zz: stress[6 * node + 2] };
}

const cases = process.argv[2];
for (const [name, { stress }] of Object.entries(
  JSON.parse(readFileSync(join(cases, 'expected.json'), 'utf8')),
)) {
  const scratch = mkdtempSync(join(tmpdir(), 'kumiki-cad-'));
  const found = await stressAtProbe(join(cases, name), scratch).finally(() =>
    rmSync(scratch, { recursive: true }),
  );
  const allowed = TOLERANCE * Math.max(...Object.values(stress).map(Math.abs));
  for (const [component, expected] of Object.entries(stress)) {
    const passes = Math.abs(found[component] - expected) <= allowed;
    console.log(
      `${passes ? 'pass' : 'FAIL'} ${name} ${component}: ${found[component].toPrecision(4)}, expected ${expected}`,
    );
    if (!passes) process.exitCode = 1;
  }
}

import { runAnalysis } from '../../core/analysis/run-analysis.ts';
import { packEquations } from '../../core/model/equations.ts';
import { EMPTY_MODEL } from '../../core/model/model.ts';
import { seededRandom } from '../../core/support/random.ts';
import { Reporter } from '../../core/support/reporter.ts';

export const SOLID_TYPES = [341, 342, 351, 352, 361, 362];
export const STEEL = { youngsModulus: 210_000, poissonRatio: 0.3, density: 7.85e-9, expansion: 1.2e-5 };

export function material(name, changes = {}) {
  const rows = [{ ...STEEL, ...changes }];
  return { name, properties: { elastic: { rows }, density: { rows }, expansion: { rows } } };
}

export const section = (elementGroup, name) => ({
  type: 'SOLID',
  elementGroup,
  material: name,
  option: 0,
  values: [],
});
export const condition = (kind, target, values, tag?) => ({
  kind,
  target: String(target),
  values,
  tag,
  groupId: 1,
});
export const hold = (target, firstDof, lastDof = firstDof, value = 0) =>
  condition('displacement', target, { firstDof, lastDof, value });
export const push = (target, dof, value) => condition('force', target, { dof, value });

export function steelModel(conditions, changes = {}) {
  return {
    ...EMPTY_MODEL,
    materials: [material('STEEL')],
    sections: [section('ALL', 'STEEL')],
    conditions,
    ...changes,
  };
}

/** Solves, and returns the last state with the summary, the messages, and every increment's displacement. */
export async function solve(mesh, model, options = {}) {
  const messages = { warning: [], info: [] };
  const reporter = new Reporter((event) => messages[event.kind]?.push(event.message));
  const displacements = [];
  let state;
  const onIncrement = (increment) => displacements.push((state = increment.state).displacement.slice());
  const summary = await runAnalysis(mesh, model, {
    solver: 'auto',
    threads: 1,
    keepPointValues: true,
    reporter,
    onIncrement,
    ...options,
  });
  return { ...state, summary, displacements, warnings: messages.warning, log: messages.info };
}

export const pointOf = (mesh, node) => [...mesh.coordinates.subarray(3 * node, 3 * node + 3)];

export function nodeAt(mesh, point) {
  return mesh.nodeIds.findIndex((_, node) =>
    pointOf(mesh, node).every((x, axis) => Math.abs(x - point[axis]) < 1e-9),
  );
}

/** The sum of one component of a nodal vector. */
export const total = (vector, axis) =>
  vector.reduce((sum, value, k) => (k % 3 === axis ? sum + value : sum), 0);

/** Moves every node by `move(point, node)`. */
export function deformed(mesh, move) {
  const coordinates = Float64Array.from(
    [...mesh.nodeIds.keys()].flatMap((node) => move(pointOf(mesh, node), node)),
  );
  return { ...mesh, coordinates };
}

export function jiggle(mesh, amount, seed) {
  const random = seededRandom(seed);
  return deformed(mesh, (point) => point.map((x) => x + amount * (2 * random() - 1)));
}

/** Equations from rows of `[constant, [node index, direction, coefficient]...]`, on lines 1, 2, ... of `model.msh`. */
export function equationsOf(rows) {
  return packEquations(
    rows.map(([constant, ...terms], k) => ({
      constant,
      terms: terms.map(([node, dof, coefficient]) => ({ node, dof, coefficient })),
      place: { file: 'model.msh', line: k + 1 },
    })),
  );
}

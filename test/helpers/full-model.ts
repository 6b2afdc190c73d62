import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { EMPTY_MODEL } from '../../core/model/model.ts';
import { condition, hold, push, section } from './static-model.ts';

const table = (key, ...points) => ({
  rows: points.map(([temperature, value]) => ({ [key]: value, temperature })),
});

/** A bar of two materials with every kind of condition, and each part of a model in use. */
export function fullModel(type = 342) {
  const box = boxMesh(type, [6, 2, 3], [4, 1, 2]);
  const elements = Int32Array.from(box.elementIds.keys());
  const elementGroups = new Map([
    ['Near', elements.filter((element) => element % 2 === 0)],
    ['Far', elements.filter((element) => element % 2 === 1)],
  ]);
  const mesh = { ...box, nodeIds: box.nodeIds.map((id) => 3 * id), elementGroups };
  const [a, b] = mesh.nodeGroups.get('X1');
  const materials = [
    {
      name: 'Steel',
      properties: {
        elastic: { rows: [{ youngsModulus: 210_000, poissonRatio: 0.3 }] },
        density: { rows: [{ density: 7.85e-9 }] },
        expansion: { rows: [{ expansion: 1.2e-5 }] },
      },
    },
    {
      name: 'Alloy',
      properties: {
        elastic: {
          rows: table('youngsModulus', [0, 70_000], [100, 35_000]).rows.map((row) => ({
            ...row,
            poissonRatio: 0.33,
          })),
        },
        expansion: { rows: [{ expansion: 2.3e-5 }] },
      },
    },
  ];
  const axis = { pointX: 0, pointY: 0, pointZ: 0, axisX: 0, axisY: 0, axisZ: 1 };
  const model = {
    ...EMPTY_MODEL,
    materials,
    sections: [section('Near', 'Steel'), section('Far', 'Alloy')],
    conditions: [
      hold('X0', 1, 3),
      push('X1', 3, -1 / 3),
      { ...push(mesh.nodeIds[a], 2, 5), groupId: 2 },
      condition('pressure', 'Z1', { value: 0.5 }, 'S'),
      condition('facePressure', 1, { value: 2 }, 'P2'),
      condition('bodyForce', 'Far', { value: 0.3 }, 'BY'),
      condition('gravity', 'Near', { value: 9.8e7, directionX: 0, directionY: 0, directionZ: -1 }, 'GRAV'),
      condition('centrifugal', 'Near', { value: 5000, ...axis }, 'CENT'),
      condition('temperature', 'ALL', { value: 40 }),
    ],
    amplitudes: [
      {
        name: 'Ramp',
        time: 'total',
        value: 'relative',
        points: [
          { time: 0, value: 0 },
          { time: 1, value: 2 },
        ],
      },
    ],
    equations: {
      offsets: Int32Array.of(0, 2),
      nodes: Int32Array.of(a, b),
      dofs: Uint8Array.of(2, 2),
      coefficients: Float64Array.of(1, -1),
      constants: Float64Array.of(0),
      places: [],
    },
    initialTemperatures: [{ target: 'ALL', value: 35 }],
    referenceTemperature: 20,
    steps: [{ substeps: 2, duration: 3, active: { BOUNDARY: [1], LOAD: [1, 2] } }],
    solver: { method: 'CG', preconditioner: 3, maxIterations: 9000, tolerance: 1e-11 },
    output: {
      result: { enabled: true, frequency: 2, switches: [{ item: 'NSTRAIN', on: true }] },
      visual: { enabled: true, frequency: 1, switches: [] },
    },
  };
  return { mesh, model };
}

/** What a model says, wherever it is written. */
export const withoutPlaces = (value) =>
  JSON.parse(JSON.stringify(value, (key, item) => (key === 'place' || key === 'places' ? undefined : item)));

import { expect, test } from 'vitest';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { sequence } from '../../core/support/arrays.ts';
import { hold, material, section, solve, STEEL, steelModel } from '../helpers/static-model.ts';

const RUBBER = 2;
const bar = boxMesh(361, [4, 1, 1], [20, 6, 6]);
const half = (isFar) => sequence(bar.elementIds.length).filter((element) => element % 20 >= 10 === isFar);
const mesh = {
  ...bar,
  elementGroups: new Map([
    ['NEAR', half(false)],
    ['FAR', half(true)],
  ]),
};

// With the ends held along X only, the bar is also free to slide and to spin.
test.each([
  ['multigrid', 3],
  ['multigrid', 1],
  ['cg-ssor', 3],
  ['cg-diagonal', 3],
])(
  '%s finds the force on steel that is pulled away from rubber, held in %i directions',
  async (solver, lastDof) => {
    const model = steelModel([hold('X0', 1, lastDof), hold('X1', 1, 1, 0.01)], {
      materials: [
        material('STEEL', { poissonRatio: 0 }),
        material('RUBBER', { youngsModulus: RUBBER, poissonRatio: 0 }),
      ],
      sections: [section('NEAR', 'RUBBER'), section('FAR', 'STEEL')],
    });
    const { stress, reaction } = await solve(mesh, model, { solver });
    const force = 0.01 / (2 / RUBBER + 2 / STEEL.youngsModulus);
    const pull = [...mesh.nodeGroups.get('X1')].reduce((sum, node) => sum + reaction[3 * node], 0);
    expect(pull / force).toBeCloseTo(1, 6);
    const errors = stress.nodal.map((value, k) => Math.abs(value / force - (k % 6 === 0 ? 1 : 0)));
    expect(Math.max(...errors)).toBeLessThan(1e-5);
  },
);

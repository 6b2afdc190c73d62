import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { Ldlt, planFactorisation } from '../../core/linalg/direct/ldlt.ts';
import { analysePattern } from '../../core/linalg/direct/front-tree.ts';
import { conjugateGradient } from '../../core/linalg/krylov/conjugate-gradient.ts';
import { levelOrder } from '../../core/linalg/orderings/level-order.ts';
import { BlockDiagonal } from '../../core/linalg/preconditioners/block-diagonal.ts';
import { ssor } from '../../core/linalg/preconditioners/ssor.ts';
import { MatrixProduct } from '../../core/linalg/sparse/product.ts';
import { unknownCount } from '../../core/linalg/sparse/symmetric-matrix.ts';
import { Team } from '../../core/linalg/threads/team.ts';
import { boxMesh } from '../../core/mesh/box-mesh.ts';
import { seededRandom } from '../../core/support/random.ts';
import { plainProduct, randomMatrix, relativeError } from '../helpers/matrices.ts';

const teams = await Promise.all([1, 2, 3].map((size) => Team.start(size)));
afterAll(() => teams.forEach((team) => team[Symbol.dispose]()));

function problemOf(team, matrix) {
  const exact = team.heap.reals(unknownCount(matrix));
  exact.set(exact.map(seededRandom(2)));
  return { matrix, exact, b: team.heap.copy(plainProduct(matrix, exact)), x: team.heap.reals(exact.length) };
}

function boxProblem(team, type, cells, blockSize) {
  const mesh = boxMesh(type, [1, 1, 1], cells);
  return problemOf(team, randomMatrix(team, mesh.elementNodes, mesh.nodeIds.length, blockSize));
}

describe.each(teams)('on $size threads', (team) => {
  describe.each([1, 2, 3, 6])('with blocks of %i', (blockSize) => {
    const { matrix, exact, b, x } = boxProblem(
      team,
      blockSize === 3 ? 342 : 361,
      blockSize === 1 ? [14, 13, 12] : [6, 5, 7],
      blockSize,
    );

    test('the product matches the plain one', () => {
      using product = new MatrixProduct(team, matrix);
      product.apply(exact, x);
      expect(relativeError(x, b)).toBeLessThan(1e-13);
    });

    test('LDLᵀ solves, and frees all that it took', () => {
      const before = team.heap.bytesInUse;
      {
        using factorisation = new Ldlt(team, matrix);
        factorisation.apply(b, x);
      }
      expect(relativeError(x, exact)).toBeLessThan(1e-12);
      expect(team.heap.bytesInUse).toBe(before);
    });

    test('CG solves with either preconditioner, and sooner with SSOR', () => {
      using product = new MatrixProduct(team, matrix);
      const [diagonal, symmetric] = [new BlockDiagonal(team, matrix), ssor(team, matrix)].map(
        (preconditioner) => {
          const result = conjugateGradient(team, product, preconditioner, b, x.fill(0), {
            tolerance: 1e-11,
            maxIterations: 200,
          });
          expect(result.outcome).toBe('converged');
          expect(relativeError(x, exact)).toBeLessThan(1e-8);
          return result.iterations;
        },
      );
      expect(symmetric).toBeLessThan(diagonal);
    });
  });
});

test('LDLᵀ solves on any graph, connected or not', () => {
  const [team] = teams;
  const cliques = fc.array(fc.uniqueArray(fc.nat(119), { maxLength: 7 }), { maxLength: 150, size: 'max' });
  fc.assert(
    fc.property(cliques, fc.integer({ min: 1, max: 4 }), (lists, blockSize) => {
      const offsets = Int32Array.from(
        lists.reduce((ends, list) => [...ends, ends.at(-1) + list.length], [0]),
      );
      const { matrix, exact, b, x } = problemOf(
        team,
        randomMatrix(team, { offsets, items: Int32Array.from(lists.flat()) }, 120, blockSize),
      );
      using factorisation = new Ldlt(team, matrix);
      factorisation.apply(b, x);
      expect(relativeError(x, exact)).toBeLessThan(1e-11);
    }),
    { seed: 3, numRuns: 60 },
  );
});

test('the factors have the same bits on any number of threads', () => {
  const [one, ...others] = teams.map((team) => {
    const { matrix, b, x } = boxProblem(team, 361, [9, 9, 9], 3);
    new Ldlt(team, matrix).apply(b, x);
    return Array.from(x);
  });
  for (const solution of others) expect(solution).toEqual(one);
});

test('nested dissection takes a fraction of the work of a band', () => {
  const [team] = teams;
  const { matrix } = boxProblem(team, 361, [20, 20, 20], 1);
  const band = planFactorisation(team, matrix, analysePattern(matrix, levelOrder));
  expect(planFactorisation(team, matrix).schedule.work).toBeLessThan(band.schedule.work / 3);
});

test('CG says when it has not converged', () => {
  const [team] = teams;
  const { matrix, b, x } = boxProblem(team, 361, [4, 4, 4], 3);
  const solve = (control) =>
    conjugateGradient(team, new MatrixProduct(team, matrix), ssor(team, matrix), b, x.fill(0), control);
  expect(solve({ tolerance: 1e-10, maxIterations: 2 })).toMatchObject({
    outcome: 'unconverged',
    iterations: 2,
  });
  expect(solve({ tolerance: 1e-20, maxIterations: 500 }).outcome).toBe('rounding');
});

test('threads work on arrays that lie beyond 4 GiB', async () => {
  using team = await Team.start(2);
  team.heap.reals(2 ** 29);
  const { matrix, exact, b, x } = boxProblem(team, 361, [8, 8, 8], 3);
  expect(matrix.values.byteOffset).toBeGreaterThan(2 ** 32);
  new Ldlt(team, matrix).apply(b, x);
  expect(relativeError(x, exact)).toBeLessThan(1e-12);
  new MatrixProduct(team, matrix).apply(exact, x);
  expect(relativeError(x, b)).toBeLessThan(1e-13);
});

test("a worker's failure reaches the caller", async () => {
  using team = await Team.start(2);
  expect(() => team.run({ name: 'unheard of', setUp: () => () => {} }, {})).toThrow(
    /has not imported the task unheard of/,
  );
});

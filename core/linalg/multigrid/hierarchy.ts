import { type FactorisationPlan, Ldlt, planFactorisation } from '../direct/ldlt.ts';
import { SelectiveBlocking } from '../preconditioners/selective-blocking.ts';
import { BlockProduct, transpose } from '../sparse/block-matrix.ts';
import { galerkinProduct } from '../sparse/galerkin.ts';
import { freeMatrix, type SymmetricMatrix, unknownCount } from '../sparse/symmetric-matrix.ts';
import type { Team } from '../threads/team.ts';
import { ChebyshevSmoother } from './chebyshev.ts';
import { coarsenGeometrically } from './geometric.ts';
import { coarsenByAggregation } from './smoothed-aggregation.ts';
import { masterRows, type Space } from './space.ts';

/** A level above the coarsest. */
export interface Level {
  readonly size: number;
  /** How the level beneath was made. */
  readonly coarsening: 'interpolation' | 'aggregation';
  readonly smoother: ChebyshevSmoother;
  readonly prolongation: BlockProduct;
  readonly restriction: BlockProduct;
}

export interface Hierarchy extends Disposable {
  /** Finest first. */
  readonly levels: readonly Level[];
  readonly coarsest: Ldlt;
}

/** A level this small is always factorised. */
const SMALL = 1500;
/** A level up to this size is factorised if that is cheap: an exact solve is the best cure for thin walls. */
const MODEST = 50_000;
/** Cheap: the factor has at most this many entries for each in the finest matrix. */
const FACTOR_SHARE = 1;
/** Aggregation that keeps more than this share of the unknowns has stalled. */
const STALLED = 0.8;

function planIfCheap(
  team: Team,
  matrix: SymmetricMatrix,
  finest: SymmetricMatrix,
): FactorisationPlan | undefined {
  const size = unknownCount(matrix);
  if (size > SMALL && (matrix === finest || size > MODEST)) return undefined;
  const plan = planFactorisation(team, matrix);
  const { factorOffsets } = plan.schedule;
  return size <= SMALL || factorOffsets[factorOffsets.length - 1] <= FACTOR_SHARE * finest.values.length
    ? plan
    : undefined;
}

/** Goes down the space's interpolations, then on by aggregation, with Galerkin matrices, to a direct solve. */
export function buildHierarchy(team: Team, finest: SymmetricMatrix, finestSpace: Space): Hierarchy {
  const { heap } = team;
  using owned = new DisposableStack();
  const own = <Matrix extends Pick<SymmetricMatrix, 'pattern' | 'values'>>(matrix: Matrix): Matrix =>
    owned.adopt(matrix, () => freeMatrix(heap, matrix));
  const levels: Level[] = [];
  let [matrix, space] = [finest, finestSpace];
  let plan = planIfCheap(team, matrix, finest);
  while (!plan) {
    const masters = masterRows(space);
    const blocking = masters.length > 0 ? new SelectiveBlocking(team, matrix, masters) : undefined;
    const smoother = owned.use(new ChebyshevSmoother(team, matrix, blocking));
    const nodes = space.interpolations.length > 0 ? space.nodes : undefined;
    const coarse = nodes
      ? coarsenGeometrically(team, space, nodes)
      : coarsenByAggregation(
          team,
          matrix,
          space,
          blocking ? owned.use(new ChebyshevSmoother(team, matrix)) : smoother,
        );
    const prolongation = own(coarse.prolongation);
    const coarseSize = coarse.space.inactive.length;
    if (coarse.space.expansion) own(coarse.space.expansion);
    if (!nodes && (coarseSize === 0 || coarseSize > STALLED * unknownCount(matrix))) break;
    const restriction = own(transpose(heap, prolongation));
    levels.push({
      size: unknownCount(matrix),
      coarsening: nodes ? 'interpolation' : 'aggregation',
      smoother,
      prolongation: owned.use(new BlockProduct(team, prolongation)),
      restriction: owned.use(new BlockProduct(team, restriction)),
    });
    [matrix, space] = [own(galerkinProduct(team, restriction, matrix, prolongation)), coarse.space];
    plan = planIfCheap(team, matrix, finest);
  }
  const coarsest = owned.use(new Ldlt(team, matrix, plan));
  const parts = owned.move();
  return { levels, coarsest, [Symbol.dispose]: () => parts.dispose() };
}

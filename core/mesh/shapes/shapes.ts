import { Shape, type ShapeDefinition } from './shape.ts';

type Outline = Pick<ShapeDefinition, 'cell' | 'corners' | 'edges' | 'faces'>;

/** Reads local nodes written as FrontISTR's manual numbers them: `'23 13'` is [[1, 2], [0, 2]]. */
function localNodes(text: string): number[][] {
  return text.split(' ').map((word) => [...word].map((digit) => Number(digit) - 1));
}

function edges(text: string): [number, number][] {
  return localNodes(text).map(([a, b]) => [a, b]);
}

/** A cell's linear shape, and its quadratic one with a node on each edge. */
function linearAndQuadratic(
  stem: string,
  outline: Outline,
  quadraticFaces: readonly Shape[],
  linearTerms: string,
  furtherTerms: string,
): [Shape, Shape] {
  const linear = new Shape({
    ...outline,
    name: `${stem}${outline.corners.length}`,
    faceShapes: quadraticFaces.map((shape) => shape.linear),
    extraNodes: [],
    monomials: linearTerms,
  });
  const quadratic = new Shape({
    ...outline,
    name: `${stem}${outline.corners.length + outline.edges.length}`,
    faceShapes: quadraticFaces,
    extraNodes: outline.edges,
    monomials: `${linearTerms} ${furtherTerms}`,
    linear,
  });
  return [linear, quadratic];
}

/** The corners of a surface cell at ζ = -1, then at ζ = 1. */
function extruded({ corners }: Outline): number[][] {
  return [-1, 1].flatMap((zeta) => corners.map((corner) => [...corner, zeta]));
}

const LINE: Outline = { cell: 'line', corners: [[-1], [1]], edges: edges('12'), faces: [] };

const TRIANGLE: Outline = {
  cell: 'triangle',
  corners: [
    [0, 0],
    [1, 0],
    [0, 1],
  ],
  edges: edges('23 31 12'),
  faces: localNodes('12 23 31'),
};

const QUADRILATERAL: Outline = {
  cell: 'quadrilateral',
  corners: [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ],
  edges: edges('12 23 34 41'),
  faces: localNodes('12 23 34 41'),
};

const TETRAHEDRON: Outline = {
  cell: 'tetrahedron',
  corners: [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  edges: edges('23 31 12 14 24 34'),
  faces: localNodes('132 124 234 314'),
};

const WEDGE: Outline = {
  cell: 'wedge',
  corners: extruded(TRIANGLE),
  edges: edges('23 31 12 56 64 45 14 25 36'),
  faces: localNodes('132 456 1254 2365 3146'),
};

const HEXAHEDRON: Outline = {
  cell: 'hexahedron',
  corners: extruded(QUADRILATERAL),
  edges: edges('12 23 34 41 56 67 78 85 15 26 37 48'),
  faces: localNodes('1432 5678 1265 2376 3487 4158'),
};

export const [LINE2, LINE3] = linearAndQuadratic('line', LINE, [], '1 x', 'xx');
export const [TRI3, TRI6] = linearAndQuadratic('tri', TRIANGLE, [LINE3], '1 x y', 'xx xy yy');
export const [QUAD4, QUAD8] = linearAndQuadratic('quad', QUADRILATERAL, [LINE3], '1 x y xy', 'xx yy xxy xyy');
export const [TET4, TET10] = linearAndQuadratic('tet', TETRAHEDRON, [TRI6], '1 x y z', 'xx yy zz xy yz zx');
export const [WEDGE6, WEDGE15] = linearAndQuadratic(
  'wedge',
  WEDGE,
  [TRI6, QUAD8],
  '1 x y z xz yz',
  'xx xy yy xxz xyz yyz zz xzz yzz',
);
export const [HEX8, HEX20] = linearAndQuadratic(
  'hex',
  HEXAHEDRON,
  [QUAD8],
  '1 x y z xy yz zx xyz',
  'xx yy zz xxy xxz xyy yyz xzz yzz xxyz xyyz xyzz',
);

export const QUAD9 = new Shape({
  ...QUADRILATERAL,
  name: 'quad9',
  faceShapes: [LINE3],
  extraNodes: [...QUADRILATERAL.edges, [0, 1, 2, 3]],
  monomials: '1 x y xy xx yy xxy xyy xxyy',
  linear: QUAD4,
});

export const SHAPES: readonly Shape[] = [
  LINE2,
  LINE3,
  TRI3,
  TRI6,
  QUAD4,
  QUAD8,
  QUAD9,
  TET4,
  TET10,
  WEDGE6,
  WEDGE15,
  HEX8,
  HEX20,
];

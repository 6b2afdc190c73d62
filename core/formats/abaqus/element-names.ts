import { type ElementType, elementType } from '../../mesh/element-types.ts';
import { type NodeOrder, nodeOrder } from '../node-order.ts';

/** Where the order is not FrontISTR's. The faces are numbered alike in both. */
const ORDERS: Readonly<Partial<Record<string, string>>> = {
  line3: '1 12 2',
  tri6: '1 2 3 12 23 13',
  tet10: '1 2 3 4 12 23 13 14 24 34',
  wedge15: '1 2 3 4 5 6 12 23 13 45 56 46 14 25 36',
};

export function abaqusOrder({ shape }: ElementType): NodeOrder {
  return nodeOrder(shape, ORDERS[shape.name]);
}

/** The stems of the plane elements, by `Section.option`. */
export const PLANE_STEMS = ['CPS', 'CPE', 'CAX'];

type CodeByNumber = Readonly<Partial<Record<string, number>>>;

/** A pattern captures the number in the name, then the suffix. */
const FAMILIES: readonly (readonly [RegExp, CodeByNumber])[] = [
  [/^(?:[DFAQ]?C|DCC|COH)3D(\d+)([A-Z]*)$/, { 4: 341, 10: 342, 6: 351, 15: 352, 8: 361, 20: 362 }],
  [/^(?:SC|CSS)(\d+)([A-Z]*)$/, { 6: 351, 8: 361 }],
  [/^(?:CPS|CPEG?|CG?AX|[DA]C2D|[DA]CAX|COH2D)(\d+)([A-Z]*)$/, { 3: 231, 6: 232, 4: 241, 8: 242 }],
  [/^(?:D?S|STRI|M3D|SFM3D|R3D)(\d+)([A-Z]*5?)$/, { 3: 731, 6: 732, 65: 732, 4: 741, 8: 742, 9: 743 }],
  [/^(?:B|PIPE)[23](\d)([A-Z]*)$/, { 1: 611, 2: 612, 3: 611 }],
  [/^(?:T[23]D|DC1D|R2D|RB[23]D)(\d)([A-Z]*)$/, { 2: 301, 3: 112 }],
];

const SAME_THEORY = /^(C3D(4|6|8I?|10|15|20)|(CPS|CPE|CAX)[3468]|T3D2)$/;
const SAME_PHYSICS = /^((C3D|CPS|CPE|CAX)\d+[RIMHS]*|S\d+(R5?|RS)?|STRI\d+|B3\dH?|T3D2H)$/;

export interface AbaqusElement {
  readonly name: string;
  readonly type: ElementType;
  readonly order: NodeOrder;
  /** `near` solves the same problem by another formulation; `shape` shares only the geometry. */
  readonly twin: 'exact' | 'near' | 'shape';
  /** As `Section.option`. */
  readonly option: number;
  readonly brickFormulation?: string;
}

export function findAbaqusElement(name: string): AbaqusElement | undefined {
  for (const [pattern, codes] of FAMILIES) {
    const [, number = '', suffix = ''] = pattern.exec(name) ?? [];
    const code = codes[number];
    if (code === undefined) continue;
    const type = elementType(code);
    return {
      name,
      type,
      order: abaqusOrder(type),
      twin: SAME_THEORY.test(name) ? 'exact' : SAME_PHYSICS.test(name) ? 'near' : 'shape',
      option: Math.max(PLANE_STEMS.indexOf(name.slice(0, 3)), 0),
      // Reduced integration is chosen against locking, which incompatible modes also avoid.
      brickFormulation: code !== 361 ? undefined : /[IRH]/.test(suffix) ? 'IC' : 'FI',
    };
  }
  return undefined;
}

/** What a type is written as, where the format has it. */
export function abaqusName(type: ElementType, option = 0, brickFormulation = 'IC'): string | undefined {
  const { family, shape, nodeCount, code } = type;
  if (nodeCount !== shape.nodeCount) return undefined;
  if (code === 361) return brickFormulation === 'IC' ? 'C3D8I' : 'C3D8';
  if (code === 742) return 'S8R';
  if (code === 743) return 'S9R5';
  if (family === 'solid') return `C3D${nodeCount}`;
  if (family === 'plane') return `${PLANE_STEMS[option] ?? 'CPS'}${nodeCount}`;
  if (family === 'shell') return `S${nodeCount}`;
  if (family === 'beam') return `B3${nodeCount - 1}`;
  return family === 'truss' ? `T3D${nodeCount}` : undefined;
}

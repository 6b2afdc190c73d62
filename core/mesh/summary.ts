import { elementType } from './element-types.ts';
import { type Bounds, boundsOf, elementSize, isInverted } from './measure.ts';
import { elementCount, type Groups, type Mesh, nodeCount, shapeOf } from './mesh.ts';

type Counts = Readonly<Record<string, number>>;

/** What `kumiki info --json` prints. */
export interface MeshSummary {
  readonly nodes: number;
  /** By FrontISTR's type number. */
  readonly elements: Counts;
  /** Of the solids; an inverted one counts with its size. */
  readonly volume: number;
  /** Of the shells and plane elements. */
  readonly area: number;
  readonly inverted: number;
  readonly bounds: Bounds;
  readonly groups: { readonly node: Counts; readonly element: Counts; readonly surface: Counts };
}

function groupSizes(groups: Groups): Counts {
  return Object.fromEntries([...groups].map(([name, members]) => [name, members.length]));
}

export function summariseMesh(mesh: Mesh): MeshSummary {
  const elements: Record<number, number> = {};
  let volume = 0;
  let area = 0;
  let inverted = 0;
  for (let element = 0; element < elementCount(mesh); element++) {
    const code = mesh.elementTypes[element];
    elements[code] = (elements[code] ?? 0) + 1;
    const { dimension } = shapeOf(mesh, element);
    if (dimension === 3) volume += Math.abs(elementSize(mesh, element));
    if (dimension === 2 && elementType(code).family !== 'interface') area += elementSize(mesh, element);
    if (isInverted(mesh, element)) inverted++;
  }
  return {
    nodes: nodeCount(mesh),
    elements,
    volume,
    area,
    inverted,
    bounds: boundsOf(mesh.coordinates),
    groups: {
      node: groupSizes(mesh.nodeGroups),
      element: groupSizes(mesh.elementGroups),
      surface: groupSizes(mesh.surfaceGroups),
    },
  };
}

import { accumulate, GrowableArray, type Lists, sequence } from '../../support/arrays.ts';
import { t } from '../../support/i18n.ts';
import type { Reporter } from '../../support/reporter.ts';
import { elementType } from '../element-types.ts';
import { elementCount, type Mesh, nodeCount, shapeOf } from '../mesh.ts';
import { EdgeTable } from './edge-table.ts';
import { extendNodeGroups } from './extend-node-groups.ts';
import { largestId, type RenumberedMesh, replaceNodes } from './renumber.ts';

export type Order = 1 | 2;

/** Of the two quadratic shells on four corners, 743 is the one that FrontISTR solves. */
const QUADRATIC_TYPE = new Map([111, 231, 241, 341, 351, 361, 611, 731].map((code) => [code, code + 1])).set(
  741,
  743,
);
const LINEAR_TYPE = new Map([...QUADRATIC_TYPE].map(([linear, quadratic]) => [quadratic, linear])).set(
  742,
  741,
);

/** Room for the nodes of elements of new types. The old nodes that fit are kept, and the other places hold -1. */
function resized({ elementNodes: before }: Mesh, elementTypes: Uint16Array): Lists {
  const offsets = new Int32Array(elementTypes.length + 1);
  elementTypes.forEach((code, element) => (offsets[element + 1] = elementType(code).nodeCount));
  accumulate(offsets);
  const items = new Int32Array(offsets[elementTypes.length]).fill(-1);
  for (let element = 0; element < elementTypes.length; element++) {
    let from = before.offsets[element];
    for (let to = offsets[element]; to < offsets[element + 1] && from < before.offsets[element + 1]; to++) {
      items[to] = before.items[from++];
    }
  }
  return { offsets, items };
}

/** Fills the empty places among the elements' nodes, and returns the coordinates with the new nodes at the end. */
function addMiddleNodes(mesh: Mesh): Float64Array {
  const { offsets, items } = mesh.elementNodes;
  const coordinates = new GrowableArray(Float64Array, 2 * mesh.coordinates.length);
  for (const value of mesh.coordinates) coordinates.push(value);
  const addNode = (first: number, corners: readonly number[]): number => {
    for (let axis = 0; axis < 3; axis++) {
      let sum = 0;
      for (let k = 0; k < corners.length; k++) sum += mesh.coordinates[3 * items[first + corners[k]] + axis];
      coordinates.push(sum / corners.length);
    }
    return coordinates.length / 3 - 1;
  };
  const edges = new EdgeTable(nodeCount(mesh));
  const middles = new GrowableArray(Int32Array);
  // Elements that were quadratic already go first, so that their neighbours take their nodes.
  for (const filling of [false, true]) {
    for (let element = 0; element < elementCount(mesh); element++) {
      const { nodeCorners, cornerCount } = shapeOf(mesh, element);
      const first = offsets[element];
      for (let a = cornerCount; a < nodeCorners.length; a++) {
        if (items[first + a] < 0 !== filling) break;
        const corners = nodeCorners[a];
        if (corners.length > 2) {
          if (filling) items[first + a] = addNode(first, corners);
          continue;
        }
        const start = items[first + corners[0]];
        const end = items[first + corners[1]];
        const edge = edges.numberOf(start, end);
        if (edge === middles.length) {
          if (!filling) middles.push(items[first + a]);
          else middles.push(start === end ? start : addNode(first, corners));
        }
        if (filling) items[first + a] = middles.values[edge];
      }
    }
  }
  return coordinates.toArray();
}

function raiseOrder(mesh: Mesh, reporter: Reporter): RenumberedMesh {
  for (const code of new Set(mesh.elementTypes)) {
    if (!QUADRATIC_TYPE.has(code) && !LINEAR_TYPE.has(code))
      reporter.warn(t`elements of type ${code} have no quadratic form, and stay as they are`);
  }
  const elementTypes = mesh.elementTypes.map((code) => QUADRATIC_TYPE.get(code) ?? code);
  const retyped = { ...mesh, elementTypes, elementNodes: resized(mesh, elementTypes) };
  const coordinates = addMiddleNodes(retyped);
  const oldCount = nodeCount(mesh);
  const idShift = largestId(mesh.nodeIds, coordinates.length / 3 - oldCount) + 1 - oldCount;
  const nodeIds = sequence(coordinates.length / 3).map((node) => node + idShift);
  nodeIds.set(mesh.nodeIds);
  const raised = { ...retyped, coordinates, nodeIds };
  return { mesh: { ...raised, nodeGroups: extendNodeGroups(raised, oldCount) }, nodeMap: sequence(oldCount) };
}

function lowerOrder(mesh: Mesh): RenumberedMesh {
  const elementTypes = mesh.elementTypes.map((code) => LINEAR_TYPE.get(code) ?? code);
  const elementNodes = resized(mesh, elementTypes);
  // Nodes that were in no element stay.
  const standIns = sequence(nodeCount(mesh));
  for (const node of mesh.elementNodes.items) standIns[node] = -1;
  for (const node of elementNodes.items) standIns[node] = node;
  return replaceNodes({ ...mesh, elementTypes, elementNodes }, standIns);
}

/** Makes every element linear or quadratic. New nodes lie midway on straight edges, and take the next free ids. */
export function changeOrder(mesh: Mesh, order: Order, reporter: Reporter): RenumberedMesh {
  if (order === 1) return lowerOrder(mesh);
  const isQuadratic = mesh.elementTypes.every((code) => LINEAR_TYPE.has(code));
  return isQuadratic ? { mesh, nodeMap: sequence(nodeCount(mesh)) } : raiseOrder(mesh, reporter);
}

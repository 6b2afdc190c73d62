import { findElementType, MAX_ELEMENT_NODES } from '../../mesh/element-types.ts';
import { UserError } from '../../support/errors.ts';
import { t } from '../../support/i18n.ts';
import type { MesherDraft } from '../mesher/mesher-draft.ts';
import { toOwnOrder } from '../node-order.ts';
import {
  BOUNDARY_TABLE,
  elementOfDescriptor,
  isAxisymmetric,
  isBeam,
  type UnvElement,
} from './descriptors.ts';
import type { Records } from './records.ts';

/** Where an element's first record has its fields after the id. The last one is the number of nodes. */
export interface ElementLayout {
  readonly fieldCount: number;
  readonly descriptor: number;
  readonly propertyTable: number;
}

/** The standard has none, and writers have made up their own numbers. */
const PYRAMIDS = [114, 119, 312];

const fields = new Float64Array(8);
const inFile = new Int32Array(27);
const own = new Int32Array(MAX_ELEMENT_NODES);

/** Moves to the nodes of a beam, past the record of its orientation and sections, which some writers omit. */
function skipCrossSection(records: Records, nodeCount: number): void {
  const isOmitted = nodeCount === 2 && records.lines.text().trim().split(/\s+/).length === 2;
  if (!isOmitted) records.require();
}

function leaveOut(records: Records, draft: MesherDraft, id: number, descriptor: number, count: number): void {
  const isPyramid = PYRAMIDS.includes(descriptor) && (count === 5 || count === 13);
  const kind = isPyramid ? t`pyramids of ${count} nodes` : t`UNV type ${descriptor} with ${count} nodes`;
  draft.leaveOut(id, kind, records.lines);
  for (let k = 0; k < count; k++) {
    records.continueList();
    records.integer();
  }
  records.endRecord();
}

export function readElements(records: Records, draft: MesherDraft, layout: ElementLayout): void {
  const { lines } = records;
  let element: UnvElement | undefined;
  let lastDescriptor = 0;
  let lastNodeCount = 0;
  while (records.nextFilled()) {
    const id = records.id();
    for (let k = 0; k < layout.fieldCount; k++) fields[k] = records.integer();
    records.endRecord();
    const descriptor = fields[layout.descriptor];
    const nodeCount = fields[layout.fieldCount - 1];
    if (nodeCount < 1) throw new UserError(t`element ${id} has no nodes`, records.place);
    if (descriptor !== lastDescriptor || nodeCount !== lastNodeCount)
      element = elementOfDescriptor(descriptor, nodeCount);
    lastDescriptor = descriptor;
    lastNodeCount = nodeCount;

    records.require();
    if (isBeam(descriptor)) skipCrossSection(records, nodeCount);
    if (!element) {
      leaveOut(records, draft, id, descriptor, nodeCount);
      continue;
    }
    for (let k = 0; k < nodeCount; k++) {
      records.continueList();
      inFile[k] = records.id();
    }
    records.endRecord();
    toOwnOrder(element.order, inFile, own);

    let { type } = element;
    if (draft.boundaryIds) {
      const table = fields[layout.propertyTable];
      const stated = findElementType(table);
      if (table === BOUNDARY_TABLE) draft.boundaryIds.add(id);
      else if (stated?.shape === type.shape && stated.nodeCount === nodeCount) type = stated;
    }
    if (nodeCount > type.nodeCount) draft.remarkOnCentreNodes(nodeCount, type.nodeCount, lines);
    if (isAxisymmetric(descriptor))
      draft.remark('axisymmetric', lines, (count) => t`${count} axisymmetric elements become plane elements`);
    draft.builder.addElement(id, type, own, lines);
  }
}

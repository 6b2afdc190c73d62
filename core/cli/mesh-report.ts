import { elementType } from '../mesh/element-types.ts';
import type { MeshInfo } from '../project/import-mesh.ts';
import { describeSize, rounded } from '../project/model-size.ts';
import { t, translate } from '../support/i18n.ts';

/** A heading over rows of a count and a name; nothing if there are no rows. */
function countedList(heading: string, rows: readonly (readonly [string, number])[]): string[] {
  if (rows.length === 0) return [];
  // A control code in a name must not steer the terminal.
  const printable = (name: string): string => name.replace(/\p{Cc}/gu, '\ufffd');
  return [heading, ...rows.map(([name, count]) => `${String(count).padStart(10)}  ${printable(name)}`)];
}

/** The lines that `kumiki info` prints. */
export function meshReport(info: MeshInfo): string[] {
  const { bounds, groups } = info;
  const point = (coordinates: number[]): string => coordinates.map(rounded).join(', ');
  const types = Object.entries(info.elements).map(([code, count]): [string, number] => {
    const { family, shape } = elementType(Number(code));
    return [`${code} (${shape.name}, ${family})`, count];
  });
  return [
    t`Format: ${translate(info.format)}`,
    t`Nodes: ${info.nodes}`,
    ...countedList(t`Elements:`, types),
    ...(info.volume > 0 ? [t`Volume: ${rounded(info.volume)}`] : []),
    ...(info.area > 0 ? [t`Area: ${rounded(info.area)}`] : []),
    ...(info.inverted > 0 ? [t`Inverted or flat solids: ${info.inverted}`] : []),
    t`Bounds: (${point(bounds.min)}) to (${point(bounds.max)})`,
    ...countedList(t`Node groups:`, Object.entries(groups.node)),
    ...countedList(t`Element groups:`, Object.entries(groups.element)),
    ...countedList(t`Surface groups:`, Object.entries(groups.surface)),
    describeSize(bounds, info.claimedMetresPerUnit),
  ];
}

import type { TreeNode } from './feature.ts';

export interface TreeState {
  readonly selected: string;
  readonly expanded: readonly string[];
}

function visibleNodes(nodes: readonly TreeNode[], expanded: readonly string[]): TreeNode[] {
  return nodes.flatMap((node) => [
    node,
    ...(expanded.includes(node.key) ? visibleNodes(node.children ?? [], expanded) : []),
  ]);
}

/** What a key makes of a tree whose selection follows the arrows; undefined for a key that is not the tree's. */
export function afterKey(tree: readonly TreeNode[], state: TreeState, key: string): TreeState | undefined {
  const { selected, expanded } = state;
  const rows = visibleNodes(tree, expanded);
  const row = rows.findLastIndex((node) => `${selected}/`.startsWith(`${node.key}/`));
  const select = (node?: TreeNode): TreeState => ({ expanded, selected: node?.key ?? selected });
  const node = row < 0 ? undefined : rows[row];
  const isOpen = Boolean(node?.children?.length && expanded.includes(node.key));
  switch (key) {
    case 'ArrowDown':
      return select(rows.at(row + 1));
    case 'ArrowUp':
      return select(rows.at(Math.max(row - 1, 0)));
    case 'Home':
      return select(rows.at(0));
    case 'End':
      return select(rows.at(-1));
    case 'ArrowRight':
      return isOpen || !node
        ? select(node?.children?.at(0))
        : { selected, expanded: [...expanded, node.key] };
    case 'ArrowLeft':
      if (isOpen) return { selected, expanded: expanded.filter((open) => open !== node?.key) };
      return select(rows.find(({ children }) => node && children?.includes(node)));
    default:
      return undefined;
  }
}

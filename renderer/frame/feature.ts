import type { Component } from 'vue';
import type { Viewport } from '../viewport/use-viewport.ts';

export interface TreeNode {
  /** Unique in the tree. A child's begins with its parent's and a slash: `mesh/node/FIX`. */
  readonly key: string;
  readonly label: string;
  /** A short note after the label, such as a count. */
  readonly detail?: string;
  readonly icon?: Component;
  /** Shown on the right while the node is selected. A node with none shows its parent's. */
  readonly panel?: Component;
  readonly panelProps?: Readonly<Record<string, unknown>>;
  readonly children?: readonly TreeNode[];
}

export interface DockTab {
  readonly key: string;
  /** A message key. */
  readonly title: string;
  readonly component: Component;
}

/** What one folder of the renderer adds to the frame. */
export interface Feature {
  /** Runs once, in the window's scope. */
  readonly setup?: () => void;
  /** Runs again whenever a store that it reads changes. */
  readonly tree?: () => readonly TreeNode[];
  readonly toolbar?: readonly Component[];
  /** Tabs below the view. */
  readonly dock?: readonly DockTab[];
  /** Composables that draw in the 3D view. They run in its scope. */
  readonly layers?: readonly ((viewport: Viewport) => void)[];
  /** Components that lie over the 3D view and place themselves. They may call `injectViewport`. */
  readonly overlays?: readonly Component[];
  /** Always mounted, for dialogs. */
  readonly dialogs?: readonly Component[];
}

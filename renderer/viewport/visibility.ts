// The host leaves hidden and clipped elements out of the surface, and so out of all that is sampled on it.
import type { FolderApi } from '../../core/host/api/client.ts';
import type { Clip } from '../../core/host/api/surface.ts';
import type { Target } from '../../core/host/folder/procedures/selection.ts';
import { useFolder } from '../folder/store.ts';
import { useMesh } from '../mesh/store.ts';
import { useSelection } from '../selection/store.ts';
import { STANDARD_VIEWS } from './camera.ts';

async function redrawAfter(call: (api: FolderApi) => Promise<void>): Promise<void> {
  const folder = useFolder();
  if (!folder.loaded) return;
  // What the view was led to would be drawn even when hidden.
  useSelection().shown = undefined;
  await call(folder.loaded.api);
  if (folder.loaded) folder.markChanged();
}

export function changeVisibility(action: 'hide' | 'show' | 'isolate', target: Target): Promise<void> {
  return redrawAfter((api) => api.view.change({ action, target }));
}

export function showAll(): Promise<void> {
  return redrawAfter((api) => api.view.showAll());
}

export function setClip(clip: Clip | undefined): Promise<void> {
  return redrawAfter((api) => api.view.clip(clip));
}

/** It cuts away the side that faces the oblique view. */
export function clipThroughMiddle(axis: number): Clip {
  const bounds = useMesh().summary?.bounds;
  const position = bounds ? (bounds.min[axis] + bounds.max[axis]) / 2 : 0;
  return { axis, position, isFlipped: STANDARD_VIEWS.oblique.from[axis] < 0 };
}

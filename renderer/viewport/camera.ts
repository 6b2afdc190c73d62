import { watch } from 'vue';
import { useFolder } from '../folder/store.ts';
import { useScene } from './scene.ts';
import type { Viewport } from './use-viewport.ts';

type Vector = [number, number, number];

/** Where the eye stands, and which way is up. */
export const STANDARD_VIEWS = {
  oblique: { from: [0.8, -1.3, 0.75], up: [0, 0, 1] },
  x: { from: [1, 0, 0], up: [0, 0, 1] },
  y: { from: [0, -1, 0], up: [0, 0, 1] },
  z: { from: [0, 0, 1], up: [0, 1, 0] },
} satisfies Record<string, { from: Vector; up: Vector }>;

/** The share of the view that a fitted model fills; the rest is for the legend and the tools. */
const FILL = 0.7;

export function fitView({ renderer, element, requestRender }: Viewport): void {
  const bounds = renderer.computeVisiblePropBounds();
  if (bounds[0] > bounds[1]) return;
  renderer.resetCamera();
  const camera = renderer.getActiveCamera();
  const matrix = camera.getViewMatrix();
  // Half the bounding box's extent along the view's x or y axis.
  const reach = (row: number): number =>
    [0, 1, 2].reduce(
      (sum, axis) => sum + (Math.abs(matrix[4 * row + axis]) * (bounds[2 * axis + 1] - bounds[2 * axis])) / 2,
      0,
    );
  const halfHeight = Math.max(reach(1), (reach(0) * element.clientHeight) / element.clientWidth);
  if (halfHeight > 0) camera.setParallelScale(halfHeight / FILL);
  requestRender();
}

export function lookFrom(viewport: Viewport, name: keyof typeof STANDARD_VIEWS): void {
  const { from, up } = STANDARD_VIEWS[name];
  const camera = viewport.renderer.getActiveCamera();
  camera.setFocalPoint(0, 0, 0);
  camera.setPosition(...from);
  camera.setViewUp(...up);
  camera.orthogonalizeViewUp();
  viewport.renderer.updateLightsGeometryToFollowCamera();
  fitView(viewport);
}

/** Frames each folder's mesh when it first appears; after that the camera is the user's. */
export function useFirstView(viewport: Viewport): void {
  const scene = useScene();
  const folder = useFolder();
  let framed: string | undefined;
  watch(
    () => scene.surface,
    (surface) => {
      if (!surface || framed === folder.current?.id) return;
      framed = folder.current?.id;
      lookFrom(viewport, 'oblique');
    },
    { flush: 'post' },
  );
}

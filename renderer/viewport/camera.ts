import type vtkCamera from '@kitware/vtk.js/Rendering/Core/Camera';
import { watch } from 'vue';
import { useFolder } from '../folder/store.ts';
import { useScene } from './scene.ts';
import type { Viewport } from './use-viewport.ts';

type Vector = [number, number, number];

/** Where the eye stands, and which way is up. */
export const STANDARD_VIEWS = {
  oblique: { from: [0.8, -1.3, 0.75], up: [0, 0, 1] },
  '+X': { from: [1, 0, 0], up: [0, 0, 1] },
  '-X': { from: [-1, 0, 0], up: [0, 0, 1] },
  '+Y': { from: [0, 1, 0], up: [0, 0, 1] },
  '-Y': { from: [0, -1, 0], up: [0, 0, 1] },
  '+Z': { from: [0, 0, 1], up: [0, 1, 0] },
  '-Z': { from: [0, 0, -1], up: [0, 1, 0] },
} satisfies Record<string, { from: Vector; up: Vector }>;

export type ViewName = keyof typeof STANDARD_VIEWS;

/** The share of the view that a fitted model fills; the rest is for the legend and the tools. */
const FILL = 0.7;

/** Frames these bounds, in vtk.js's order, or else all that is drawn. */
export function fitView(
  { renderer, element, requestRender }: Viewport,
  bounds = renderer.computeVisiblePropBounds(),
): void {
  if (bounds[0] > bounds[1]) return;
  renderer.resetCamera(bounds);
  const camera = renderer.getActiveCamera();
  const matrix = camera.getViewMatrix();
  // Half the bounding box's extent along one of the view's axes.
  const reach = (row: number): number =>
    [0, 1, 2].reduce(
      (sum, axis) => sum + (Math.abs(matrix[4 * row + axis]) * (bounds[2 * axis + 1] - bounds[2 * axis])) / 2,
      0,
    );
  const halfHeight = Math.max(reach(1), (reach(0) * element.clientHeight) / element.clientWidth) / FILL;
  if (halfHeight > 0) {
    camera.setParallelScale(halfHeight);
    if (!camera.getParallelProjection())
      camera.dolly(camera.getDistance() / (halfHeight / halfViewSlope(camera) + reach(2)));
  }
  requestRender();
}

function halfViewSlope(camera: vtkCamera): number {
  return Math.tan((camera.getViewAngle() * Math.PI) / 360);
}

/** What lies at the focal point keeps its size. */
export function setPerspective({ renderer, requestRender }: Viewport, isPerspective: boolean): void {
  const camera = renderer.getActiveCamera();
  if (isPerspective !== camera.getParallelProjection()) return;
  const halfHeight = camera.getDistance() * halfViewSlope(camera);
  if (isPerspective) camera.dolly(halfHeight / camera.getParallelScale());
  else camera.setParallelScale(halfHeight);
  camera.setParallelProjection(!isPerspective);
  requestRender();
}

/** In degrees, about the view's upright and level axes. */
export function turnView({ renderer, requestRender }: Viewport, azimuth: number, elevation: number): void {
  const camera = renderer.getActiveCamera();
  camera.azimuth(azimuth);
  camera.elevation(elevation);
  camera.orthogonalizeViewUp();
  renderer.updateLightsGeometryToFollowCamera();
  requestRender();
}

/** In shares of the view's height, to the right and upwards. */
export function panView({ renderer, requestRender }: Viewport, right: number, up: number): void {
  const camera = renderer.getActiveCamera();
  const matrix = camera.getViewMatrix();
  const height =
    2 *
    (camera.getParallelProjection()
      ? camera.getParallelScale()
      : camera.getDistance() * halfViewSlope(camera));
  const [x, y, z] = [0, 1, 2].map((axis) => -height * (right * matrix[axis] + up * matrix[4 + axis]));
  camera.translate(x, y, z);
  requestRender();
}

export function zoomView({ renderer, requestRender }: Viewport, factor: number): void {
  const camera = renderer.getActiveCamera();
  if (camera.getParallelProjection()) camera.setParallelScale(camera.getParallelScale() / factor);
  else camera.dolly(factor);
  requestRender();
}

export function lookFrom(viewport: Viewport, name: ViewName): void {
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

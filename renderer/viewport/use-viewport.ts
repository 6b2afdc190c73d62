import '@kitware/vtk.js/Rendering/Profiles/Geometry';
import vtkInteractorStyleTrackballCamera from '@kitware/vtk.js/Interaction/Style/InteractorStyleTrackballCamera';
import vtkActor from '@kitware/vtk.js/Rendering/Core/Actor';
import vtkMapper from '@kitware/vtk.js/Rendering/Core/Mapper';
import vtkPolyData from '@kitware/vtk.js/Common/DataModel/PolyData';
import vtkRenderer from '@kitware/vtk.js/Rendering/Core/Renderer';
import vtkRenderWindow from '@kitware/vtk.js/Rendering/Core/RenderWindow';
import vtkRenderWindowInteractor from '@kitware/vtk.js/Rendering/Core/RenderWindowInteractor';
import vtkOpenGLRenderWindow from '@kitware/vtk.js/Rendering/OpenGL/RenderWindow';
import { inject, type InjectionKey, onScopeDispose } from 'vue';
import { inPixels } from '../../core/host/api/projection.ts';

export interface Viewport {
  /** The element that holds the canvas, and takes the mouse. */
  readonly element: HTMLElement;
  readonly renderer: vtkRenderer;
  readonly view: vtkOpenGLRenderWindow;
  readonly interactor: vtkRenderWindowInteractor;
  /** Draws before the next frame, once however often it is asked. */
  requestRender(): void;
  /** From the model to pixels from the element's top left corner; see `projection.ts`. */
  projection(): number[];
}

export const VIEWPORT: InjectionKey<Viewport> = Symbol('viewport');

/** The viewport, for a component that lies over it. */
export function injectViewport(): Viewport {
  const viewport = inject(VIEWPORT);
  if (!viewport) throw new Error('only overlays have a viewport');
  return viewport;
}

/** Frees a vtk.js object with the calling scope. */
export function owned<Owned extends { delete(): void }>(object: Owned): Owned {
  onScopeDispose(() => object.delete());
  return object;
}

export function useViewport(): Viewport {
  const element = document.createElement('div');
  element.style.cssText = 'position: absolute; inset: 0';
  const renderer = vtkRenderer.newInstance();
  // Transparent, so that the theme's background shows.
  renderer.setBackground(0, 0, 0, 0);
  const view = vtkOpenGLRenderWindow.newInstance();
  const renderWindow = vtkRenderWindow.newInstance();
  const interactor = vtkRenderWindowInteractor.newInstance();
  const style = vtkInteractorStyleTrackballCamera.newInstance();
  renderer.getActiveCamera().setParallelProjection(true);
  renderWindow.addRenderer(renderer);
  renderWindow.addView(view);
  view.setContainer(element);
  interactor.setView(view);
  interactor.setInteractorStyle(style);
  interactor.initialize();
  interactor.bindEvents(element);

  function projection(): number[] {
    const { clientWidth: width, clientHeight: height } = element;
    const matrix = renderer.getActiveCamera().getCompositeProjectionMatrix(width / height, -1, 1);
    return inPixels([...matrix], width, height);
  }
  // Tells a script that drives the window where to click.
  interactor.onRenderEvent(() => (element.dataset.projection = projection().join(' ')));
  // The style's own keys would turn every layer into wires or dots.
  element.addEventListener('keypress', (event) => event.stopImmediatePropagation(), { capture: true });

  let frame: number | undefined;
  function requestRender(): void {
    frame ??= requestAnimationFrame(() => {
      frame = undefined;
      if (renderWindow.isDeleted()) return;
      renderer.resetCameraClippingRange();
      interactor.render();
    });
  }

  function matchSize(): void {
    const pixels = (length: number): number => Math.max(1, Math.round(length * devicePixelRatio));
    view.setSize(pixels(element.clientWidth), pixels(element.clientHeight));
    requestRender();
  }
  const resizing = new ResizeObserver(matchSize);
  resizing.observe(element);

  onScopeDispose(() => {
    resizing.disconnect();
    interactor.unbindEvents();
    for (const object of [interactor, style, view, renderWindow, renderer]) object.delete();
  });
  return { element, renderer, view, interactor, requestRender, projection };
}

export interface Drawing {
  readonly data: vtkPolyData;
  readonly mapper: vtkMapper;
  readonly actor: vtkActor;
}

/** Empty polygonal data that is drawn for as long as the calling scope lives. */
export function useDrawing({ renderer, requestRender }: Viewport): Drawing {
  const actor = vtkActor.newInstance();
  onScopeDispose(() => {
    if (!renderer.isDeleted()) renderer.removeActor(actor);
    actor.delete();
    requestRender();
  });
  const data = owned(vtkPolyData.newInstance());
  const mapper = owned(vtkMapper.newInstance());
  mapper.setInputData(data);
  actor.setMapper(mapper);
  renderer.addActor(actor);
  return { data, mapper, actor };
}

/** Cells of `size` points each, in vtk.js's layout: each is preceded by its count. */
export function cellArray(points: Int32Array | undefined, size: number): Uint32Array {
  if (!points) return new Uint32Array(0);
  const cells = new Uint32Array((points.length / size) * (size + 1));
  for (let from = 0, to = 0; from < points.length;) {
    cells[to++] = size;
    for (let k = 0; k < size; k++) cells[to++] = points[from++];
  }
  return cells;
}

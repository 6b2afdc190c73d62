import { watchEffect } from 'vue';
import { useScene } from './scene.ts';
import { cellArray, useDrawing, type Viewport } from './use-viewport.ts';

/** The elements' edges, on the surface. */
export function useEdgeLayer(viewport: Viewport): void {
  const scene = useScene();
  const { data, mapper, actor } = useDrawing(viewport);
  // For all mappers: faces are pushed back by their slope, so that lines on them are not half buried.
  mapper.setResolveCoincidentTopologyToPolygonOffset();
  mapper.setResolveCoincidentTopologyPolygonOffsetParameters(2, 2);
  actor.setPickable(false);
  actor.getProperty().setLighting(false);
  actor.getProperty().setColor(0.12, 0.15, 0.2);

  function redraw(): void {
    data.modified();
    viewport.requestRender();
  }

  watchEffect(() => {
    data.getLines().setData(cellArray(scene.tessellation?.edges, 2));
    redraw();
  });

  watchEffect(() => {
    data.getPoints().setData(scene.positions ?? new Float64Array(0), 3);
    redraw();
  });

  watchEffect(() => {
    actor.setVisibility(scene.showsEdges && !scene.hidesSurface);
    viewport.requestRender();
  });
}

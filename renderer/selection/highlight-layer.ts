import type { Bounds } from '@kitware/vtk.js/types';
import { computed, watch, watchEffect } from 'vue';
import { sequence } from '../../core/support/arrays.ts';
import { useFolder } from '../folder/store.ts';
import { useQuery } from '../host/use-query.ts';
import { fitView } from '../viewport/camera.ts';
import { useScene } from '../viewport/scene.ts';
import { divisionsFor, tessellate } from '../viewport/tessellation.ts';
import { cellArray, type Drawing, useDrawing, type Viewport } from '../viewport/use-viewport.ts';
import { useSelection } from './store.ts';

/** A depth offset that brings a thing in front of all others. */
export const IN_FRONT = -66_000;
/** More dots or edges than this would bury the model if they showed through it. */
const MOST_SEEN_THROUGH = 1500;
/** What the view leads to is framed with at least this share of the model around it. */
const CONTEXT = 0.08;

export function useMarker(viewport: Viewport, pointSize: number, lineWidth: number, offset: number): Drawing {
  const drawing = useDrawing(viewport);
  const { actor, mapper } = drawing;
  actor.setUseBounds(false);
  actor.getProperty().set({ ambient: 0.7, diffuse: 0.3, pointSize, lineWidth });
  actor.getProperty().setColor(1, 0.5, 0.05);
  mapper.setRelativeCoincidentTopologyPolygonOffsetParameters(-1, -1);
  mapper.setRelativeCoincidentTopologyLineOffsetParameters(0, offset);
  mapper.setRelativeCoincidentTopologyPointOffsetParameters(0, offset);
  return drawing;
}

function widened(bounds: Bounds, model: Bounds): Bounds {
  const margin = CONTEXT * Math.max(0, ...[0, 2, 4].map((k) => model[k + 1] - model[k]));
  return bounds.map((end, k) => (k % 2 ? end + margin : end - margin)) as Bounds;
}

/** What is picked or pointed out: solid where it can be seen, and thin where something covers it. */
export function useHighlightLayer(viewport: Viewport): void {
  const selection = useSelection();
  const folder = useFolder();
  const scene = useScene();
  const solid = useMarker(viewport, 7, 5, -100);
  const covered = useMarker(viewport, 3, 1, IN_FRONT);
  covered.actor.getProperty().setLighting(false);
  covered.actor.getProperty().setColor(0.8, 0.3, 0);

  const outline = useQuery(() => {
    const target = selection.highlighted;
    const withHidden = target === selection.shown;
    return (
      target &&
      folder.loaded?.api.selection.outline({ target, withHidden }).then((drawn) => ({ ...drawn, target }))
    );
  });

  watch(outline, (drawn, before) => {
    const { dots, surface } = drawn ?? {};
    // It must bend as the surface under it does.
    const curved = surface && tessellate(surface, scene.surface && divisionsFor(scene.surface));
    const points = dots ?? (surface && curved?.positions(surface.points)) ?? new Float64Array(0);
    const vertices = cellArray(dots && sequence(dots.length / 3), 1);
    for (const { data } of [solid, covered]) {
      data.getPoints().setData(points, 3);
      data.getVerts().setData(vertices);
    }
    solid.data.getPolys().setData(cellArray(curved?.triangles, 3));
    solid.data.getLines().setData(cellArray(surface?.lines, 2));
    covered.data.getLines().setData(cellArray(curved?.edges.length ? curved.edges : surface?.lines, 2));
    for (const { data } of [solid, covered]) data.modified();
    if (points.length > 0 && drawn && drawn.target === selection.shown && drawn.target !== before?.target)
      fitView(viewport, widened(solid.data.getBounds(), viewport.renderer.computeVisiblePropBounds()));
    viewport.requestRender();
  });

  const size = computed(
    () => (outline.value?.dots?.length ?? 0) / 3 + (outline.value?.surface?.edges.length ?? 0) / 2,
  );
  watchEffect(() => {
    // It is drawn on the undeformed mesh.
    const isInPlace = outline.value !== undefined && scene.scale === 0;
    solid.actor.setVisibility(isInPlace);
    covered.actor.setVisibility(isInPlace && size.value <= MOST_SEEN_THROUGH);
    viewport.requestRender();
  });
}

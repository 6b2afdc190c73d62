import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray';
import vtkColorTransferFunction from '@kitware/vtk.js/Rendering/Core/ColorTransferFunction';
import { computed, watchEffect } from 'vue';
import type { Figure } from '../../core/host/folder/results/figures.ts';
import { sequence } from '../../core/support/arrays.ts';
import { usePreferences } from '../frame/preferences.ts';
import { applyColourMap, sharesOfRange } from '../viewport/colour-maps.ts';
import { useScene } from '../viewport/scene.ts';
import { cellArray, type Drawing, owned, useDrawing, type Viewport } from '../viewport/use-viewport.ts';
import { useDisplay } from './display.ts';
import { sketch } from './offers.ts';
import { useShownQuery } from './store.ts';

/** Draws a figure of lines or triangles, moved by `factor` times its displacements. */
function useFigure(
  viewport: Viewport,
  kind: 'lines' | 'triangles',
  given: () => Figure | undefined,
  factor: () => number,
): Drawing {
  const scene = useScene();
  const preferences = usePreferences();
  const figure = computed(given);
  const drawing = useDrawing(viewport);
  const { data, mapper, actor } = drawing;
  const colours = owned(vtkColorTransferFunction.newInstance());
  mapper.setLookupTable(colours);
  mapper.setUseLookupTableScalarRange(true);
  mapper.setInterpolateScalarsBeforeMapping(true);
  actor.setPickable(false);
  actor.getProperty().set({ ambient: 0.74, diffuse: 0.32, lighting: kind === 'triangles' });

  function redraw(): void {
    data.modified();
    viewport.requestRender();
  }

  watchEffect(() => {
    const points = sequence((figure.value?.points.length ?? 0) / 3);
    if (kind === 'lines') data.getLines().setData(cellArray(points, 2));
    else data.getPolys().setData(cellArray(points, 3));
    actor.setVisibility(points.length > 0);
    redraw();
  });

  watchEffect(() => {
    const [drawn, times] = [figure.value, factor()];
    data
      .getPoints()
      .setData(drawn?.points.map((x, k) => x + times * drawn.moves[k]) ?? new Float64Array(0), 3);
    redraw();
  });

  watchEffect(() => {
    const [values, { contour }] = [figure.value?.values, scene];
    data.getPointData().removeAllArrays();
    mapper.setScalarVisibility(Boolean(values && contour));
    const ink = values || preferences.isDark ? 0.9 : 0.25;
    actor.getProperty().setColor(ink, ink, ink);
    if (values?.length && contour) {
      data.getPointData().setScalars(vtkDataArray.newInstance({ values: sharesOfRange(values, contour) }));
      applyColourMap(colours, scene.colourMap, contour.bands);
    }
    redraw();
  });
  return drawing;
}

/** The model's creases: undeformed for comparison, and deformed where they stand in for the surface. */
export function useOutlineLayer(viewport: Viewport): void {
  const display = useDisplay();
  const scene = useScene();
  const showsUndeformed = computed(() => display.isDrawn && display.showsOutline && display.scale !== 0);
  const isWanted = computed(() => showsUndeformed.value || scene.hidesSurface);
  const outline = useShownQuery((api, { increment }) =>
    isWanted.value ? api.outline({ increment }) : undefined,
  );
  useFigure(
    viewport,
    'lines',
    () => (showsUndeformed.value ? outline.value : undefined),
    () => 0,
  );
  useFigure(
    viewport,
    'lines',
    () => (scene.hidesSurface ? outline.value : undefined),
    () => display.factor,
  );
}

/** What the selected result view offers. */
export function useSketchLayer(viewport: Viewport): void {
  const display = useDisplay();
  useFigure(
    viewport,
    'triangles',
    () => sketch.value?.triangles,
    () => display.factor,
  );
  const { actor } = useFigure(
    viewport,
    'lines',
    () => sketch.value?.lines,
    () => display.factor,
  );
  actor.getProperty().setLineWidth(2);
}

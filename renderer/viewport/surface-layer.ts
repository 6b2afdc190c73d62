import vtkDataArray from '@kitware/vtk.js/Common/Core/DataArray';
import vtkColorTransferFunction from '@kitware/vtk.js/Rendering/Core/ColorTransferFunction';
import { watchEffect } from 'vue';
import { applyColourMap, sharesOfRange } from './colour-maps.ts';
import { useScene } from './scene.ts';
import { cellArray, owned, useDrawing, type Viewport } from './use-viewport.ts';

/** The faces and the beams, plain or with the scene's contour. */
export function useSurfaceLayer(viewport: Viewport): void {
  const scene = useScene();
  const { data, mapper, actor } = useDrawing(viewport);
  const colours = owned(vtkColorTransferFunction.newInstance());
  mapper.setLookupTable(colours);
  mapper.setUseLookupTableScalarRange(true);
  // Much ambient light keeps the colours near those of the legend.
  actor.getProperty().set({ ambient: 0.74, diffuse: 0.32, lineWidth: 3 });
  actor.getProperty().setColor(0.7, 0.78, 0.86);

  // Tells a script that drives the window how much has been drawn.
  viewport.interactor.onRenderEvent(() => {
    viewport.element.dataset.triangles = String(scene.surface?.triangleFaces.length ?? 0);
  });

  function redraw(): void {
    data.modified();
    viewport.requestRender();
  }

  watchEffect(() => {
    data.getPolys().setData(cellArray(scene.tessellation?.triangles, 3));
    data.getLines().setData(cellArray(scene.surface?.lines, 2));
    redraw();
  });

  watchEffect(() => {
    data.getPoints().setData(scene.positions ?? new Float64Array(0), 3);
    const values = scene.points && scene.tessellation?.normals(scene.points);
    const attributes = data.getPointData();
    attributes.removeArray('normals');
    if (values)
      attributes.setNormals(vtkDataArray.newInstance({ name: 'normals', values, numberOfComponents: 3 }));
    redraw();
  });

  watchEffect(() => {
    const { contour, tessellation } = scene;
    for (const attributes of [data.getPointData(), data.getCellData()]) attributes.removeArray('contour');
    mapper.setScalarVisibility(contour !== undefined);
    if (contour && tessellation) {
      const atNodes = contour.location === 'node';
      const shares = sharesOfRange(contour.values, contour);
      const values = atNodes ? tessellation.atPoints(shares) : tessellation.atCells(shares);
      const scalars = vtkDataArray.newInstance({ name: 'contour', values });
      (atNodes ? data.getPointData() : data.getCellData()).addArray(scalars);
      if (atNodes) mapper.setScalarModeToUsePointFieldData();
      else mapper.setScalarModeToUseCellFieldData();
      mapper.setColorByArrayName('contour');
      mapper.setInterpolateScalarsBeforeMapping(atNodes);
    }
    redraw();
  });

  watchEffect(() => {
    applyColourMap(colours, scene.colourMap, scene.contour?.bands);
    redraw();
  });

  watchEffect(() => {
    actor.setVisibility(!scene.hidesSurface);
    viewport.requestRender();
  });
}

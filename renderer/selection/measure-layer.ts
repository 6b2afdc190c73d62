import { watchEffect } from 'vue';
import { sequence } from '../../core/support/arrays.ts';
import { useScene } from '../viewport/scene.ts';
import { cellArray, type Viewport } from '../viewport/use-viewport.ts';
import { IN_FRONT, useMarker } from './highlight-layer.ts';
import { useMeasure } from './measure.ts';
import { useSelection } from './store.ts';

/** The measured nodes and the lines between them. */
export function useMeasureLayer(viewport: Viewport): void {
  const measure = useMeasure();
  const selection = useSelection();
  const scene = useScene();
  const { data, actor } = useMarker(viewport, 9, 2, IN_FRONT);
  actor.getProperty().setLighting(false);
  actor.getProperty().setColor(0.85, 0.1, 0.45);

  watchEffect(() => (scene.keepsOwnShape = measure.isOn || selection.mode !== undefined));
  watchEffect(() => {
    const { stations } = measure;
    const pairs = stations.slice(1).flatMap((_, k) => [k, k + 1]);
    data.getPoints().setData(Float64Array.from(stations.flatMap(({ position }) => position)), 3);
    data.getVerts().setData(cellArray(sequence(stations.length), 1));
    data.getLines().setData(cellArray(Int32Array.from(pairs), 2));
    data.modified();
    actor.setVisibility(stations.length > 0);
    viewport.requestRender();
  });
}

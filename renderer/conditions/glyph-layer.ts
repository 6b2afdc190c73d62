import { computed, watchEffect } from 'vue';
import type { Mark, PlacedGlyphs } from '../../core/host/api/glyphs.ts';
import { describeCondition } from '../../core/model/conditions/registry.ts';
import { useFolder } from '../folder/store.ts';
import { useFrame } from '../frame/store.ts';
import { useQuery } from '../host/use-query.ts';
import { useScene } from '../viewport/scene.ts';
import { cellArray, useDrawing, type Viewport } from '../viewport/use-viewport.ts';
import { markGeometry } from './mark-geometry.ts';
import { useConditions } from './store.ts';

/** Of an arrow, over the model's size. */
const LENGTH = 0.06;

const STYLES = {
  BOUNDARY: { colour: [0.05, 0.62, 0.4], scale: 1 },
  LOAD: { colour: [0.88, 0.2, 0.22], scale: 1 },
  selected: { colour: [0.85, 0.2, 0.9], scale: 1.3 },
} as const;

/** Supports and loads on the model. The selected one is larger, in a colour of its own. */
export function useGlyphLayer(viewport: Viewport): void {
  const [folder, frame, scene, conditions] = [useFolder(), useFrame(), useScene(), useConditions()];
  const placed = useQuery(() =>
    folder.view && conditions.areDrawn ? folder.loaded?.api.conditions.glyphs() : undefined,
  );
  const isVisible = computed(() => !frame.isWithin('results') && !scene.contour);
  const selected = computed(() =>
    placed.value?.entries.find(({ key }) => frame.selected === `conditions/${key}`),
  );

  function styleOf(entry: PlacedGlyphs['entries'][number]): string {
    return entry === selected.value ? 'selected' : describeCondition(entry.kind).role;
  }

  for (const [name, { colour, scale }] of Object.entries(STYLES)) {
    const { data, actor } = useDrawing(viewport);
    actor.setPickable(false);
    actor.getProperty().setColor(colour[0], colour[1], colour[2]);
    actor.getProperty().setAmbient(0.35);
    actor.getProperty().setDiffuse(0.65);

    watchEffect(() => {
      const { entries = [], size = 1 } = (isVisible.value && placed.value) || {};
      const marks: Mark[] = entries.flatMap((entry) => (styleOf(entry) === name ? entry.marks : []));
      const { points, triangles } = markGeometry(marks, scale * LENGTH * size);
      actor.setVisibility(marks.length > 0);
      data.getPoints().setData(points, 3);
      data.getPolys().setData(cellArray(triangles, 3));
      data.modified();
      viewport.requestRender();
    });
  }
}

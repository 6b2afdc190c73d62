import type { Feature } from '../frame/feature.ts';
import { useHighlightLayer } from './highlight-layer.ts';
import { useMeasureLayer } from './measure-layer.ts';
import MeasureCard from './MeasureCard.vue';
import PickTools from './PickTools.vue';
import { usePointerLayer } from './pointer-layer.ts';
import SelectionBar from './SelectionBar.vue';

export const selectionFeature: Feature = {
  layers: [usePointerLayer, useHighlightLayer, useMeasureLayer],
  overlays: [PickTools, SelectionBar, MeasureCard],
};

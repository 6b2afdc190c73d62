import type { Feature } from '../frame/feature.ts';
import AxesTriad from './AxesTriad.vue';
import { useFirstView } from './camera.ts';
import ContourLegend from './ContourLegend.vue';
import { useEdgeLayer } from './edge-layer.ts';
import { useSurfaceLayer } from './surface-layer.ts';
import { useViewKeys } from './view-keys.ts';
import ViewTools from './ViewTools.vue';

export const viewportFeature: Feature = {
  layers: [useSurfaceLayer, useEdgeLayer, useFirstView, useViewKeys],
  overlays: [ViewTools, AxesTriad, ContourLegend],
};

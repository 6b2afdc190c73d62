import type { Feature } from '../frame/feature.ts';
import { meshTree } from './tree.ts';

export const meshFeature: Feature = {
  tree: meshTree,
};

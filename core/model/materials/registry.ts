import { density } from './density.ts';
import { elastic } from './elastic.ts';
import { expansion } from './expansion.ts';
import type { PropertyDescription } from './material.ts';

export const PROPERTIES: readonly PropertyDescription[] = [elastic, density, expansion];

// How a result view draws: it offers plain data for as long as its panel lives.
import { computed, type ComputedRef, onScopeDispose, shallowReactive } from 'vue';
import type { Figure } from '../../core/host/folder/results/figures.ts';
import type { Spot } from '../../core/host/folder/results/probe.ts';
import { useFrame } from '../frame/store.ts';

export interface Marker extends Spot {
  readonly text: string;
}

/** What a view adds to the 3D view. It follows the deformation, and a figure's values take the contour's colours. */
export interface Sketch {
  readonly triangles?: Figure;
  readonly lines?: Figure;
  readonly markers?: readonly Marker[];
  /** Leaves only the outline of the model. */
  readonly hidesSurface?: boolean;
}

export interface Plot {
  readonly xLabel: string;
  readonly yLabel: string;
  readonly x: readonly number[];
  /** Null leaves a gap. */
  readonly y: readonly (number | null)[];
  /** Whether x takes whole numbers only. */
  readonly isCounted?: boolean;
  /** A level, drawn dashed. */
  readonly reference?: { readonly label: string; readonly value: number };
}

function slot<Value>(): [ComputedRef<Value | undefined>, (offer: () => Value | undefined) => void] {
  const offers = shallowReactive(new Set<() => Value | undefined>());
  function add(offer: () => Value | undefined): void {
    offers.add(offer);
    onScopeDispose(() => offers.delete(offer));
  }
  return [computed(() => [...offers].at(-1)?.()), add];
}

export const [sketch, offerSketch] = slot<Sketch>();
const [offeredPlot, addPlot] = slot<Plot>();
export const plot = offeredPlot;

/** Also brings up the tab that shows it, and gives the place back to the log afterwards. */
export function offerPlot(offer: () => Plot | undefined): void {
  const frame = useFrame();
  addPlot(offer);
  frame.dockTab = 'plot';
  onScopeDispose(() => {
    if (frame.dockTab === 'plot') frame.dockTab = 'log';
  });
}

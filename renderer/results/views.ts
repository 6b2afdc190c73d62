import { ArrowUpRight, ChartLine, Clock, Crosshair, Layers, Scale, Slice, TrendingUp } from '@lucide/vue';
import type { Component } from 'vue';
import HistoryPanel from './plots/HistoryPanel.vue';
import PathPanel from './plots/PathPanel.vue';
import RefinementPanel from './plots/RefinementPanel.vue';
import ProbePanel from './probe/ProbePanel.vue';
import ReactionsPanel from './reactions/ReactionsPanel.vue';
import CutPanel from './section/CutPanel.vue';
import IsoPanel from './section/IsoPanel.vue';
import type { useResults } from './store.ts';
import VectorsPanel from './vectors/VectorsPanel.vue';

/** A node under Results. Its panel is mounted while it is selected, and draws by `offerSketch` and `offerPlot`. */
export interface ResultView {
  /** Its label is the message `results.views.KEY`. */
  readonly key: string;
  readonly icon: Component;
  readonly panel: Component;
  /** Whether the results in hand have anything for it; always, if absent. */
  readonly applies?: (results: ReturnType<typeof useResults>) => boolean;
}

export const RESULT_VIEWS: readonly ResultView[] = [
  { key: 'probe', icon: Crosshair, panel: ProbePanel },
  { key: 'vectors', icon: ArrowUpRight, panel: VectorsPanel },
  { key: 'cut', icon: Slice, panel: CutPanel },
  { key: 'iso', icon: Layers, panel: IsoPanel },
  { key: 'path', icon: ChartLine, panel: PathPanel },
  { key: 'history', icon: Clock, panel: HistoryPanel, applies: ({ increments }) => increments.length > 1 },
  {
    key: 'refinement',
    icon: TrendingUp,
    panel: RefinementPanel,
    applies: ({ shown }) => Boolean(shown?.refinement),
  },
  { key: 'reactions', icon: Scale, panel: ReactionsPanel },
];

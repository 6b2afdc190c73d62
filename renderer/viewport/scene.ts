import { defineStore } from 'pinia';
import { computed, onScopeDispose, ref, shallowReactive } from 'vue';
import type { Surface, SurfaceValues } from '../../core/host/api/surface.ts';
import { useFolder } from '../folder/store.ts';
import { useQuery } from '../host/use-query.ts';
import type { ColourMapName } from './colour-maps.ts';
import { tessellate } from './tessellation.ts';

export interface Contour extends SurfaceValues {
  readonly title: string;
  readonly subtitle?: string;
  readonly unit?: string;
  /** The values at the two ends of the colour map, where those are not the extremes. */
  readonly range?: readonly [low: number, high: number];
  /** So many flat colours, in place of a smooth run. */
  readonly bands?: number;
}

/** How a feature has the surface drawn. */
export interface Appearance {
  /** In place of the folder's own: a refined run's results lie on a finer one. */
  readonly surface?: Surface;
  readonly contour?: Contour;
  /** Three components at each point, which are added to it times the scale. */
  readonly deformation?: {
    readonly vectors: Float64Array;
    readonly scale: number;
    /** A further factor, from -1 to 1, while the shape swings. */
    readonly swing?: number;
  };
  /** Leaves out the faces and their edges, to show what a layer draws inside. */
  readonly hidesSurface?: boolean;
}

/** What the 3D view shows, as plain data. Layers draw it; features say how. */
export const useScene = defineStore('scene', () => {
  const folder = useFolder();
  let held: { readonly stamp: string; readonly surface?: Surface } | undefined;
  const fetched = useQuery(() => {
    const [{ loaded }, known] = [folder, held];
    return loaded?.api.view.drawn({ known: known?.stamp }).then((drawn) => {
      const latest = { ...drawn, loaded, surface: drawn.surface ?? known?.surface };
      held = latest;
      return latest;
    });
  });
  const hiddenCount = computed(() => fetched.value?.hiddenCount ?? 0);
  const clip = computed(() => fetched.value?.clip);
  /** Turns down offers that deform or replace the surface, as picking for a group must. */
  const keepsOwnShape = ref(false);
  const showsEdges = ref(true);
  const colourMap = ref<ColourMapName>('viridis');

  const offers = shallowReactive(new Set<() => Appearance | undefined>());
  // The old surface stays while a new one is on its way, but must not take the new one's values.
  const appearance = computed(() =>
    fetched.value?.loaded === folder.loaded
      ? [...offers]
          .map((offer) => offer())
          .findLast(
            (offered) => offered && !(keepsOwnShape.value && (offered.surface ?? offered.deformation)),
          )
      : undefined,
  );
  const surface = computed<Surface | undefined>(() => appearance.value?.surface ?? fetched.value?.surface);
  const contour = computed(() => appearance.value?.contour);
  const vectors = computed(() => appearance.value?.deformation?.vectors);
  const scale = computed(() => appearance.value?.deformation?.scale ?? 0);

  /** Whether the surface is that of a refined run's mesh. */
  const isReplaced = computed(() => surface.value !== fetched.value?.surface);
  const swing = computed(() => appearance.value?.deformation?.swing ?? 1);
  const hidesSurface = computed(() => appearance.value?.hidesSurface ?? false);

  /** Where the surface's points are drawn. */
  const points = computed(() => {
    const [moves, factor] = [vectors.value, scale.value * swing.value];
    return moves ? surface.value?.points.map((x, k) => x + factor * moves[k]) : surface.value?.points;
  });

  const tessellation = computed(() => surface.value && tessellate(surface.value));
  /** Where the tessellation's points are drawn. */
  const positions = computed(() => points.value && tessellation.value?.positions(points.value));

  /** For as long as the calling scope lives. Of the offers that give something, the latest is drawn. */
  function offerAppearance(offer: () => Appearance | undefined): void {
    offers.add(offer);
    onScopeDispose(() => offers.delete(offer));
  }

  return {
    surface,
    points,
    tessellation,
    positions,
    isReplaced,
    keepsOwnShape,
    hiddenCount,
    clip,
    contour,
    scale,
    hidesSurface,
    showsEdges,
    colourMap,
    offerAppearance,
  };
});

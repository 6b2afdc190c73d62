import { defineStore } from 'pinia';
import { computed, ref, watch, watchEffect } from 'vue';
import { useFolder } from '../folder/store.ts';
import { useFrame } from '../frame/store.ts';
import { useQuery } from '../host/use-query.ts';
import { useResults } from './store.ts';

/** An automatic scale draws the largest displacement as about this share of the model's size. */
const DRAWN_SHARE = 0.08;
const STEP_MILLISECONDS = 400;
const SWING_MILLISECONDS = 2000;

export const SCALE_MODES = ['auto', 'true', 'custom', 'none'] as const;

/** How the shown result is drawn. */
export const useDisplay = defineStore('resultDisplay', () => {
  const results = useResults();
  const frame = useFrame();
  const folder = useFolder();
  const scaleMode = ref<(typeof SCALE_MODES)[number]>('auto');
  const customScale = ref(1);
  const showsOutline = ref(true);
  const showsExtremes = ref(true);
  /** 0 for a smooth run of colours. */
  const bands = ref(0);
  const fixedRange = ref<readonly [low: number, high: number]>();
  const animation = ref<'steps' | 'swing'>();
  const swing = ref(1);
  const isDrawn = computed(() => results.shown !== undefined && frame.isWithin('results'));

  const field = computed(() => results.field?.name);
  // A range belongs to one quantity in one unit. While a run hides the results, it waits for them.
  const subject = computed<string | undefined>((before) =>
    results.shown
      ? [folder.current?.id, results.shown.field, results.shown.component, results.unit].join()
      : before,
  );
  watch(subject, () => (fixedRange.value = undefined), { flush: 'sync' });
  watch(isDrawn, () => (animation.value = undefined));

  const isModal = computed(() => results.stored?.frequency !== undefined);
  const envelope = useQuery(() => {
    const { component } = results;
    if (animation.value !== 'steps' || isModal.value || !field.value || !component) return undefined;
    const request = { field: field.value, component };
    return folder.loaded?.api.results.envelope(request).then((answer) => ({ ...request, ...answer }));
  });
  const range = computed(() => {
    const [over, { shown }] = [envelope.value, results];
    const applies = over?.field === shown?.field && over?.component === shown?.component;
    return fixedRange.value ?? (applies ? over?.range : undefined);
  });

  const scale = computed(() => {
    const displacement = results.shown?.displacement;
    if (scaleMode.value === 'none' || !displacement) return 0;
    if (scaleMode.value === 'custom') return customScale.value;
    const largest = envelope.value?.largest ?? displacement.largest;
    if (scaleMode.value === 'true' || largest === 0) return 1;
    return Number(((DRAWN_SHARE * displacement.diagonal) / largest).toPrecision(2));
  });

  // Each step waits for the one before to be shown, so a large model plays slowly but skips nothing.
  watchEffect((onCleanup) => {
    const { shown, increments } = results;
    if (animation.value !== 'steps' || !shown) return;
    const next = increments.find(({ increment }) => increment > shown.increment) ?? increments[0];
    const timer = setTimeout(() => (results.chosenIncrement = next.increment), STEP_MILLISECONDS);
    onCleanup(() => clearTimeout(timer));
  });

  watchEffect((onCleanup) => {
    if (animation.value !== 'swing') return;
    const start = performance.now();
    let request = requestAnimationFrame(function advance(now) {
      swing.value = Math.cos((2 * Math.PI * (now - start)) / SWING_MILLISECONDS);
      request = requestAnimationFrame(advance);
    });
    onCleanup(() => {
      cancelAnimationFrame(request);
      swing.value = 1;
    });
  });

  /** What the displacements are drawn times, at this moment. */
  const factor = computed(() => scale.value * swing.value);

  return {
    scaleMode,
    customScale,
    showsOutline,
    showsExtremes,
    bands,
    fixedRange,
    animation,
    isDrawn,
    range,
    scale,
    swing,
    factor,
  };
});

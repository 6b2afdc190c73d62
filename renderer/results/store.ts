import { defineStore } from 'pinia';
import { computed, ref } from 'vue';
import { useFolder } from '../folder/store.ts';
import { useQuery } from '../host/use-query.ts';
import { useRun } from '../run/store.ts';

/** An automatic scale draws the largest displacement as about this share of the model's size. */
const DRAWN_SHARE = 0.08;

/** The user's choices are wishes: each gives way to a default while the result has no such thing. */
export const useResults = defineStore('results', () => {
  const folder = useFolder();
  const run = useRun();
  const chosenIncrement = ref<number>();
  const chosenField = ref('NodalSTRESS');
  const chosenComponent = ref<string>();
  const scaleMode = ref<'auto' | 'none' | 'custom'>('auto');
  const customScale = ref(1);

  // A run replaces the files, so none are offered while it lasts.
  const listing = useQuery(() => {
    const { loaded } = folder;
    if (run.isRunning) return undefined;
    if (!loaded) return undefined;
    const { results } = loaded.api;
    return Promise.all([results.list(), results.surface()]).then(([increments, surface]) => ({
      loaded,
      increments,
      surface,
    }));
  });
  const increments = computed(() =>
    listing.value && listing.value.loaded === folder.loaded ? listing.value.increments : [],
  );
  const stored = computed(
    () =>
      increments.value.find(({ increment }) => increment === chosenIncrement.value) ??
      increments.value.at(-1),
  );

  const frame = useQuery(() => {
    const { loaded } = folder;
    if (!loaded || !stored.value) return undefined;
    const { increment } = stored.value;
    const surface = listing.value?.surface;
    const { results } = loaded.api;
    return Promise.all([results.fields({ increment }), results.displacement({ increment })]).then(
      ([fields, displacement]) => ({ loaded, increment, fields, displacement, surface }),
    );
  });
  const fields = computed(() => frame.value?.fields ?? []);
  const field = computed(
    () => fields.value.find(({ name }) => name === chosenField.value) ?? fields.value.at(0),
  );
  const component = computed(
    () =>
      field.value?.components.find((name) => name === chosenComponent.value) ?? field.value?.components[0],
  );

  /** Values, names and shape arrive as one, so that a legend never titles another field's numbers. */
  const sampled = useQuery(() => {
    const source = frame.value;
    if (!source || !field.value || !component.value) return undefined;
    const request = { increment: source.increment, field: field.value.name, component: component.value };
    return source.loaded.api.results.contour(request).then((values) => ({ ...source, ...request, values }));
  });
  const shown = computed(() => (sampled.value?.loaded === folder.loaded ? sampled.value : undefined));

  const scale = computed(() => {
    const displacement = shown.value?.displacement;
    if (scaleMode.value === 'none' || !displacement) return 0;
    if (scaleMode.value === 'custom') return customScale.value;
    const { largest, diagonal } = displacement;
    return largest > 0 ? Number(((DRAWN_SHARE * diagonal) / largest).toPrecision(2)) : 1;
  });

  return {
    chosenIncrement,
    chosenField,
    chosenComponent,
    scaleMode,
    customScale,
    increments,
    stored,
    fields,
    field,
    component,
    shown,
    scale,
  };
});

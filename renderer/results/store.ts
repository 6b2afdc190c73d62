import { defineStore } from 'pinia';
import { computed, type ComputedRef, onScopeDispose, ref } from 'vue';
import type { FolderApi } from '../../core/host/api/client.ts';
import type { Quantity } from '../../core/host/folder/results/frames.ts';
import type { Dimension } from '../../core/model/units/dimensions.ts';
import { unitLabel } from '../../core/model/units/labels.ts';
import { useFolder } from '../folder/store.ts';
import { useQuery } from '../host/use-query.ts';
import { faultOf } from '../log/store.ts';
import { useRun } from '../run/store.ts';

/** Which result is shown. The user's choices are wishes: each gives way to a default while there is no such thing. */
export const useResults = defineStore('results', () => {
  const folder = useFolder();
  const run = useRun();
  const chosenIncrement = ref<number>();
  const chosenField = ref('NodalSTRESS');
  const chosenComponent = ref<string>();

  // Another program may have written results while the window was behind it.
  const looks = ref(0);
  const lookAgain = (): void => void looks.value++;
  addEventListener('focus', lookAgain);
  onScopeDispose(() => removeEventListener('focus', lookAgain));

  // A run replaces the files, so none are offered while it lasts.
  const stamp = useQuery(() => {
    const { loaded, view } = folder;
    if (!loaded || !view || run.isRunning) return undefined;
    void looks.value;
    const { results } = loaded.api;
    return Promise.all([results.list(), results.freshness()]).then(([increments, freshness]) => ({
      loaded,
      increments,
      ...freshness,
    }));
  });
  const found = computed(() => (stamp.value?.loaded === folder.loaded ? stamp.value : undefined));
  /** Whether the results are those of the model as it stands; absent where there are none. */
  const freshness = computed(() => (found.value?.increments.length ? found.value.state : undefined));
  const isStale = computed(() => freshness.value !== undefined && freshness.value !== 'current');
  const unitSystem = computed(() => found.value?.unitSystem);
  const increments = computed(() => (freshness.value === 'otherMesh' ? [] : (found.value?.increments ?? [])));
  const stored = computed(() => {
    const all = increments.value;
    const isModal = all.at(0)?.frequency !== undefined;
    return all.find(({ increment }) => increment === chosenIncrement.value) ?? all.at(isModal ? 0 : -1);
  });

  // These are plain numbers, so that an edit of the model does not have the results read again.
  const increment = computed(() => stored.value?.increment);
  const modified = computed(() => stored.value?.modified);
  const written = computed(() => increments.value.at(-1)?.modified);

  const geometry = useQuery(() => {
    const { loaded } = folder;
    if (!loaded || written.value === undefined) return undefined;
    const { results } = loaded.api;
    return Promise.all([results.surface(), results.bounds(), results.refinement()]).then(
      ([surface, bounds, refinement]) => ({ loaded, surface, bounds, refinement }),
    );
  });

  const reading = useQuery(() => {
    const source = geometry.value;
    if (!source || increment.value === undefined || modified.value === undefined) return undefined;
    const request = { increment: increment.value };
    const { results } = source.loaded.api;
    return Promise.all([results.fields(request), results.displacement(request)]).then(
      ([fields, displacement]) => ({
        frame: { ...source, ...request, fields, displacement },
        fault: undefined,
      }),
      (error: unknown) => ({ frame: undefined, fault: faultOf(error) }),
    );
  });
  /** Why the result's file cannot be shown: it is damaged, or belongs to another mesh. */
  const fault = computed(() => reading.value?.fault);
  const fields = computed(() => reading.value?.frame?.fields ?? []);
  const field = computed(
    () => fields.value.find(({ name }) => name === chosenField.value) ?? fields.value.at(0),
  );
  const component = computed(
    () =>
      field.value?.components.find((name) => name === chosenComponent.value) ?? field.value?.components[0],
  );

  /** Values, names and shape arrive as one, so that a legend never titles another field's numbers. */
  const sampled = useQuery(() => {
    const source = reading.value?.frame;
    if (!source || !field.value || !component.value) return undefined;
    const request = { increment: source.increment, field: field.value.name, component: component.value };
    return source.loaded.api.results.contour(request).then((values) => ({ ...source, ...request, values }));
  });
  const shown = computed(() =>
    increment.value !== undefined && sampled.value?.loaded === folder.loaded ? sampled.value : undefined,
  );

  /** Empty where the dimension or the results' system is not known. */
  function unitOf(dimension?: Dimension): string {
    return dimension && unitSystem.value ? unitLabel(dimension, unitSystem.value) : '';
  }
  const unit = computed(() => unitOf(shown.value?.values.dimension));

  return {
    chosenIncrement,
    chosenField,
    chosenComponent,
    freshness,
    isStale,
    unitSystem,
    increments,
    stored,
    fault,
    fields,
    field,
    component,
    shown,
    unit,
    unitOf,
    lookAgain,
  };
});

/** Asks more about the shown quantity. The answer is withheld once another field or component is shown. */
export function useShownQuery<Answer>(
  ask: (api: FolderApi['results'], quantity: Quantity) => Promise<Answer> | undefined,
): ComputedRef<Answer | undefined> {
  const results = useResults();
  const query = useQuery(() => {
    const { shown } = results;
    if (!shown) return undefined;
    const { loaded, increment, field, component } = shown;
    return ask(loaded.api.results, { increment, field, component })?.then((answer) => ({ shown, answer }));
  });
  return computed(() => {
    const [then, now] = [query.value?.shown, results.shown];
    const isSame =
      then?.loaded === now?.loaded && then?.field === now?.field && then?.component === now?.component;
    return isSame ? query.value?.answer : undefined;
  });
}

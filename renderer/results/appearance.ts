import { useFrame } from '../frame/store.ts';
import { useScene } from '../viewport/scene.ts';
import { computed } from 'vue';
import { componentName, fieldName } from './names.ts';
import { useResults } from './store.ts';

/** Draws the chosen result while the tree's selection lies under Results. */
export function useResultAppearance(): void {
  const frame = useFrame();
  const results = useResults();

  const contour = computed(() => {
    if (!results.shown) return undefined;
    const { values, field, component } = results.shown;
    const subtitle = component === 'value' ? undefined : componentName(component);
    return { ...values, title: fieldName(field), subtitle };
  });

  useScene().offerAppearance(() => {
    if (!results.shown || !frame.isWithin('results')) return undefined;
    const { displacement, surface } = results.shown;
    const deformation = displacement && { vectors: displacement.vectors, scale: results.scale };
    return { contour: contour.value, deformation, surface };
  });
}

import { computed } from 'vue';
import { useScene } from '../viewport/scene.ts';
import { useDisplay } from './display.ts';
import { componentName, fieldName } from './names.ts';
import { sketch } from './offers.ts';
import { useResults } from './store.ts';

/** Draws the chosen result while the tree's selection lies under Results. */
export function useResultAppearance(): void {
  const results = useResults();
  const display = useDisplay();
  const hidesSurface = computed(() => sketch.value?.hidesSurface);

  const contour = computed(() => {
    if (!results.shown) return undefined;
    const { values, field, component } = results.shown;
    return {
      ...values,
      title: fieldName(field),
      subtitle: component === 'value' ? undefined : componentName(component),
      unit: results.unit,
      range: display.range,
      bands: display.bands || undefined,
    };
  });

  useScene().offerAppearance(() => {
    if (!results.shown || !display.isDrawn) return undefined;
    const { displacement, surface } = results.shown;
    const { scale, swing } = display;
    const deformation = displacement && { vectors: displacement.vectors, scale, swing };
    return { contour: contour.value, deformation, surface, hidesSurface: hidesSurface.value };
  });
}

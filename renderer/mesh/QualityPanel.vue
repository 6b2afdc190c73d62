<script setup lang="ts">
// Colours the elements by a measure of their shape for as long as it is shown.
import { computed, ref } from 'vue';
import { translate } from '../../core/support/i18n.ts';
import { useFolder } from '../folder/store.ts';
import ChoiceField from '../frame/ChoiceField.vue';
import FactList from '../frame/FactList.vue';
import { formatCount, formatNumber } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { useQuery } from '../host/use-query.ts';
import { useSelection } from '../selection/store.ts';
import { useScene } from '../viewport/scene.ts';

const folder = useFolder();
const selection = useSelection();
const chosen = ref('scaledJacobian');
const measures = useQuery(() => folder.loaded?.api.quality.measures());
const options = computed(() =>
  (measures.value ?? []).map(({ name, label }) => ({ value: name, label: translate(label) })),
);

const measured = useQuery(() => {
  const [{ loaded }, measure] = [folder, chosen.value];
  return loaded?.api.quality.measure({ measure }).then((answer) => ({ ...answer, loaded, measure }));
});
const summary = computed(() => measured.value?.summary);
const tallest = computed(() => Math.max(1, ...(summary.value?.histogram ?? []).map(({ count }) => count)));

const contour = computed(() => {
  const shown = measured.value;
  if (!shown?.summary || shown.loaded !== folder.loaded) return undefined;
  return { ...shown.values, title: translate(shown.label) };
});
useScene().offerAppearance(() => contour.value && { contour: contour.value });

function rangeText({ from, to }: { from?: number; to?: number }): string {
  if (from === undefined) return `< ${to}`;
  return to === undefined ? `≥ ${from}` : `${from} – ${to}`;
}

async function selectBar(bar: number): Promise<void> {
  const shown = measured.value;
  if (!shown) return;
  const members = await shown.loaded.api.quality.elementsInBar({ measure: shown.measure, bar });
  selection.start('element');
  await selection.takeTarget({ kind: 'element', members });
}
</script>

<template>
  <PanelSection>
    <ChoiceField v-if="measures" v-model="chosen" :label="t('mesh.quality.measure')" :options="options" />
    <FactList
      v-if="summary"
      :facts="[
        [t('mesh.quality.min'), formatNumber(summary.min)],
        [t('mesh.quality.mean'), formatNumber(summary.mean)],
        [t('mesh.quality.max'), formatNumber(summary.max)],
      ]"
    />
    <span v-else class="muted">{{ t(measured ? 'mesh.quality.none' : 'mesh.quality.measuring') }}</span>
  </PanelSection>
  <template v-if="summary">
    <PanelSection :title="t('mesh.quality.histogram')">
      <button
        v-for="(bar, index) in summary.histogram"
        :key="index"
        :disabled="bar.count === 0"
        :title="t('mesh.quality.selectBar')"
        @click="selectBar(index)"
      >
        <span>{{ rangeText(bar) }}</span>
        <span class="bar" :style="{ width: bar.count ? `max(2px, ${(100 * bar.count) / tallest}%)` : 0 }" />
        <span class="number">{{ formatCount(bar.count) }}</span>
      </button>
    </PanelSection>
    <PanelSection :title="t('mesh.quality.worst')">
      <button
        v-for="{ id, value } in summary.worst"
        :key="id"
        class="worst"
        :title="t('mesh.group.zoom')"
        @click="selection.showInView({ kind: 'element', id })"
      >
        <span>{{ t('mesh.quality.element', { id: String(id) }) }}</span>
        <span class="number">{{ formatNumber(value) }}</span>
      </button>
    </PanelSection>
  </template>
</template>

<style scoped>
button {
  display: grid;
  grid-template-columns: 76px 1fr 68px;
  align-items: center;
  width: 100%;
  padding: 1px 4px;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
}

button:enabled:hover {
  background: var(--chrome);
  cursor: pointer;
}

button:disabled {
  color: var(--muted);
}

.worst {
  grid-template-columns: 1fr auto;
}

.bar {
  height: 12px;
  background: #3f85d6;
}

.number {
  text-align: right;
}
</style>

<script setup lang="ts">
import { NCheckbox, NFlex } from 'naive-ui';
import { computed } from 'vue';
import type { OutputRequest, OutputSettings } from '../../core/model/model.ts';
import { OUTPUT_FREQUENCY } from '../../core/model/settings.ts';
import { useFolder } from '../folder/store.ts';
import QuantityField from '../forms/QuantityField.vue';
import { t, translatedOr } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { useQuery } from '../host/use-query.ts';
import { editModel } from './edit-model.ts';

const props = defineProps<{ kind: keyof OutputSettings; request: OutputRequest }>();
const folder = useFolder();
const items = useQuery(() => folder.current?.api.setup.outputItems({ kind: props.kind }));
const switched = computed(() => new Map(props.request.switches.map(({ item, on }) => [item, on])));

function change(changesOf: (request: OutputRequest) => Partial<OutputRequest>): Promise<void> {
  const { kind } = props;
  return editModel(({ output }) => ({
    kind: 'setOutput',
    output: kind,
    request: { ...output[kind], ...changesOf(output[kind]) },
  }));
}

function setItem(item: string, on: boolean): Promise<void> {
  return change(({ switches }) => ({
    switches: switches.some((entry) => entry.item === item)
      ? switches.map((entry) => (entry.item === item ? { item, on } : entry))
      : [...switches, { item, on }],
  }));
}
</script>

<template>
  <PanelSection>
    <NFlex vertical>
      <NCheckbox :checked="request.enabled" @update:checked="(enabled) => change(() => ({ enabled }))">{{
        t(`analysis.write.${kind}`)
      }}</NCheckbox>
      <QuantityField
        v-if="request.enabled"
        :field="OUTPUT_FREQUENCY"
        :value="request.frequency"
        @commit="(frequency) => change(() => ({ frequency }))"
      />
    </NFlex>
  </PanelSection>
  <PanelSection v-if="request.enabled" :title="t('analysis.outputItems')">
    <NFlex vertical :size="2">
      <NCheckbox
        v-for="{ name, byDefault } in items"
        :key="name"
        :checked="switched.get(name) ?? byDefault"
        :title="name"
        @update:checked="setItem(name, $event)"
      >
        {{ translatedOr(`analysis.items.${name}`, name) }}
      </NCheckbox>
    </NFlex>
  </PanelSection>
</template>

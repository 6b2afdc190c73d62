<script setup lang="ts">
// One property of a folder's material. One that is absent has empty inputs, and is added once they are all filled.
import { X } from '@lucide/vue';
import { computed, shallowRef, watch } from 'vue';
import type { Values } from '../../core/model/field.ts';
import { elastic } from '../../core/model/materials/elastic.ts';
import type { Material, PropertyDescription } from '../../core/model/materials/material.ts';
import { translate } from '../../core/support/i18n.ts';
import { useDocument } from '../document/store.ts';
import QuantityField from '../forms/QuantityField.vue';
import { t } from '../frame/i18n.ts';
import ToolButton from '../frame/ToolButton.vue';
import PropertyPlot from './PropertyPlot.vue';

const { material, description } = defineProps<{ material: Material; description: PropertyDescription }>();
const document = useDocument();
const given = computed(() => material.properties[description.kind]?.rows);
const rows = shallowRef<readonly Values[]>([]);
const showGiven = (): void => void (rows.value = given.value ?? [{}]);
watch(() => material, showGiven, { immediate: true });

async function set(index: number, key: string, value: number): Promise<void> {
  rows.value = rows.value.with(index, { ...rows.value[index], [key]: value });
  if (!description.fields.every((field) => field.key in rows.value[index])) return;
  try {
    await document.edit({
      kind: 'setProperty',
      material: material.name,
      property: description.kind,
      rows: rows.value,
    });
  } catch (error) {
    showGiven();
    throw error;
  }
}
</script>

<template>
  <div class="property">
    <ToolButton
      v-if="given && description !== elastic"
      class="remove"
      size="tiny"
      :icon="X"
      :label="t('materials.removeProperty', { name: translate(description.label) })"
      @click="document.edit({ kind: 'removeProperty', material: material.name, property: description.kind })"
    />
    <template v-for="(row, index) in rows" :key="index">
      <strong v-if="rows.length > 1">{{ row.temperature }} °C</strong>
      <QuantityField
        v-for="field in description.fields"
        :key="field.key"
        :field="field"
        :value="row[field.key]"
        :row="row"
        @commit="set(index, field.key, $event)"
      />
    </template>
    <template v-if="rows.length > 1">
      <PropertyPlot
        v-for="field in description.fields"
        :key="field.key"
        :description="description"
        :field="field"
        :rows="rows"
        :system="document.unitSystem"
      />
    </template>
  </div>
</template>

<style scoped>
.property {
  position: relative;
}

.remove {
  position: absolute;
  top: 0;
  right: 0;
  z-index: 1;
}
</style>

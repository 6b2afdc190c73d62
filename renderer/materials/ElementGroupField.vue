<script setup lang="ts">
import { computed } from 'vue';
import ChoiceField from '../frame/ChoiceField.vue';
import { t } from '../frame/i18n.ts';
import { useMesh } from '../mesh/store.ts';

const group = defineModel<string>({ required: true });
const mesh = useMesh();

const options = computed(() => [
  { value: 'ALL', label: t('materials.allElements') },
  ...(mesh.summary?.groups.element ?? [])
    .filter(({ name }) => name.toUpperCase() !== 'ALL')
    .map(({ name }) => ({ value: name, label: name })),
]);
</script>

<template>
  <ChoiceField v-model="group" :label="t('materials.assignTo')" :options="options" />
</template>

<script setup lang="ts">
import { nextTick, useTemplateRef } from 'vue';
import { t, translatedOr } from '../../frame/i18n.ts';
import type { ListedMaterial } from './store.ts';

const { materials, selected } = defineProps<{
  materials: readonly ListedMaterial[];
  selected?: ListedMaterial;
}>();
const emit = defineEmits<{ select: [material: ListedMaterial] }>();
const list = useTemplateRef('list');

async function move(step: number): Promise<void> {
  const next = materials[(selected ? materials.indexOf(selected) : -1) + step];
  if (!next) return;
  emit('select', next);
  await nextTick();
  list.value?.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' });
}

function noteOf({ origin, category }: ListedMaterial): string {
  if (origin === 'own') return t('materials.library.own');
  return translatedOr(`materials.categories.${category.replaceAll(' ', '_')}`, category);
}
</script>

<template>
  <ul
    ref="list"
    role="listbox"
    tabindex="0"
    :aria-label="t('materials.title')"
    :aria-activedescendant="selected && `library-material-${materials.indexOf(selected)}`"
    @keydown.down.prevent="move(1)"
    @keydown.up.prevent="move(-1)"
  >
    <li
      v-for="(material, index) in materials"
      :id="`library-material-${index}`"
      :key="`${material.origin} ${material.name}`"
      role="option"
      :aria-selected="material === selected"
      @click="emit('select', material)"
    >
      <span>{{ material.name }}</span>
      <span class="muted">{{ noteOf(material) }}</span>
    </li>
  </ul>
</template>

<style scoped>
ul {
  margin: 8px 0 0;
  padding: 0;
  border: 1px solid var(--border);
}

li {
  display: flex;
  justify-content: space-between;
  gap: 8px;
  padding: 3px 8px;
  overflow-wrap: anywhere;
  cursor: pointer;
}

li:hover,
li[aria-selected='true'] {
  background: #3b8bd433;
}
</style>

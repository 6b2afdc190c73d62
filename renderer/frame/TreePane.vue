<script setup lang="ts">
import { NTree, type TreeOption } from 'naive-ui';
import { computed, h, ref, watch } from 'vue';
import type { TreeNode } from './feature.ts';
import { t } from './i18n.ts';
import { useFrame } from './store.ts';

const { tree } = defineProps<{ tree: readonly TreeNode[] }>();
const frame = useFrame();
const expanded = ref<string[]>([]);

function optionOf({ key, label, detail, icon, children }: TreeNode): TreeOption {
  return {
    key,
    label,
    prefix: icon && (() => h(icon, { size: 15 })),
    suffix: () => h('span', { class: 'muted' }, detail),
    children: children?.length ? children.map(optionOf) : undefined,
  };
}

const options = computed(() => tree.map(optionOf));

// The selected node is opened, with all that lead to it.
watch(
  () => frame.selected,
  (key) => {
    const lineage = key.split('/').map((_, depth, parts) => parts.slice(0, depth + 1).join('/'));
    expanded.value = [...new Set([...expanded.value, ...lineage])];
  },
  { immediate: true },
);
</script>

<template>
  <nav class="pane" :aria-label="t('frame.tree')">
    <h2 class="pane-title">{{ t('frame.tree') }}</h2>
    <NTree
      v-model:expanded-keys="expanded"
      class="pane-body"
      block-line
      ellipsis
      :animated="false"
      :cancelable="false"
      :indent="16"
      :data="options"
      :selected-keys="[frame.selected]"
      @update:selected-keys="([key]: string[]) => (frame.selected = key)"
    />
  </nav>
</template>

<style scoped>
.pane-body {
  padding: 4px;
}
</style>

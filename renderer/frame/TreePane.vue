<script setup lang="ts">
import { NTree, type TreeOption } from 'naive-ui';
import { computed, h, nextTick, ref, useTemplateRef, watch } from 'vue';
import type { TreeNode } from './feature.ts';
import { t } from './i18n.ts';
import { useFrame } from './store.ts';
import { afterKey } from './tree-keys.ts';

const { tree } = defineProps<{ tree: readonly TreeNode[] }>();
const frame = useFrame();
const expanded = ref<string[]>([]);

function optionOf({ key, label, detail, icon, children }: TreeNode): TreeOption {
  return {
    key,
    label,
    prefix: icon && (() => h(icon, { size: 15 })),
    suffix: () => h('span', { class: 'muted', style: 'margin-left: 6px; white-space: nowrap' }, detail),
    children: children?.length ? children.map(optionOf) : undefined,
  };
}

const options = computed(() => tree.map(optionOf));

const list = useTemplateRef('list');
let walkedTo: string | undefined;

function rowId(key: unknown): string {
  return `tree-${encodeURIComponent(String(key))}`;
}

function rowProps({ option: { key, children } }: { option: TreeOption }): Record<string, unknown> {
  const isOpen = children && expanded.value.includes(String(key));
  return {
    id: rowId(key),
    role: 'treeitem',
    'aria-selected': key === frame.selected,
    'aria-expanded': isOpen,
  };
}

async function press(event: KeyboardEvent): Promise<void> {
  const next = afterKey(tree, { selected: frame.selected, expanded: expanded.value }, event.key);
  if (!next) return;
  event.preventDefault();
  expanded.value = [...next.expanded];
  frame.selected = walkedTo = next.selected;
  await nextTick();
  list.value?.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' });
}

// The selected node is opened, with all that lead to it; but the arrows pass over a node and leave it closed.
watch(
  () => frame.selected,
  (key) => {
    if (key === walkedTo) return;
    walkedTo = undefined;
    const lineage = key.split('/').map((_, depth, parts) => parts.slice(0, depth + 1).join('/'));
    expanded.value = [...new Set([...expanded.value, ...lineage])];
  },
  { immediate: true },
);
</script>

<template>
  <nav class="pane" :aria-label="t('frame.tree')">
    <h2 class="pane-title">{{ t('frame.tree') }}</h2>
    <div
      ref="list"
      class="pane-body"
      role="tree"
      tabindex="0"
      data-pane-focus
      :aria-label="t('frame.tree')"
      :aria-activedescendant="rowId(frame.selected)"
      @keydown="press"
      @focusin="list?.focus({ preventScroll: true })"
    >
      <NTree
        v-model:expanded-keys="expanded"
        :keyboard="false"
        :tabindex="-1"
        :node-props="rowProps"
        block-line
        ellipsis
        :animated="false"
        :cancelable="false"
        :indent="16"
        :data="options"
        :selected-keys="[frame.selected]"
        @update:selected-keys="([key]: string[]) => (frame.selected = key)"
      />
    </div>
  </nav>
</template>

<style scoped>
.pane-body {
  padding: 4px;
}
</style>

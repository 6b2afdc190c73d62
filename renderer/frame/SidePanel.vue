<script setup lang="ts">
import { computed } from 'vue';
import type { TreeNode } from './feature.ts';
import { t } from './i18n.ts';
import { useFrame } from './store.ts';

const { tree } = defineProps<{ tree: readonly TreeNode[] }>();
const frame = useFrame();

/** The node nearest to the selected one that has a panel. */
function panelNode(nodes: readonly TreeNode[]): TreeNode | undefined {
  const node =
    nodes.find(({ key }) => key === frame.selected) ?? nodes.find(({ key }) => frame.isWithin(key));
  return node && (panelNode(node.children ?? []) ?? (node.panel && node));
}

const node = computed(() => panelNode(tree));
</script>

<template>
  <aside class="pane" :aria-label="t('frame.panel')">
    <h2 class="pane-title">{{ node?.label ?? t('frame.panel') }}</h2>
    <div class="pane-body">
      <component :is="node.panel" v-if="node" :key="node.key" v-bind="node.panelProps" />
    </div>
  </aside>
</template>

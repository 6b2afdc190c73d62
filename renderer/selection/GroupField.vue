<script setup lang="ts">
// Chooses a group of one kind, or has the user pick in the view to make one. The chosen group is highlighted.
import { MousePointerClick } from '@lucide/vue';
import { NFormItem, NSelect } from 'naive-ui';
import { computed, onScopeDispose } from 'vue';
import type { GroupKind } from '../../core/mesh/mesh-builder.ts';
import { t } from '../frame/i18n.ts';
import ToolButton from '../frame/ToolButton.vue';
import { useMesh } from '../mesh/store.ts';
import { freeGroupName, makeGroups } from './groups.ts';
import { useSelection } from './store.ts';
import TextAction from './TextAction.vue';

const props = defineProps<{
  label: string;
  kind: GroupKind;
  /** Offers the implied group of all nodes or elements. */
  allowsAll?: boolean;
  /** The stem of a new group's name, such as FIX. */
  suggestedName?: string;
  disabled?: boolean;
}>();
/** The group's name as the files have it. */
const name = defineModel<string>();

const mesh = useMesh();
const selection = useSelection();
const owner = Symbol('group field');
const isPicking = computed(() => selection.owner === owner);

const options = computed(() => {
  const names = (mesh.summary?.groups[props.kind] ?? []).map((group) => group.name);
  if (props.allowsAll && props.kind !== 'surface' && !names.includes('ALL')) names.unshift('ALL');
  return names.map((value) => ({ value, label: value }));
});

selection.highlight(() =>
  name.value && name.value !== 'ALL' ? { kind: props.kind, name: name.value } : undefined,
);
onScopeDispose(() => isPicking.value && selection.stop());

/** One click then takes a whole face of the part, or a whole part. */
function togglePicking(): void {
  if (isPicking.value) selection.stop();
  else if (props.kind === 'element') selection.start('element', { tool: 'part', owner });
  else selection.start(props.kind, { tool: 'flood', owner });
}

async function makeGroup(typed: string): Promise<void> {
  name.value = (await makeGroups(typed, [props.kind])) ?? name.value;
}
</script>

<template>
  <NFormItem :label="label" size="small" role="group" :aria-label="label">
    <div class="field">
      <NSelect
        :value="name || null"
        :options="options"
        :disabled="disabled"
        :placeholder="t('selection.chooseGroup')"
        :virtual-scroll="options.length > 100"
        @update:value="name = $event"
      />
      <ToolButton
        :icon="MousePointerClick"
        :label="t('selection.pickInView')"
        :type="isPicking ? 'primary' : 'default'"
        :aria-pressed="isPicking"
        :disabled="disabled"
        @click="togglePicking"
      />
      <TextAction
        v-if="isPicking"
        class="wide"
        :label="t('selection.groupName')"
        :action="t('selection.makeGroup')"
        :initial="freeGroupName(suggestedName ?? 'PICKED')"
        :disabled="selection.members.length === 0"
        :submit="makeGroup"
      />
    </div>
  </NFormItem>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 4px;
  width: 100%;
}

.wide {
  grid-column: 1 / -1;
}
</style>

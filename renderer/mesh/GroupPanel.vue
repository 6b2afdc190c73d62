<script setup lang="ts">
import { Eye, EyeOff, Focus, MousePointerClick, ScanSearch, Trash2 } from '@lucide/vue';
import { NButton } from 'naive-ui';
import { computed, onScopeDispose } from 'vue';
import type { GroupKind } from '../../core/mesh/mesh-builder.ts';
import { useDocument } from '../document/store.ts';
import FactList from '../frame/FactList.vue';
import { formatCount } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { useFrame } from '../frame/store.ts';
import ToolButton from '../frame/ToolButton.vue';
import { editGroups } from '../selection/groups.ts';
import { useSelection } from '../selection/store.ts';
import TextAction from '../selection/TextAction.vue';
import { changeVisibility } from '../viewport/visibility.ts';

const { kind, name, size } = defineProps<{ kind: GroupKind; name: string; size: number }>();
const document = useDocument();
const selection = useSelection();
const frame = useFrame();
const owner = Symbol('group panel');
const isEditing = computed(() => selection.owner === owner);

const facts = computed(() => {
  const rows: [string, string][] = [[t(`mesh.group.size.${kind}`), formatCount(size)]];
  const original = document.view?.project.originalNames?.[kind]?.[name];
  return typeof original === 'string' ? [...rows, [t('mesh.group.original'), original] as const] : rows;
});

selection.highlight(() => ({ kind, name }));
onScopeDispose(() => isEditing.value && selection.stop());

async function rename(newName: string): Promise<void> {
  if (newName === name) return;
  const written = await editGroups(kind, [{ kind: 'renameGroup', group: kind, name, newName }]);
  frame.selected = `mesh/${kind}/${written ?? name}`;
}

async function editMembers(): Promise<void> {
  selection.start(kind, { owner });
  await selection.takeTarget({ kind, name });
}

async function applyMembers(): Promise<void> {
  await document.edit({ kind: 'changeGroup', group: kind, name, members: await selection.membersAs(kind) });
  selection.stop();
}

async function remove(): Promise<void> {
  await document.edit({ kind: 'removeGroup', group: kind, name });
  frame.selected = `mesh/${kind}`;
}
</script>

<template>
  <PanelSection><FactList :facts="facts" /></PanelSection>
  <PanelSection :title="t('selection.groupName')">
    <TextAction
      :label="t('selection.groupName')"
      :action="t('mesh.group.rename')"
      :initial="name"
      :submit="rename"
    />
  </PanelSection>
  <PanelSection :title="t('viewport.title')">
    <ToolButton
      :icon="ScanSearch"
      labelled
      :label="t('mesh.group.zoom')"
      @click="selection.showInView({ kind: 'group', group: kind, name })"
    />
    <div v-if="kind !== 'node'">
      <ToolButton
        :icon="EyeOff"
        labelled
        :label="t('viewport.hide')"
        @click="changeVisibility('hide', { kind, name })"
      />
      <ToolButton
        :icon="Focus"
        labelled
        :label="t('viewport.isolate')"
        @click="changeVisibility('isolate', { kind, name })"
      />
      <ToolButton
        :icon="Eye"
        labelled
        :label="t('viewport.show')"
        @click="changeVisibility('show', { kind, name })"
      />
    </div>
  </PanelSection>
  <PanelSection>
    <div v-if="isEditing" class="buttons">
      <NButton size="small" type="primary" :disabled="selection.members.length === 0" @click="applyMembers">
        {{ t('mesh.group.apply') }}
      </NButton>
      <NButton size="small" @click="selection.stop">{{ t('mesh.group.keep') }}</NButton>
    </div>
    <template v-else>
      <ToolButton :icon="MousePointerClick" labelled :label="t('mesh.group.edit')" @click="editMembers" />
      <ToolButton :icon="Trash2" labelled :label="t('mesh.group.remove')" @click="remove" />
    </template>
  </PanelSection>
</template>

<style scoped>
.buttons {
  display: flex;
  gap: 8px;
}
</style>

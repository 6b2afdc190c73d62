<script setup lang="ts">
// While picking: the tools, the count, and what can be done with the selection.
import {
  Boxes,
  Eraser,
  EyeOff,
  Focus,
  Minus,
  MousePointer2,
  PaintBucket,
  SquareDashed,
  X,
} from '@lucide/vue';
import { NCheckbox, NInputNumber } from 'naive-ui';
import { computed, ref } from 'vue';
import type { GroupKind } from '../../core/mesh/mesh-builder.ts';
import { formatCount } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import { useFrame } from '../frame/store.ts';
import ToolButton from '../frame/ToolButton.vue';
import ToggleTool from '../viewport/ToggleTool.vue';
import { changeVisibility } from '../viewport/visibility.ts';
import { freeGroupName, makeGroups } from './groups.ts';
import { type PickTool, useSelection } from './store.ts';
import TextAction from './TextAction.vue';

const TOOLS = [
  ['click', MousePointer2],
  ['box', SquareDashed],
  ['flood', PaintBucket],
  ['part', Boxes],
] satisfies [PickTool, unknown][];

const selection = useSelection();
const frame = useFrame();
const withNodes = ref(false);
const isEmpty = computed(() => selection.members.length === 0);

async function makeGroup(kind: GroupKind, typed: string): Promise<void> {
  const name = await makeGroups(typed, kind === 'surface' && withNodes.value ? [kind, 'node'] : [kind]);
  if (name) frame.selected = `mesh/${kind}/${name}`;
}

async function change(action: 'hide' | 'isolate', kind: GroupKind): Promise<void> {
  const { members } = selection;
  selection.clear();
  await changeVisibility(action, { kind, members });
}
</script>

<template>
  <div v-if="selection.request?.prompt" class="view-card bar row" role="status">
    {{ selection.request.prompt }}
    <ToolButton :icon="X" :label="t('selection.stop')" @click="selection.cancelPick" />
  </div>
  <div v-else-if="selection.mode" class="view-card bar" role="group" :aria-label="t('selection.title')">
    <div class="row">
      <ToggleTool
        v-for="[tool, icon] in TOOLS"
        :key="tool"
        :icon="icon"
        :label="t(`selection.tools.${tool}`)"
        :pressed="selection.tool === tool"
        @click="selection.tool = tool"
      />
      <NInputNumber
        v-if="selection.tool === 'flood'"
        class="angle"
        size="small"
        :value="selection.featureAngle"
        :min="0"
        :max="180"
        :show-button="false"
        :title="t('selection.featureAngle')"
        :input-props="{ 'aria-label': t('selection.featureAngle') }"
        @update:value="selection.featureAngle = $event ?? selection.featureAngle"
      >
        <template #suffix>°</template>
      </NInputNumber>
      <ToggleTool
        :icon="Minus"
        :label="t('selection.subtract')"
        :pressed="selection.subtracts"
        @click="selection.subtracts = !selection.subtracts"
      />
      <ToolButton :icon="Eraser" :label="t('selection.clear')" :disabled="isEmpty" @click="selection.clear" />
      <template v-if="selection.mode !== 'node'">
        <ToolButton
          :icon="EyeOff"
          :label="t('viewport.hide')"
          :disabled="isEmpty"
          @click="change('hide', selection.mode)"
        />
        <ToolButton
          :icon="Focus"
          :label="t('viewport.isolate')"
          :disabled="isEmpty"
          @click="change('isolate', selection.mode)"
        />
      </template>
      <output>{{
        t(`selection.count.${selection.mode}`, { count: formatCount(selection.members.length) })
      }}</output>
      <ToolButton :icon="X" :label="t('selection.stop')" @click="selection.stop" />
    </div>
    <div class="row forms">
      <TextAction
        :label="t(selection.mode === 'node' ? 'selection.nodeIds' : 'selection.elementIds')"
        :action="t(selection.subtracts ? 'selection.dropIds' : 'selection.takeIds')"
        :submit="selection.takeIds"
      />
      <template v-if="!selection.owner">
        <TextAction
          :label="t('selection.groupName')"
          :action="t('selection.makeGroup')"
          :initial="freeGroupName('PICKED')"
          :disabled="isEmpty"
          :submit="makeGroup.bind(null, selection.mode)"
        />
        <NCheckbox v-if="selection.mode === 'surface'" v-model:checked="withNodes" size="small">
          {{ t('selection.withNodes') }}
        </NCheckbox>
      </template>
    </div>
  </div>
</template>

<style scoped>
.bar {
  bottom: 8px;
  left: 96px;
  max-width: calc(100% - 116px);
  padding: 3px 5px;
}

.row {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
}

.forms {
  gap: 4px 8px;
  margin: 2px 0;
}

form {
  width: 220px;
}

.angle {
  width: 60px;
}

output {
  margin-left: auto;
  padding: 0 6px;
  font-weight: 600;
}
</style>

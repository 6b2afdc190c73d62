<script setup lang="ts">
import { NButton, NFlex, NInput, NPopconfirm } from 'naive-ui';
import { computed, ref, shallowRef, watchEffect } from 'vue';
import { SI, type UnitSystem } from '../../../core/model/units/systems.ts';
import { useDocument } from '../../document/store.ts';
import FaultAlert from '../../forms/FaultAlert.vue';
import { useAttempt } from '../../forms/use-attempt.ts';
import { t } from '../../frame/i18n.ts';
import { host } from '../../host/connection.ts';
import { useQuery } from '../../host/use-query.ts';
import { faultOf } from '../../log/store.ts';
import UnitSystemField from '../../units/UnitSystemField.vue';
import ElementGroupField from '../ElementGroupField.vue';
import CsvExchange from './CsvExchange.vue';
import MaterialDetails from './MaterialDetails.vue';
import MaterialEditor from './MaterialEditor.vue';
import MaterialList from './MaterialList.vue';
import { type ListedMaterial, useLibrary } from './store.ts';

const document = useDocument();
const library = useLibrary();
const { fault, isBusy, attempt } = useAttempt();
const search = ref('');
const changes = ref(0);
const group = ref('ALL');
/** The user's answer where the folder names no system. */
const answered = shallowRef<UnitSystem>();
const system = computed(() => document.unitSystem ?? answered.value ?? SI);
const editing = shallowRef<{ original?: ListedMaterial; system: UnitSystem }>();
watchEffect(() => (library.isEditing = editing.value !== undefined));

const listing = useQuery(async () => {
  void changes.value;
  const asked = { search: search.value, system: system.value };
  try {
    return { ...asked, materials: await host.library.list(asked) };
  } catch (error) {
    fault.value = faultOf(error);
    return undefined;
  }
});
const materials = computed(() => listing.value?.materials ?? []);
const chosen = shallowRef<Pick<ListedMaterial, 'name' | 'origin'>>();
const selected = computed(() =>
  materials.value.find(({ name, origin }) => name === chosen.value?.name && origin === chosen.value.origin),
);

function showStored(name: string): void {
  editing.value = undefined;
  search.value = '';
  chosen.value = { name, origin: 'own' };
  changes.value++;
}

async function remove({ name }: ListedMaterial): Promise<void> {
  await attempt(() => host.library.remove({ name }));
  changes.value++;
}

async function assign(): Promise<void> {
  const material = selected.value;
  if (!material) return;
  await document.change((api) =>
    api.materials.assignFromLibrary({ material, group: group.value, system: answered.value }),
  );
  library.isOpen = false;
}
</script>

<template>
  <MaterialEditor v-if="editing" v-bind="editing" @stored="showStored" @cancel="editing = undefined" />
  <template v-else>
    <div class="browser">
      <div class="pane">
        <NInput
          v-model:value="search"
          size="small"
          :placeholder="t('materials.library.search')"
          :input-props="{ 'aria-label': t('materials.library.search') }"
        />
        <MaterialList
          class="pane-body"
          :materials="materials"
          :selected="selected"
          @select="chosen = $event"
        />
      </div>
      <div class="pane">
        <NFlex :size="6">
          <NButton size="small" @click="editing = { system }">{{ t('materials.library.new') }}</NButton>
          <NButton
            size="small"
            :disabled="!selected"
            @click="editing = { original: selected, system: listing?.system ?? system }"
          >
            {{ t(selected?.origin === 'own' ? 'materials.library.edit' : 'materials.library.copy') }}
          </NButton>
          <NPopconfirm v-if="selected?.origin === 'own'" @positive-click="remove(selected)">
            <template #trigger
              ><NButton size="small">{{ t('materials.library.remove') }}</NButton></template
            >
            {{ t('materials.library.removeQuestion', { name: selected.name }) }}
          </NPopconfirm>
          <CsvExchange :search="search" :system="system" @imported="changes++" />
        </NFlex>
        <MaterialDetails
          v-if="selected && listing"
          class="pane-body"
          :material="selected"
          :system="listing.system"
        />
        <p v-else class="muted">{{ t('materials.library.choose') }}</p>
      </div>
    </div>
    <FaultAlert :fault="fault" />
    <div class="assignment">
      <ElementGroupField v-model="group" />
      <UnitSystemField v-if="!document.unitSystem" v-model="answered" :label="t('units.ask')" />
      <span class="muted">{{ document.unitSystem || answered ? '' : t('units.unknown') }}</span>
      <NButton size="small" @click="library.isOpen = false">{{ t('forms.close') }}</NButton>
      <NButton
        size="small"
        type="primary"
        :disabled="!selected || isBusy || !(document.unitSystem ?? answered)"
        @click="attempt(assign)"
      >
        {{ t('materials.assign') }}
      </NButton>
    </div>
  </template>
</template>

<style scoped>
.browser {
  display: grid;
  grid-template: minmax(0, 1fr) / 280px minmax(0, 1fr);
  gap: 16px;
  height: min(520px, 66vh);
}

.assignment {
  display: flex;
  align-items: center;
  gap: 12px;
  margin-top: 8px;
  padding-top: 8px;
  border-top: 1px solid var(--border);
}

.assignment > [role='group'] {
  flex: 0 0 240px;
}

.assignment > span {
  flex: 1;
}
</style>

<script setup lang="ts">
import { NAlert, NButton, NCheckbox, NModal, NProgress } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { FORCE, LENGTH, STRESS } from '../../core/model/units/dimensions.ts';
import { unitLabel } from '../../core/model/units/labels.ts';
import { lengthUnitName } from '../../core/model/units/length-unit.ts';
import PathField from '../folder/PathField.vue';
import ChoiceField from '../frame/ChoiceField.vue';
import { t } from '../frame/i18n.ts';
import { host } from '../host/connection.ts';
import { useQuery } from '../host/use-query.ts';
import FaultText from '../log/FaultText.vue';
import FactorField from './FactorField.vue';
import ImportSummary from './ImportSummary.vue';
import { sizeText } from './lengths.ts';
import { useImport } from './store.ts';

const job = useImport();
const systems = useQuery(() => (job.isOpen ? host.imports.unitSystems() : undefined));
const systemName = ref<string>();
const typedScale = ref<number>();
const folder = ref('');

// No system is chosen beforehand: a wrong one that nobody looked at would spoil every result.
watch(
  () => job.source,
  (source) => {
    systemName.value = typedScale.value = undefined;
    folder.value = source?.suggestedFolder ?? '';
  },
);

const system = computed(() => systems.value?.find(({ name }) => name === systemName.value));
const systemOptions = computed(() =>
  (systems.value ?? []).map((each) => ({
    value: each.name,
    label: `${each.name} (${[LENGTH, FORCE, STRESS].map((dimension) => unitLabel(dimension, each)).join(', ')})`,
  })),
);
const orderOptions = computed(() =>
  ([2, 1] as const).map((value) => ({ value, label: t(`import.order${value}`) })),
);
const scale = computed(() => typedScale.value ?? 1);
const claimed = computed(() => job.contents?.claimedMetresPerUnit);
/** The scale that the file's claim calls for, where another is given. */
const claimedScale = computed(() => {
  if (!claimed.value || !system.value) return undefined;
  const factor = Number((claimed.value / system.value.length).toPrecision(12));
  return Math.abs(factor / scale.value - 1) > 1e-6 ? factor : undefined;
});
const isWriting = computed(() => job.activity === 'writing');
const canRead = computed(() => !Number.isNaN(job.choices.size) && !isWriting.value);
const canFinish = computed(
  () => canRead.value && !job.activity && job.contents && system.value && scale.value > 0 && folder.value,
);

async function finish(): Promise<void> {
  if (system.value)
    await job.finish({ folder: folder.value, unitSystem: system.value.name, scale: scale.value });
}
</script>

<template>
  <NModal
    :show="job.isOpen"
    preset="card"
    :title="t('import.title')"
    :aria-label="t('import.title')"
    :mask-closable="false"
    :closable="!isWriting"
    :close-on-esc="!isWriting"
    style="width: 820px"
    @update:show="job.close()"
  >
    <div class="columns">
      <section class="contents" tabindex="0" :aria-label="t('import.contents')">
        <h3>{{ job.source?.name }}</h3>
        <div v-if="job.activity" class="activity">
          <span role="status">{{ t(`import.activities.${job.activity}`) }}</span>
          <NProgress processing :percentage="100 * job.fraction" :show-indicator="false" />
          <NButton size="small" :disabled="isWriting" @click="job.stop()">{{ t('import.stop') }}</NButton>
        </div>
        <NAlert v-if="job.fault" type="error" :show-icon="false"><FaultText :fault="job.fault" /></NAlert>
        <ImportSummary v-if="job.contents" :contents="job.contents" />
      </section>
      <section v-if="job.source">
        <template v-if="job.source.cad">
          <div class="columns">
            <FactorField
              v-model="job.choices.size"
              :label="t('import.elementSize')"
              :placeholder="t('import.automatic')"
              :unit="claimed ? lengthUnitName(claimed) : undefined"
            />
            <ChoiceField v-model="job.choices.order" :label="t('import.order')" :options="orderOptions" />
          </div>
          <NButton class="again" size="small" :disabled="!canRead || job.isUpToDate" @click="job.read()">
            {{ t('import.mesh') }}
          </NButton>
        </template>
        <template v-else-if="!job.contents && !job.activity">
          <NCheckbox v-model:checked="job.choices.readsNeighbours">{{
            t('import.readsNeighbours')
          }}</NCheckbox>
          <NButton class="again" size="small" @click="job.read()">{{ t('import.readAgain') }}</NButton>
        </template>
        <ChoiceField v-model="systemName" :label="t('import.unitSystem')" :options="systemOptions" />
        <FactorField v-model="typedScale" :label="t('import.scale')" placeholder="1" />
        <NAlert
          v-if="job.contents && system && scale > 0"
          :type="claimedScale ? 'warning' : 'info'"
          :show-icon="false"
        >
          {{ t('import.trueSize', { size: sizeText(job.contents.bounds, scale, system.length) }) }}
          <template v-if="claimed && claimedScale">
            {{ t('import.claimDiffers', { size: sizeText(job.contents.bounds, 1, claimed) }) }}
            <NButton text type="primary" @click="typedScale = claimedScale">
              {{ t('import.scaleBy', { factor: claimedScale }) }}
            </NButton>
          </template>
        </NAlert>
        <PathField v-model="folder" :label="t('import.folder')" />
      </section>
    </div>
    <template #footer>
      <div class="actions">
        <NButton :disabled="isWriting" @click="job.close()">{{ t('import.cancel') }}</NButton>
        <NButton type="primary" :disabled="!canFinish" @click="finish">{{ t('import.finish') }}</NButton>
      </div>
    </template>
  </NModal>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 20px;
}

.contents {
  max-height: 62vh;
  overflow: auto;
}

h3 {
  margin: 0 0 8px;
  overflow-wrap: anywhere;
  font-size: 13px;
}

.activity,
.actions {
  display: flex;
  align-items: center;
  justify-content: flex-end;
  gap: 8px;
  white-space: nowrap;
}

.again {
  display: flex;
}

.activity,
.again,
.n-checkbox,
.n-alert {
  margin-bottom: 10px;
}
</style>

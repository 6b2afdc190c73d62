<script setup lang="ts">
import { NAlert } from 'naive-ui';
import type { Purpose } from '../../core/project/refinement-levels.ts';
import { useFolder } from '../folder/store.ts';
import FactList from '../frame/FactList.vue';
import { formatCount } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import { useQuery } from '../host/use-query.ts';

const { levels, hexahedra, purpose } = defineProps<{
  levels: number;
  hexahedra?: boolean;
  purpose: Purpose;
}>();
const folder = useFolder();
const estimate = useQuery(() => folder.loaded?.api.refinement.estimate({ levels, hexahedra, purpose }));

function about(value: number): string {
  return formatCount(Math.round(Number(value.toPrecision(3))));
}
</script>

<template>
  <div v-if="estimate" class="estimate" role="group" :aria-label="t(`refinement.estimate.${purpose}`)">
    <FactList
      :facts="[
        [t('refinement.elements'), about(estimate.elements)],
        [t('refinement.nodes'), about(estimate.nodes)],
        [t('refinement.memory'), `${about(estimate.neededMiB)} MiB`],
      ]"
    />
    <NAlert v-if="!estimate.fits" type="error" :show-icon="false">
      {{ t('refinement.tooLarge', { available: about(estimate.availableMiB) }) }}
    </NAlert>
  </div>
</template>

<style scoped>
.estimate {
  display: grid;
  gap: 8px;
  margin-bottom: 8px;
}
</style>

<script setup lang="ts">
import { NAlert } from 'naive-ui';
import { computed } from 'vue';
import type { ImportContents } from '../../core/host/api/import.ts';
import { lengthUnitName } from '../../core/model/units/length-unit.ts';
import FactList from '../frame/FactList.vue';
import { formatCount } from '../frame/format.ts';
import { t } from '../frame/i18n.ts';
import FaultText from '../log/FaultText.vue';
import { sizeText } from './lengths.ts';

const { contents } = defineProps<{ contents: ImportContents }>();

const facts = computed(() => {
  const { format, nodes, elements, groups, bounds, claimedMetresPerUnit: claimed } = contents;
  const counted = (counts: Record<string, number>): [string, string][] =>
    Object.entries(counts)
      .filter(([, count]) => count > 0)
      .map(([key, count]) => [t(`import.counts.${key}`), formatCount(count)]);
  return [
    [t('import.format'), format],
    [t('import.size'), sizeText(bounds)],
    [t('import.claimedUnit'), claimed === undefined ? t('import.noUnit') : lengthUnitName(claimed)],
    ...counted({ nodes }),
    ...Object.entries(elements).map(([code, count]): [string, string] => [
      t('import.elements', { code, shape: contents.shapes[code] }),
      formatCount(count),
    ]),
    ...counted({
      node: Object.keys(groups.node).length,
      surface: Object.keys(groups.surface).length,
      element: Object.keys(groups.element).length,
      materials: contents.materials,
      conditions: contents.conditions,
      inverted: contents.inverted,
    }),
  ] as const;
});
</script>

<template>
  <FactList :facts="facts" />
  <p v-for="(note, index) in contents.notes" :key="index" class="muted">{{ note }}</p>
  <NAlert v-if="contents.warnings.length > 0" type="warning" :title="t('import.warnings')" :show-icon="false">
    <div v-for="(warning, index) in contents.warnings" :key="index"><FaultText :fault="warning" /></div>
  </NAlert>
</template>

<style scoped>
p,
.n-alert {
  margin: 8px 0 0;
}
</style>

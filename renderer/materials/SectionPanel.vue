<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { Section } from '../../core/model/model.ts';
import { useDocument } from '../document/store.ts';
import ChoiceField from '../frame/ChoiceField.vue';
import FactList from '../frame/FactList.vue';
import { t } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { useFrame } from '../frame/store.ts';

const BRICK_FORMULATIONS = ['default', 'IC', 'FI'];

/** The message keys of a section's data row. */
const COLUMNS: Readonly<Record<Section['type'], readonly string[]>> = {
  SOLID: ['thicknessOrArea'],
  SHELL: ['thickness', 'integrationPoints'],
  BEAM: ['axisX', 'axisY', 'axisZ', 'area', 'iyy', 'izz', 'torsion'],
  INTERFACE: ['thickness'],
};

const { section, index } = defineProps<{ section: Section; index: number }>();
const document = useDocument();
const materials = computed(
  () => document.model?.materials.map(({ name }) => ({ value: name, label: name })) ?? [],
);
const formulations = computed(() =>
  BRICK_FORMULATIONS.map((value) => ({ value, label: t(`materials.bricks.${value}`) })),
);

const facts = computed((): [string, string][] => [
  [t('materials.sectionType'), t(`materials.types.${section.type}`)],
  [t('materials.elementGroup'), section.elementGroup],
  ...(section.option ? [['SECOPT', String(section.option)] as [string, string]] : []),
  ...section.values.map((value, column): [string, string] => [
    t(`materials.columns.${COLUMNS[section.type].at(column) ?? 'other'}`, { number: column + 1 }),
    String(value),
  ]),
]);

function change(changes: Partial<Section>): Promise<void> {
  return document.edit({ kind: 'assignSection', section: { ...section, ...changes } });
}

async function remove(): Promise<void> {
  await document.edit({ kind: 'removeSection', index });
  useFrame().selected = 'sections';
}
</script>

<template>
  <PanelSection><FactList :facts="facts" /></PanelSection>
  <PanelSection>
    <ChoiceField
      :label="t('materials.material')"
      :options="materials"
      :model-value="section.material"
      @update:model-value="change({ material: $event })"
    />
    <ChoiceField
      v-if="section.type === 'SOLID'"
      :label="t('materials.brickFormulation')"
      :options="formulations"
      :model-value="section.brickFormulation ?? 'default'"
      @update:model-value="change({ brickFormulation: $event === 'default' ? undefined : $event })"
    />
    <NButton size="small" @click="remove">{{ t('materials.removeSection') }}</NButton>
  </PanelSection>
</template>

<script setup lang="ts">
import { computed } from 'vue';
import type { SolverName } from '../../core/analysis/analysis.ts';
import type { SolverSettings } from '../../core/model/model.ts';
import { isDirectMethod, SOLVER_FIELDS, SOLVER_METHODS } from '../../core/model/settings.ts';
import { useDocument } from '../document/store.ts';
import DescribedField from '../forms/DescribedField.vue';
import ChoiceField from '../frame/ChoiceField.vue';
import { t, translatedOr } from '../frame/i18n.ts';
import PanelSection from '../frame/PanelSection.vue';
import { host } from '../host/connection.ts';
import { useQuery } from '../host/use-query.ts';
import { editModel } from './edit-model.ts';

defineProps<{ solver: SolverSettings }>();
const document = useDocument();
const names = useQuery(() => host.runs.solvers());
const own = computed(() =>
  (names.value ?? []).map((value) => ({ value, label: translatedOr(`run.solvers.${value}`, value) })),
);
const METHODS = Object.values(SOLVER_METHODS)
  .flat()
  .map((value: string) => ({ value, label: value }));

function setOwn(name: SolverName = 'auto'): Promise<void> {
  return document.edit({ kind: 'changeProject', changes: { solver: name === 'auto' ? null : name } });
}

function change(changes: Partial<SolverSettings>): Promise<void> {
  return editModel(({ solver }) => ({ kind: 'setSolver', solver: { ...solver, ...changes } }));
}
</script>

<template>
  <PanelSection>
    <ChoiceField
      v-if="names"
      :label="t('analysis.ownSolver')"
      :options="own"
      :model-value="document.view?.project.solver ?? 'auto'"
      @update:model-value="setOwn"
    />
    <span class="muted">{{ t('analysis.aboutSolver') }}</span>
  </PanelSection>
  <PanelSection :title="t('analysis.deckSolver')">
    <ChoiceField
      :label="t('analysis.method')"
      :options="METHODS"
      :model-value="solver.method"
      @update:model-value="(method = solver.method) => change({ method })"
    />
    <template v-if="!isDirectMethod(solver.method)">
      <DescribedField
        v-for="field in SOLVER_FIELDS"
        :key="field.key"
        :field="field"
        :value="solver[field.key]"
        @commit="change({ [field.key]: $event })"
      />
    </template>
  </PanelSection>
</template>

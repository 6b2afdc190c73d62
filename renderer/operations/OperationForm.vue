<script setup lang="ts">
import { NButton } from 'naive-ui';
import { reactive, useTemplateRef } from 'vue';
import type { OperationDescription } from '../../core/model/operations/registry.ts';
import { useDocument } from '../document/store.ts';
import { usePathChooser } from '../folder/path-chooser.ts';
import FaultAlert from '../forms/FaultAlert.vue';
import QuantityField from '../forms/QuantityField.vue';
import { useAttempt } from '../forms/use-attempt.ts';
import { t, translatedOr } from '../frame/i18n.ts';

const { description } = defineProps<{ description: OperationDescription }>();
const document = useDocument();
const { fault, isBusy, attempt } = useAttempt();
const values = reactive<Record<string, number>>({});
const form = useTemplateRef('form');

async function apply(source?: string): Promise<void> {
  // A field with a fault still has its last good value, which the user does not see.
  const faulty = form.value?.querySelector<HTMLElement>('[aria-invalid="true"]');
  if (faulty) return faulty.focus();
  const operation = { kind: description.kind, values: { ...values }, source };
  await attempt(() => document.change((api) => api.operations.apply(operation)));
}

function join(): Promise<void> {
  return usePathChooser().ask({
    kind: 'file',
    title: t('operations.join'),
    accept: (path) => void apply(path),
  });
}
</script>

<template>
  <div ref="form">
    <p class="muted">{{ translatedOr(`operations.hints.${description.kind}`, '') }}</p>
    <QuantityField
      v-for="field in description.fields"
      :key="field.key"
      :field="field"
      :value="values[field.key] ?? field.fallback"
      @commit="values[field.key] = $event"
    />
    <NButton
      size="small"
      type="primary"
      :loading="isBusy"
      @click="description.needsSecondMesh ? join() : apply()"
    >
      {{ t(description.needsSecondMesh ? 'operations.join' : 'operations.apply') }}
    </NButton>
    <FaultAlert :fault="fault" />
  </div>
</template>

<style scoped>
p {
  margin: 0 0 8px;
}
</style>

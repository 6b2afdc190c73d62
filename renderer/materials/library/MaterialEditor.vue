<script setup lang="ts">
// Edits one of the user's own materials, or starts one from a built-in material or from nothing.
import { NButton, NFlex } from 'naive-ui';
import { reactive } from 'vue';
import type { UnitSystem } from '../../../core/model/units/systems.ts';
import FaultAlert from '../../forms/FaultAlert.vue';
import TextField from '../../forms/TextField.vue';
import { useAttempt } from '../../forms/use-attempt.ts';
import { t } from '../../frame/i18n.ts';
import { host } from '../../host/connection.ts';
import { figuresOf, figureText } from './figures.ts';
import type { ListedMaterial } from './store.ts';

const { original, system } = defineProps<{ original?: ListedMaterial; system: UnitSystem }>();
const emit = defineEmits<{ stored: [name: string]; cancel: [] }>();
const { fault, isBusy, attempt } = useAttempt();

const own = original?.origin === 'own' ? original : undefined;
const figures = figuresOf(original, system);
const before = Object.fromEntries(figures.map((figure) => [figure.key, figureText(figure)]));
const texts = reactive({ ...before });
const about = reactive({
  name: own?.name ?? '',
  category: original?.category ?? '',
  aliases: own?.aliases.join(', ') ?? '',
  source:
    own?.source ??
    (original ? t('materials.library.copiedFrom', { name: original.name, source: original.source }) : ''),
});

async function store(): Promise<void> {
  // Figures that were not touched keep their stored values to the last digit.
  const changed = Object.entries(texts).filter(([key, text]) => text !== before[key]);
  const typed = Object.fromEntries(changed.map(([key, text]) => [key, text.replaceAll('\n', ';')]));
  const aliases = about.aliases.split(/[,、]/).flatMap((alias) => alias.trim() || []);
  const material = { ...about, name: about.name.trim(), aliases, properties: original?.properties ?? {} };
  await host.library.store({ material, typed, system, replacing: own?.name });
  emit('stored', material.name);
}
</script>

<template>
  <div class="fields">
    <TextField v-model="about.name" :label="t('forms.name')" />
    <TextField v-model="about.category" :label="t('materials.library.category')" />
    <TextField v-model="about.aliases" :label="t('materials.library.aliases')" />
    <TextField v-model="about.source" class="wide" multiline :label="t('materials.library.source')" />
    <TextField
      v-for="{ key, label, unit } in figures"
      :key="key"
      v-model="texts[key]"
      multiline
      :label="label"
      :suffix="unit"
    />
  </div>
  <p class="muted">{{ t('materials.library.syntax') }}</p>
  <FaultAlert :fault="fault" />
  <NFlex justify="end">
    <NButton size="small" @click="emit('cancel')">{{ t('forms.cancel') }}</NButton>
    <NButton size="small" type="primary" :disabled="isBusy" @click="attempt(store)">{{
      t('materials.library.store')
    }}</NButton>
  </NFlex>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  align-items: start;
  gap: 0 16px;
  max-height: 66vh;
  overflow: auto;
}

.wide {
  grid-column: 1 / -1;
}
</style>

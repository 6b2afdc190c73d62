<script setup lang="ts">
// A node or a point: typed, or picked in the view.
import { Crosshair } from '@lucide/vue';
import { NFormItem, NInput } from 'naive-ui';
import { ref, watch } from 'vue';
import type { Site } from '../../../core/host/folder/results/probe.ts';
import { t } from '../../frame/i18n.ts';
import ToolButton from '../../frame/ToolButton.vue';
import { parseSite, siteText } from './site.ts';
import { useSitePicking } from './use-site-picking.ts';

const props = defineProps<{
  label: string;
  site?: Site;
  /** For a list: the input empties after each site, and picking goes on until it is switched off. */
  repeats?: boolean;
}>();
const emit = defineEmits<{ commit: [site: Site] }>();
const text = ref('');
const isFaulty = ref(false);
const { isPicking, toggle } = useSitePicking((site) => emit('commit', site), props.repeats);

watch(
  () => props.site,
  (site) => (text.value = site ? siteText(site) : ''),
  { immediate: true },
);

function commit(): void {
  const site = parseSite(text.value);
  isFaulty.value = !site && text.value.trim() !== '';
  if (!site) return;
  if (props.repeats) text.value = '';
  emit('commit', site);
}
</script>

<template>
  <NFormItem
    :label="label"
    size="small"
    role="group"
    :aria-label="label"
    :feedback="isFaulty ? t('results.badSite') : undefined"
    :validation-status="isFaulty ? 'error' : undefined"
  >
    <NInput
      v-model:value="text"
      :placeholder="t('results.siteHint')"
      :input-props="{ 'aria-label': label, 'aria-invalid': isFaulty }"
      @change="commit"
    />
    <ToolButton
      :icon="Crosshair"
      :label="t('results.pick')"
      :type="isPicking ? 'primary' : 'default'"
      :aria-pressed="isPicking"
      @click="toggle"
    />
  </NFormItem>
</template>

<script setup lang="ts">
import { NRadioButton, NRadioGroup } from 'naive-ui';
import { useFolder } from '../../folder/store.ts';
import { t } from '../../frame/i18n.ts';
import DeckEditor from './DeckEditor.vue';
import { useDeckText } from './store.ts';

const folder = useFolder();
const deckText = useDeckText();
</script>

<template>
  <div class="deck">
    <NRadioGroup
      v-if="deckText.files.length > 1"
      size="small"
      role="radiogroup"
      :aria-label="t('document.file')"
      :value="deckText.file"
      @update:value="deckText.chosen = $event"
    >
      <NRadioButton v-for="name in deckText.files" :key="name" :value="name" :label="name" />
    </NRadioGroup>
    <DeckEditor v-if="deckText.file" :key="`${folder.current?.id} ${deckText.file}`" :file="deckText.file" />
  </div>
</template>

<style scoped>
.deck {
  display: flex;
  flex-direction: column;
}

[role='radiogroup'] {
  flex: none;
  margin: 4px 12px;
}
</style>

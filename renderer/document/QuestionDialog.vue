<script setup lang="ts">
import { NButton, NFlex, NModal } from 'naive-ui';
import { t } from '../frame/i18n.ts';
import { useQuestion } from './question.ts';

const question = useQuestion();

function cancel(): void {
  const index = question.current?.answers.indexOf('cancel') ?? -1;
  if (index >= 0) question.answer(index);
}
</script>

<template>
  <NModal
    v-if="question.current"
    show
    preset="card"
    size="small"
    :title="t(`document.questions.${question.current.topic}.title`)"
    :aria-label="t(`document.questions.${question.current.topic}.title`)"
    :closable="false"
    :mask-closable="false"
    style="width: min(540px, 92vw)"
    @esc="cancel"
  >
    <!-- It takes the focus, so that a key meant for the form behind answers nothing. -->
    <p tabindex="0">{{ t(`document.questions.${question.current.topic}.text`, question.current.values) }}</p>
    <NFlex justify="end">
      <NButton
        v-for="(answer, index) in question.current.answers"
        :key="answer"
        size="small"
        :type="index === question.current.answers.length - 1 ? 'primary' : 'default'"
        @click="question.answer(index)"
      >
        {{ t(`document.answers.${answer}`) }}
      </NButton>
    </NFlex>
  </NModal>
</template>

<style scoped>
p[tabindex]:focus-visible {
  outline: none !important;
}

p {
  margin: 0 0 16px;
  overflow-wrap: anywhere;
}
</style>

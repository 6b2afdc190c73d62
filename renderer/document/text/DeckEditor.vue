<script setup lang="ts">
// One file's text, in step with the document. What is typed goes to the host after a pause, as one step of undo.
import type { EditorView } from '@codemirror/view';
import { onBeforeUnmount, ref, shallowRef, useTemplateRef, watch, watchEffect } from 'vue';
import { useFolder } from '../../folder/store.ts';
import { useAttempt } from '../../forms/use-attempt.ts';
import { t } from '../../frame/i18n.ts';
import { useQuery } from '../../host/use-query.ts';
import FaultText from '../../log/FaultText.vue';
import { useLog } from '../../log/store.ts';
import { useDocument } from '../store.ts';
import { createEditor, goToLine, type LineNote, showNotes, showText } from './deck-editor.ts';
import { useDeckText } from './store.ts';

const PAUSE_MILLISECONDS = 500;

const { file } = defineProps<{ file: string }>();
const document = useDocument();
const folder = useFolder();
const deckText = useDeckText();
const holder = useTemplateRef('holder');
const editor = shallowRef<EditorView>();
const { fault: refusal, attempt } = useAttempt();
/** Typing that is not sent yet, and the sendings that are not answered yet. */
const isDraft = ref(false);
const sendings = ref(0);
let timer: number | undefined;

const stored = useQuery(() => {
  const { view } = document;
  return view && folder.current?.api.document.text({ file }).then((text) => ({ view, text }));
});

function send(): void {
  if (!isDraft.value || !editor.value) return;
  clearTimeout(timer);
  isDraft.value = false;
  sendings.value++;
  const text = editor.value.state.doc.toString();
  void attempt(() => document.edit({ kind: 'replaceText', file, text })).then(() => sendings.value--);
}

function sendAfterPause(): void {
  isDraft.value = true;
  clearTimeout(timer);
  timer = window.setTimeout(() => (editor.value?.composing ? sendAfterPause() : send()), PAUSE_MILLISECONDS);
}

// Text that the host refused stays to be mended, until the document changes in some other way.
watch(
  () => document.view,
  () => {
    if (refusal.value)
      useLog().add({
        level: 'warning',
        message: t('document.typingDropped', { reason: refusal.value.message }),
      });
    refusal.value = undefined;
  },
);

watchEffect(() => {
  const { view, text } = stored.value ?? {};
  const isAhead = isDraft.value || sendings.value > 0 || refusal.value;
  if (!view || view !== document.view || text === undefined || isAhead || !holder.value) return;
  const shown = (editor.value ??= createEditor(holder.value, file, sendAfterPause, send));
  const faults = [...(view.fault ? [view.fault] : []), ...view.warnings].filter(
    ({ place }) => place?.file === file,
  );
  showText(shown, text);
  showNotes(
    shown,
    faults.map((each): LineNote => ({
      severity: each === view.fault ? 'error' : 'warning',
      message: each.message,
      line: each.place?.line,
    })),
  );
  if (deckText.wantedLine === undefined) return;
  goToLine(shown, deckText.wantedLine);
  deckText.wantedLine = undefined;
});

const release = document.holdDraft(send);
onBeforeUnmount(() => {
  send();
  release();
  editor.value?.destroy();
});
</script>

<template>
  <div ref="holder" class="pane-body" />
  <div v-if="refusal ?? document.view?.fault" class="problem" role="alert">
    <FaultText v-if="refusal" :fault="refusal" />
    <FaultText v-else-if="document.view?.fault" :fault="document.view.fault" />
  </div>
</template>

<style scoped>
.problem {
  flex: none;
  padding: 2px 12px;
  border-top: 1px solid var(--border);
  color: var(--error);
}
</style>

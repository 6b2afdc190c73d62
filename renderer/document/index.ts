import { defineAsyncComponent } from 'vue';
import type { Feature } from '../frame/feature.ts';
import DocumentTools from './DocumentTools.vue';
import { listenToKeys } from './keys.ts';
import QuestionDialog from './QuestionDialog.vue';
import { markTitleWhileUnsaved, offerRecovery, watchOutsideChanges } from './watchers.ts';

export const documentFeature: Feature = {
  setup() {
    listenToKeys();
    watchOutsideChanges();
    offerRecovery();
    markTitleWhileUnsaved();
  },
  toolbar: [DocumentTools],
  dock: [
    {
      key: 'text',
      title: 'document.text',
      component: defineAsyncComponent(() => import('./text/DeckText.vue')),
    },
  ],
  dialogs: [QuestionDialog],
};

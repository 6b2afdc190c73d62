import { defineMessages } from '../frame/define-messages.ts';

export default defineMessages(
  {
    needsUnitSystem: 'Give a plain number, or choose the unit system first.',
    name: 'Name',
    cancel: 'Cancel',
    close: 'Close',
  },
  {
    needsUnitSystem: '数値だけを入力するか、先に単位系を選んでください。',
    name: '名前',
    cancel: 'キャンセル',
    close: '閉じる',
  },
);

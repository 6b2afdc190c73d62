import { defineMessages } from '../frame/define-messages.ts';

export default defineMessages(
  { title: 'Log', warning: 'Warning', error: 'Error', details: 'Details' },
  { title: 'ログ', warning: '警告', error: 'エラー', details: '詳細' },
);

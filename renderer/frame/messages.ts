import { defineMessages } from './define-messages.ts';

export default defineMessages(
  {
    tree: 'Model',
    panel: 'Properties',
    language: 'Language',
    theme: 'Theme',
    choices: { system: 'As the system', light: 'Light', dark: 'Dark', en: 'English', ja: '日本語' },
    disconnected: 'Kumiki does not answer. Start it again, and open the whole address that it prints.',
  },
  {
    tree: 'モデル',
    panel: 'プロパティ',
    language: '言語',
    theme: 'テーマ',
    choices: { system: 'システムに合わせる', light: 'ライト', dark: 'ダーク', en: 'English', ja: '日本語' },
    disconnected: 'Kumiki が応答しません。起動し直して、表示されたアドレス全体を開いてください。',
  },
);

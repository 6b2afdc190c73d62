import { defineMessages } from '../frame/define-messages.ts';

export default defineMessages(
  {
    title: 'Checklist',
    checking: 'Checking the model…',
    ready: 'Nothing stands in the way of a run.',
    blocked: 'A run cannot start until these errors are mended.',
    error: 'Error',
    warning: 'Warning',
    open: 'Open its form',
    show: 'Show in the view',
    more: 'And {count} more.',
  },
  {
    title: '実行前チェック',
    checking: 'モデルを確認しています…',
    ready: '問題はありません。実行できます。',
    blocked: '次のエラーを直すまで実行できません。',
    error: 'エラー',
    warning: '警告',
    open: '設定を開く',
    show: 'ビューに表示',
    more: 'ほか {count} 件',
  },
);

import { defineMessages } from '../frame/define-messages.ts';

export default defineMessages(
  {
    save: 'Save',
    undo: 'Undo',
    redo: 'Redo',
    unsaved: 'Unsaved changes',
    text: 'Control file',
    file: 'File',
    typingDropped: 'What you last typed in the control file was not taken: {reason}',
    conversionWaits: 'A conversion of units cannot be saved during a run. Wait for the run, or cancel it.',
    reloaded: 'Changed outside Kumiki, and read again: {files}',
    questions: {
      unsaved: { title: 'Unsaved changes', text: '{name} has changes that are not saved.' },
      outside: {
        title: 'Files changed outside Kumiki',
        text: 'Another program changed {files}, and you have unsaved changes. Taking theirs drops all your unsaved changes. If you keep yours, the next save or run writes over theirs.',
      },
      recover: {
        title: 'Unsaved work was found',
        text: 'Changes to {edited}, last made {time}, were never saved. Restoring them writes nothing until you save.',
      },
      recoverOverChanges: {
        title: 'Unsaved work was found, but the files have changed',
        text: 'Changes to {edited}, last made {time}, were never saved. Since then, something else changed {changed}. Restoring brings back the whole model as it was, without those later changes. It can be undone, and writes nothing until you save.',
      },
    },
    answers: {
      cancel: 'Cancel',
      discard: 'Discard',
      save: 'Save',
      takeTheirs: 'Take theirs',
      keepMine: 'Keep mine',
      restore: 'Restore',
    },
  },
  {
    save: '保存',
    undo: '元に戻す',
    redo: 'やり直す',
    unsaved: '未保存の変更',
    text: '解析制御ファイル',
    file: 'ファイル',
    typingDropped: '解析制御ファイルへの直前の入力は反映されませんでした: {reason}',
    conversionWaits: '計算中は単位の換算を保存できません。計算の終了を待つか、中止してください。',
    reloaded: 'Kumiki の外で変更されたため、読み込み直しました: {files}',
    questions: {
      unsaved: { title: '未保存の変更', text: '{name} に保存されていない変更があります。' },
      outside: {
        title: 'ファイルが Kumiki の外で変更されました',
        text: '他のプログラムが {files} を変更しましたが、未保存の変更があります。外部の変更を読み込むと、未保存の変更はすべて失われます。自分の変更を残すと、次の保存または実行で外部の変更が上書きされます。',
      },
      recover: {
        title: '未保存の作業が見つかりました',
        text: '{edited} への変更（{time}）が保存されていません。復元しても、保存するまでファイルは変わりません。',
      },
      recoverOverChanges: {
        title: '未保存の作業が見つかりましたが、ファイルが変更されています',
        text: '{edited} への変更（{time}）が保存されていません。その後 {changed} が変更されました。復元するとモデル全体が当時の状態になり、その後の変更は含まれません。復元は元に戻すことができ、保存するまでファイルは変わりません。',
      },
    },
    answers: {
      cancel: 'キャンセル',
      discard: '破棄',
      save: '保存',
      takeTheirs: '外部の変更を読み込む',
      keepMine: '自分の変更を残す',
      restore: '復元',
    },
  },
);

import { defineMessages } from '../frame/define-messages.ts';

export default defineMessages(
  {
    open: 'Open folder',
    openThis: 'Open this folder',
    opened: 'Opened {path}',
    needsMaterial: 'The model has no material yet. Assign one under Materials.',
    reload: 'Read the files again',
    reading: 'Reading the folder…',
    unreadable: 'This folder cannot be read',
    path: 'Path',
    up: 'Up one folder',
    workFolder: 'work folder',
    empty: 'Nothing to choose here',
    recent: 'Recent folders',
    chooseFile: 'Choose this file',
    chooseFolder: 'Choose this folder',
    browse: 'Browse',
    welcome:
      'Open a FrontISTR work folder, or make one from a mesh or a CAD file. You can also drop the file on this window.',
    examples: 'Examples',
    example: {
      cantilever: 'Cantilever under uniform pressure',
      'plate-with-hole': 'Plate with a hole, in tension',
    },
  },
  {
    open: 'フォルダーを開く',
    openThis: 'このフォルダーを開く',
    opened: '{path} を開きました',
    needsMaterial: 'モデルにまだ材料がありません。「材料」で割り当ててください。',
    reload: 'ファイルを再読み込み',
    reading: 'フォルダーを読み込んでいます…',
    unreadable: 'このフォルダーを読み込めません',
    path: 'パス',
    up: '上のフォルダーへ',
    workFolder: '作業フォルダー',
    empty: '選択できる項目はありません',
    recent: '最近使ったフォルダー',
    chooseFile: 'このファイルを選択',
    chooseFolder: 'このフォルダーを選択',
    browse: '参照',
    welcome:
      'FrontISTR の作業フォルダーを開くか、メッシュや CAD ファイルから新しく作成してください。ファイルをこのウィンドウにドロップすることもできます。',
    examples: '例題',
    example: {
      cantilever: '等分布荷重を受ける片持ち梁',
      'plate-with-hole': '引張を受ける円孔付き平板',
    },
  },
);

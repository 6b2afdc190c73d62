import { defineMessages } from '../frame/define-messages.ts';

export default defineMessages(
  {
    open: 'Open folder',
    openThis: 'Open this folder',
    opened: 'Opened {path}',
    reload: 'Read the files again',
    reading: 'Reading the folder…',
    unreadable: 'This folder cannot be read',
    path: 'Path',
    up: 'Up one folder',
    workFolder: 'work folder',
    empty: 'No folders here',
    welcome: 'Open a FrontISTR work folder: one that holds hecmw_ctrl.dat, a mesh and a control file.',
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
    reload: 'ファイルを再読み込み',
    reading: 'フォルダーを読み込んでいます…',
    unreadable: 'このフォルダーを読み込めません',
    path: 'パス',
    up: '上のフォルダーへ',
    workFolder: '作業フォルダー',
    empty: 'フォルダーはありません',
    welcome: 'FrontISTR の作業フォルダー（hecmw_ctrl.dat、メッシュ、解析制御ファイル）を開いてください。',
    examples: '例題',
    example: {
      cantilever: '等分布荷重を受ける片持ち梁',
      'plate-with-hole': '引張を受ける円孔付き平板',
    },
  },
);

import { defineMessages } from '../frame/define-messages.ts';

export default defineMessages(
  {
    title: 'Mesh operations',
    operation: 'Operation',
    apply: 'Apply',
    join: 'Choose the mesh to join',
    hints: {
      join: 'Its coordinates are taken as they are. Afterwards, merge or tie the parts where they touch.',
      scale: 'Only the coordinates change. A negative factor mirrors.',
      rotate: 'Supports and loads turn with the mesh.',
      move: 'Supports and loads move with the mesh.',
      merge: 'With no tolerance, one is chosen that suits the mesh.',
      repair: 'Turns inverted elements the right way round.',
      order: '1 is linear, and 2 is quadratic.',
    },
    export: {
      title: 'Export the mesh',
      file: 'File to write',
      written: 'Wrote the mesh to {path}',
      exists: '{path} is there already.',
      replace: 'Replace',
    },
  },
  {
    title: 'メッシュ操作',
    operation: '操作',
    apply: '適用',
    join: '結合するメッシュを選択',
    hints: {
      join: '座標はそのまま取り込みます。接する部分は、あとで節点のマージかタイで接続してください。',
      scale: '変わるのは座標だけです。負の倍率で鏡像になります。',
      rotate: '拘束と荷重もメッシュと一緒に回転します。',
      move: '拘束と荷重もメッシュと一緒に移動します。',
      merge: '許容値が空欄のときは、メッシュに合わせて自動で決めます。',
      repair: '反転した要素の向きを直します。',
      order: '1 は 1 次要素、2 は 2 次要素です。',
    },
    export: {
      title: 'メッシュをエクスポート',
      file: '出力ファイル',
      written: 'メッシュを {path} に書き出しました',
      exists: '{path} はすでに存在します。',
      replace: '置き換える',
    },
  },
);

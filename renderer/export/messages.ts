import { defineMessages } from '../frame/define-messages.ts';

export default defineMessages(
  {
    title: 'Export',
    html: {
      name: 'Report',
      hint: 'Model, conditions, pictures, peak values and log, in one HTML file that prints well.',
      save: 'Save the report',
    },
    png: {
      name: 'Picture',
      hint: 'The view as it stands, with its legend and markers.',
      save: 'Save as PNG',
    },
    csv: { name: 'Table', hint: 'The shown increment, for a spreadsheet.', save: 'Save as CSV' },
    vtu: { name: 'Mesh with results', hint: 'The shown increment, for ParaView.', save: 'Save as VTU' },
    rows: 'Rows',
    locations: { node: 'Nodes', element: 'Elements' },
    group: 'Group',
    wholeModel: 'Whole model',
    noResults: 'Run the model first.',
    stale: 'The results are older than the model.',
    working: 'Making the file…',
    noPicture: 'The view could not be captured.',
  },
  {
    title: 'エクスポート',
    html: {
      name: 'レポート',
      hint: 'モデル、条件、図、最大値、ログを、印刷できる 1 つの HTML ファイルにまとめます。',
      save: 'レポートを保存',
    },
    png: { name: '画像', hint: '現在の表示を、凡例とマーカー付きで保存します。', save: 'PNG で保存' },
    csv: { name: '表', hint: '表示中のインクリメントを表計算ソフト用に保存します。', save: 'CSV で保存' },
    vtu: {
      name: 'メッシュと結果',
      hint: '表示中のインクリメントを ParaView 用に保存します。',
      save: 'VTU で保存',
    },
    rows: '行',
    locations: { node: '節点', element: '要素' },
    group: 'グループ',
    wholeModel: 'モデル全体',
    noResults: '先に解析を実行してください。',
    stale: '結果はモデルより古いものです。',
    working: 'ファイルを作成しています…',
    noPicture: '表示を画像にできませんでした。',
  },
);

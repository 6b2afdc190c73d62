import { defineMessages } from '../frame/define-messages.ts';

export default defineMessages(
  {
    title: '3D view',
    fit: 'Fit to the view',
    oblique: 'Oblique view',
    along: 'Look along {axis}',
    edges: 'Element edges',
    legend: 'Legend',
    deformed: 'Deformation × {scale}',
    colourMaps: { viridis: 'Viridis', plasma: 'Plasma', coolWarm: 'Cool to warm' },
  },
  {
    title: '3D ビュー',
    fit: '全体を表示',
    oblique: '斜めから見る',
    along: '{axis} 軸方向に見る',
    edges: '要素の辺',
    legend: '凡例',
    deformed: '変形倍率 × {scale}',
    colourMaps: { viridis: '紫〜緑〜黄', plasma: '青〜赤紫〜黄', coolWarm: '青〜白〜赤' },
  },
);

import { defineMessages } from '../frame/define-messages.ts';

export default defineMessages(
  {
    title: 'Mesh',
    nodes: 'Nodes',
    elements: 'Elements',
    types: 'Element types',
    extent: 'Extent',
    groups: { node: 'Node groups', surface: 'Surface groups', element: 'Element groups' },
  },
  {
    title: 'メッシュ',
    nodes: '節点数',
    elements: '要素数',
    types: '要素タイプ',
    extent: '範囲',
    groups: { node: '節点グループ', surface: '面グループ', element: '要素グループ' },
  },
);

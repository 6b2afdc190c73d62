import { defineMessages } from '../frame/define-messages.ts';

export default defineMessages(
  {
    title: 'Ties',
    find: 'Find touching parts',
    noneFound: 'No parts touch that are not tied. A larger gap looks further.',
    pair: 'Touching pair {number}',
    area: 'Area',
    gap: 'Largest gap',
    show: 'Show in the view',
    tie: 'Tie',
    tieAll: 'Tie all',
    chosen: 'Two groups of your choice',
    tieChosen: 'Tie these groups',
  },
  {
    title: '結合',
    find: '接する部品を検索',
    noneFound: '未結合で接している部品はありません。すき間を大きくすると、離れた面も探します。',
    pair: '接する面の組 {number}',
    area: '面積',
    gap: '最大のすき間',
    show: 'ビューに表示',
    tie: '結合する',
    tieAll: 'すべて結合',
    chosen: '面グループを指定して結合',
    tieChosen: 'この 2 つを結合',
  },
);

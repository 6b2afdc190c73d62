import { Menu } from 'electron';
import type { Language } from '../core/support/i18n.ts';

const ENGLISH = {
  file: '&File',
  open: '&Open Folder…',
  quit: 'E&xit',
  edit: '&Edit',
  undo: '&Undo',
  redo: '&Redo',
  cut: 'Cu&t',
  copy: '&Copy',
  paste: '&Paste',
  selectAll: 'Select &All',
  view: '&View',
  resetZoom: '&Actual Size',
  zoomIn: 'Zoom &In',
  zoomOut: 'Zoom &Out',
  togglefullscreen: '&Full Screen',
};

const LABELS: Readonly<Record<Language, typeof ENGLISH>> = {
  en: ENGLISH,
  ja: {
    file: 'ファイル(&F)',
    open: 'フォルダーを開く(&O)…',
    quit: '終了(&X)',
    edit: '編集(&E)',
    undo: '元に戻す(&U)',
    redo: 'やり直す(&R)',
    cut: '切り取り(&T)',
    copy: 'コピー(&C)',
    paste: '貼り付け(&P)',
    selectAll: 'すべて選択(&A)',
    view: '表示(&V)',
    resetZoom: '実際のサイズ(&A)',
    zoomIn: '拡大(&I)',
    zoomOut: '縮小(&O)',
    togglefullscreen: '全画面表示(&F)',
  },
};

const EDIT_ROLES = ['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const;
const VIEW_ROLES = ['resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'] as const;

export function applicationMenu(language: Language, openFolder: () => void): Menu {
  const labels = LABELS[language];
  return Menu.buildFromTemplate([
    ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
    {
      label: labels.file,
      submenu: [
        { label: labels.open, accelerator: 'CmdOrCtrl+O', click: openFolder },
        { type: 'separator' },
        { role: 'quit', label: labels.quit },
      ],
    },
    { label: labels.edit, submenu: EDIT_ROLES.map((role) => ({ role, label: labels[role] })) },
    { label: labels.view, submenu: VIEW_ROLES.map((role) => ({ role, label: labels[role] })) },
  ]);
}

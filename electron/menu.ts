import { app, Menu } from 'electron';

const LABELS = {
  en: { file: '&File', open: '&Open Folder…', view: '&View' },
  ja: { file: 'ファイル(&F)', open: 'フォルダーを開く(&O)…', view: '表示(&V)' },
};

export function applicationMenu(openFolder: () => void): Menu {
  const labels = LABELS[app.getLocale().startsWith('ja') ? 'ja' : 'en'];
  return Menu.buildFromTemplate([
    ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
    {
      label: labels.file,
      submenu: [
        { label: labels.open, accelerator: 'CmdOrCtrl+O', click: openFolder },
        { type: 'separator' },
        { role: 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: labels.view,
      submenu: [{ role: 'resetZoom' }, { role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'togglefullscreen' }],
    },
  ]);
}

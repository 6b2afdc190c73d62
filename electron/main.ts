import { extname, join } from 'node:path';
import { app, BrowserWindow, dialog, ipcMain, Menu, session } from 'electron';
import type { PathQuestion } from '../core/host/api/protocol.ts';
import { languageOfLocale } from '../core/support/i18n.ts';
import { CHOOSE_PATH, LANGUAGE_CHANGED, OPEN_REQUESTED } from './channels.ts';
import { hostAddress } from './host.ts';
import { applicationMenu } from './menu.ts';

function createWindow(origin: string): BrowserWindow {
  const window = new BrowserWindow({
    width: 1366,
    height: 800,
    minWidth: 900,
    minHeight: 560,
    webPreferences: {
      preload: join(import.meta.dirname, 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
    },
  });
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  // A download is no navigation. The filter keeps its extension when the user types another name.
  window.webContents.session.on('will-download', (_event, item) => {
    const extension = extname(item.getFilename()).slice(1);
    item.setSaveDialogOptions({
      defaultPath: item.getFilename(),
      filters: [{ name: extension.toUpperCase(), extensions: [extension] }],
    });
  });
  ipcMain.handle(CHOOSE_PATH, async ({ senderFrame }, { kind, title, start }: PathQuestion) => {
    if (senderFrame?.origin !== origin) return undefined;
    const { filePaths } = await dialog.showOpenDialog(window, {
      title,
      defaultPath: start,
      properties: kind === 'file' ? ['openFile'] : ['openDirectory', 'createDirectory'],
    });
    return filePaths[0];
  });
  return window;
}

async function start(): Promise<void> {
  const [address] = await Promise.all([hostAddress(), app.whenReady()]);
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  const window = createWindow(new URL(address).origin);
  const openFolder = (): void => window.webContents.send(OPEN_REQUESTED);
  const showMenu = (locale: string): void =>
    Menu.setApplicationMenu(applicationMenu(languageOfLocale(locale), openFolder));
  showMenu(app.getLocale());
  ipcMain.on(LANGUAGE_CHANGED, (_event, language: unknown) => showMenu(String(language)));
  await window.loadURL(address);
}

app.on('window-all-closed', () => app.quit());
start().catch((error: unknown) => {
  dialog.showErrorBox('Kumiki', String(error));
  app.exit(1);
});

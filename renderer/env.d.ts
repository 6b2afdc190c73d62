/// <reference types="vite/client" />

interface Window {
  /** Present under Electron only. */
  readonly kumikiShell?: import('../core/host/api/protocol.ts').Shell;
}

import type { DesktopBridge } from '#shared/desktop-bridge.ts'

/** Undefined in a browser, where files are uploaded and folders are typed. */
export const desktop = (window as { packwright?: DesktopBridge }).packwright

export interface PickOptions {
  readonly title: string
  readonly kind: 'files' | 'folder'
  /** Without dots. */
  readonly extensions?: readonly string[]
}

/** All that the preload offers the page. In a browser there is no bridge. */
export interface DesktopBridge {
  /** Empty when the user cancels. */
  pick(options: PickOptions): Promise<string[]>
  pathOf(file: File): string
  showInFolder(path: string): void
  /** Packs that were opened with Packwright from outside. Returns a function that stops listening. */
  onOpenPaths(listener: (paths: string[]) => void): () => void
}

/** Every message between the preload and the main process. All else goes through the API. */
export const CHANNELS = {
  pick: 'packwright:pick',
  showInFolder: 'packwright:show-in-folder',
  /** To the page: there are paths to take. */
  pathsWaiting: 'packwright:paths-waiting',
  /** From the page, so that paths opened before it has loaded are not lost. */
  takePaths: 'packwright:take-paths',
} as const

export const SCHEME = 'packwright'
export const APP_URL = `${SCHEME}://app/`

export function isAppUrl(url: string | undefined): boolean {
  return url?.startsWith(APP_URL) ?? false
}

/** Links come from pack descriptions too, so only web pages may be handed to the system. */
export function isWebUrl(url: string): boolean {
  return ['https:', 'http:'].includes(URL.parse(url)?.protocol ?? '')
}

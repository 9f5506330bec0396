import { decodeLegacy } from './code-pages.ts'

export type TextEncoding = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be' | 'legacy'

export interface DecodedText {
  readonly text: string
  /** The game reads UTF-8 only. The text of `legacy` is a guess: all that is known is that the bytes are not Unicode. */
  readonly encoding: TextEncoding
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true })

/** The one place where a user's bytes become text. `path` can help to guess a legacy code page. */
export function decodeText(bytes: Uint8Array, path = ''): DecodedText {
  const utf16 = detectUtf16(bytes)
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), encoding: utf16 }
  const hasBom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf
  try {
    return { text: strictUtf8.decode(bytes), encoding: hasBom ? 'utf-8-bom' : 'utf-8' }
  } catch {
    return { text: decodeLegacy(bytes.subarray(hasBom ? 3 : 0), path), encoding: 'legacy' }
  }
}

/** Without a byte-order mark, the zero half of a first ASCII character gives it away. */
function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const first = bytes[0]
  const second = bytes[1]
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

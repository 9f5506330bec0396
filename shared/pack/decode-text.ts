export type TextEncoding = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be' | 'windows-1252'

export interface DecodedText {
  readonly text: string
  /** The game reads UTF-8 only. `windows-1252` is a guess: all that is known is that the bytes are not Unicode. */
  readonly encoding: TextEncoding
}

const strictUtf8 = new TextDecoder('utf-8', { fatal: true })

/** The one place where a user's bytes become text. `codePage` is for bytes that are not Unicode. */
export function decodeText(bytes: Uint8Array, codePage = 'windows-1252'): DecodedText {
  const utf16 = detectUtf16(bytes)
  if (utf16) return { text: new TextDecoder(utf16).decode(bytes), encoding: utf16 }
  const hasBom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf
  try {
    return { text: strictUtf8.decode(bytes), encoding: hasBom ? 'utf-8-bom' : 'utf-8' }
  } catch {
    return { text: decodeLegacy(bytes.subarray(hasBom ? 3 : 0), codePage), encoding: 'windows-1252' }
  }
}

/** Beyond this, going line by line would take too long. */
const LINE_BY_LINE_BYTES = 4 * 1024 * 1024

/** Line by line, because one line pasted from an old editor must not garble the UTF-8 around it. */
function decodeLegacy(bytes: Uint8Array, codePage: string): string {
  const [utf8, legacy] = [new TextDecoder(), new TextDecoder(codePage)]
  if (bytes.length > LINE_BY_LINE_BYTES) return legacy.decode(bytes)
  let text = ''
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length
    const line = utf8.decode(bytes.subarray(start, end))
    text += line.includes('\uFFFD') ? legacy.decode(bytes.subarray(start, end)) : line
    start = end
  }
  return text
}

/** Without a byte-order mark, the zero half of a first ASCII character gives it away. */
function detectUtf16(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  const first = bytes[0]
  const second = bytes[1]
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return undefined
}

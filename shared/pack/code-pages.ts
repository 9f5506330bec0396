// Nothing in a file says which legacy code page it is in, so all of this is a guess, and is reported as one.

/** A language file's name tells which code page its author's Windows used. */
const BY_LANGUAGE = Object.entries({
  'ru|uk|be|bg|sr|mk': 'windows-1251',
  'pl|cs|sk|hu|ro|hr|sl': 'windows-1250',
  el: 'windows-1253',
  tr: 'windows-1254',
  he: 'windows-1255',
  'ar|fa': 'windows-1256',
  'et|lt|lv': 'windows-1257',
  th: 'windows-874',
  ja: 'shift_jis',
  ko: 'euc-kr',
  'zh(?=_cn)': 'gbk',
  zh: 'big5',
}).map(([languages, codePage]) => ({ paths: new RegExp(`/lang/(?:${languages})_\\w+\\.json$`), codePage }))

/**
 * A code page fits when `share` of the non-ASCII characters that it gives are typical of its script, and the file has
 * `run` non-ASCII bytes in a row, which Western accents seldom make. The first that fits holds.
 */
const BY_SCRIPT = [
  { codePage: 'shift_jis', typical: /[\u3041-\u30ff]{2,}/g, share: 0.25, run: 1 },
  { codePage: 'windows-1251', typical: /[А-Я]?[а-яё]{2,}/g, share: 0.75, run: 4 },
  { codePage: 'euc-kr', typical: /[가-힣]{2,}/g, share: 0.8, run: 4 },
  { codePage: 'gbk', typical: /[\u4e00-\u9fff]{2,}/g, share: 0.7, run: 4 },
]

const WESTERN = 'windows-1252'
const SAMPLE_BYTES = 256 * 1024
const NOT_ASCII = /[^\0-\x7f]+/g

function guessCodePage(bytes: Uint8Array, path: string): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  const runs = new TextDecoder(WESTERN).decode(sample).match(NOT_ASCII) ?? []
  const fits = ({ codePage, typical, share, run }: (typeof BY_SCRIPT)[number]): boolean => {
    if (!runs.some(({ length }) => length >= run)) return false
    const text = new TextDecoder(codePage).decode(sample).replaceAll('§', '')
    const amountOf = (pattern: RegExp): number => text.match(pattern)?.join('').length ?? 0
    return amountOf(typical) > share * amountOf(NOT_ASCII)
  }
  return (BY_LANGUAGE.find(({ paths }) => paths.test(path)) ?? BY_SCRIPT.find(fits))?.codePage ?? WESTERN
}

/** For bytes that are not Unicode. `path` is the file's place in its pack, where it has one. */
export function decodeLegacy(bytes: Uint8Array, path: string): string {
  return decodeMostlyUtf8(bytes) ?? new TextDecoder(guessCodePage(bytes, path)).decode(bytes)
}

/** One letter pasted from an old editor must not garble the UTF-8 around it. */
function decodeMostlyUtf8(bytes: Uint8Array): string | undefined {
  const utf8 = new TextDecoder()
  const runs = utf8.decode(bytes.subarray(0, SAMPLE_BYTES)).match(NOT_ASCII) ?? []
  if (runs.filter((run) => run.includes('\uFFFD')).length * 2 > runs.length) return undefined
  // In a single-byte code page, a run of characters lies at the same place as its bytes.
  return new TextDecoder(WESTERN).decode(bytes).replace(NOT_ASCII, (western, at: number) => {
    const run = utf8.decode(bytes.subarray(at, at + western.length))
    return run.includes('\uFFFD') ? western : run
  })
}

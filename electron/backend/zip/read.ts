import { LIMITS } from '#shared/limits.ts'
import { Refusal } from '#shared/problem.ts'
import { count } from '#shared/words.ts'
import { damagedZip, ZipEntry, type EntryHeader } from './entry.ts'
import { LENGTH, MAX_16, MAX_32, SIGNATURE, ZIP64_EXTRA_ID } from './format.ts'
import { FileSource, type ByteSource } from './source.ts'

export interface Zip {
  /** By name as written, without folders. */
  readonly files: ReadonlyMap<string, ZipEntry>
  /** Names that stand twice with different content. `files` has the later. */
  readonly repeatedNames: readonly string[]
}

/** Room for the most entries allowed, each with a long name. */
const MAX_INDEX_BYTES = LIMITS.entries * 400

export function tooManyFiles(label: string): Refusal {
  const message = `${label} holds more than ${count(LIMITS.entries, 'file')}.`
  return new Refusal('too-many-files', message, 'Check that it is the download you meant.')
}

/** Reads the index only; each entry is unpacked when it is asked for. */
export function openZip(path: string, label = path): Zip {
  return readZip(new FileSource(path, label))
}

export function readZip(source: ByteSource): Zip {
  const files = new Map<string, ZipEntry>()
  const repeatedNames: string[] = []
  try {
    for (const header of readIndex(source)) {
      if (header.name.endsWith('/') || header.name.endsWith('\\')) continue
      if ((files.get(header.name) ?? header).crc32 !== header.crc32) repeatedNames.push(header.name)
      files.set(header.name, new ZipEntry(source, header))
    }
  } catch (error) {
    throw error instanceof RangeError ? damagedZip(source, 'its index is cut off') : error
  }
  return { files, repeatedNames }
}

function readIndex(source: ByteSource): EntryHeader[] {
  const { offset, length, shift, listed } = locateIndex(source)
  if (length > source.size) throw damagedZip(source, 'its index is cut off')
  if (length > MAX_INDEX_BYTES) throw tooManyFiles(source.label)
  const index = source.read(offset + shift, length)
  // Buffer's own readers are JavaScript, and slow in a process that has only just started.
  const view = new DataView(index.buffer, index.byteOffset, index.length)
  const headers: EntryHeader[] = []
  for (let at = 0; at < length;) {
    if (view.getUint32(at, true) !== SIGNATURE.centralHeader) throw damagedZip(source, 'its index is garbled')
    if (headers.length >= LIMITS.entries) throw tooManyFiles(source.label)
    const nameEnd = at + LENGTH.centralHeader + view.getUint16(at + 28, true)
    const extraEnd = nameEnd + view.getUint16(at + 30, true)
    const widen = zip64Values(view, nameEnd, extraEnd)
    headers.push({
      name: entryName(index, at + LENGTH.centralHeader, nameEnd),
      flags: view.getUint16(at + 8, true),
      method: view.getUint16(at + 10, true),
      crc32: view.getUint32(at + 16, true),
      size: widen(view.getUint32(at + 24, true)),
      compressedSize: widen(view.getUint32(at + 20, true)),
      offset: widen(view.getUint32(at + 42, true)) + shift,
      unixMode: view.getUint16(at + 40, true),
    })
    at = extraEnd + view.getUint16(at + 32, true)
  }
  // More than listed is no fault: old tools let the count run over at 65,536.
  if (headers.length < listed) throw damagedZip(source, 'its index is garbled')
  return headers
}

/** The upper half of code page 437, in which zip tools wrote names before UTF-8. */
const OLD_NAME_LETTERS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0'

function entryName(index: Buffer, start: number, end: number): string {
  const name = index.toString('utf8', start, end)
  if (!name.includes('\uFFFD')) return name
  const raw = index.toString('latin1', start, end)
  return raw.replace(/[\x80-\xff]/g, (byte) => OLD_NAME_LETTERS.charAt(byte.charCodeAt(0) - 0x80))
}

/** Call the result with size, compressed size and offset in that order, as the zip64 field lists them. */
function zip64Values(index: DataView, start: number, end: number): (value: number) => number {
  let at = start
  while (at + 4 <= end && index.getUint16(at, true) !== ZIP64_EXTRA_ID)
    at += 4 + index.getUint16(at + 2, true)
  let next = at + 4
  return (value) => {
    if (value !== MAX_32 || next + 8 > end) return value
    next += 8
    return Number(index.getBigUint64(next - 8, true))
  }
}

interface IndexPlace {
  readonly offset: number
  readonly length: number
  /** How many entries the index should have. */
  readonly listed: number
  /** Bytes in front of the archive, which its offsets leave out. The game allows for them too. */
  readonly shift: number
}

function locateIndex(source: ByteSource): IndexPlace {
  const tailStart = Math.max(0, source.size - MAX_16 - LENGTH.end - LENGTH.end64Locator)
  const tail = source.read(tailStart, source.size - tailStart)
  let end = tail.length - LENGTH.end
  while (end >= 0 && tail.readUInt32LE(end) !== SIGNATURE.end) end--
  if (end < 0) throw damagedZip(source, 'it is cut off or is not a zip')
  const locator = end - LENGTH.end64Locator
  if (locator < 0 || tail.readUInt32LE(locator) !== SIGNATURE.end64Locator) {
    const [length, offset] = [tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)]
    const shift = tailStart + end - length - offset
    const isShifted = shift > 0 && source.read(offset + shift, 4).readUInt32LE() === SIGNATURE.centralHeader
    return { length, offset, listed: tail.readUInt16LE(end + 10), shift: isShifted ? shift : 0 }
  }
  const end64 = source.read(Number(tail.readBigUInt64LE(locator + 8)), LENGTH.end64)
  const field = (at: number): number => Number(end64.readBigUInt64LE(at))
  return { listed: field(32), length: field(40), offset: field(48), shift: 0 }
}

import fs from 'node:fs'
import path from 'node:path'
import fc from 'fast-check'
import JSZip from 'jszip'
import { expect, it } from 'vitest'
import { openPacks } from '#backend/import/open-packs.ts'
import { memoryFile, readText, type PackFiles } from '#shared/pack/files.ts'
import { Refusal } from '#shared/problem.ts'
import { archive, download } from '#testing/archives.ts'
import { tempFolder } from '#testing/folders.ts'
import { filesOf } from '#testing/packs.ts'
import { DiskFile } from './disk-file.ts'
import { readInBatches } from './read-in-batches.ts'
import { openZip, readZip } from './read.ts'
import { memorySource } from './source.ts'
import { zipBytes } from './write.ts'

const filesIn = (bytes: Uint8Array) => readZip(memorySource('test.zip', bytes)).files
const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex')
const readTogether = async (files: PackFiles) =>
  (await Array.fromAsync(readInBatches([...files]))).flat().map(({ bytes, file }) => bytes ?? file.read())
const anyContents = fc.dictionary(
  fc.stringMatching(/^[a-zé]{1,5}(\/[a-z]{1,5})?\.x$/),
  fc.oneof(
    fc.uint8Array(),
    fc.string().map((text) => Buffer.from(text.repeat(50))),
  ),
)

it('reads what JSZip writes, one by one and together, and JSZip reads the raw copy', async () => {
  const property = fc.asyncProperty(anyContents, fc.boolean(), async (contents, store) => {
    const files = filesIn(await archive(contents, { store }))
    const expected = [...files.keys()].map((name) => hex(contents[name]!))
    expect(files.size).toBe(Object.keys(contents).length)
    expect([...files.values()].map((file) => hex(file.read()))).toEqual(expected)
    expect((await readTogether(files)).map(hex)).toEqual(expected)
    const copy = await JSZip.loadAsync(zipBytes(files), { checkCRC32: true })
    for (const name of files.keys())
      expect(hex(await copy.file(name)!.async('uint8array'))).toBe(hex(contents[name]!))
  })
  await fc.assert(property, { numRuns: 40 })
})

it('gives the true content or a refusal, whichever bytes of a zip are changed', async () => {
  const texts = ['one '.repeat(40), 'two '.repeat(30), '']
  const sound = await archive(Object.fromEntries(texts.map((text, index) => [`${index}.txt`, text])))
  const edits = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 })
  const property = fc.asyncProperty(edits, async (changes) => {
    const copy = Buffer.from(sound)
    for (const [at, byte] of changes) copy[at] = byte
    try {
      for (const bytes of await readTogether(filesIn(copy)))
        expect(texts).toContain(Buffer.from(bytes).toString())
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
    }
  })
  await fc.assert(property, { numRuns: 2000 })
})

it('refuses an index that lists fewer files than the end of the zip counts', async () => {
  const zip = await archive({ 'a.txt': 'a', 'b.txt': 'b' })
  zip.writeUInt16LE(51, zip.indexOf('PK\x01\x02') + 32) // A comment that swallows the second entry.
  expect(() => filesIn(zip)).toThrow(/index is garbled/)
})

it('reads sizes and offsets from zip64 fields', () => {
  const plain = zipBytes(filesOf({ 'a.txt': 'hello' }))
  const indexAt = plain.indexOf('PK\x01\x02')
  const [entry, end] = [plain.subarray(indexAt, -22), plain.subarray(-22)]
  const extra = Buffer.alloc(28)
  extra.writeUInt16LE(1, 0)
  extra.writeUInt16LE(24, 2)
  for (const [index, field] of [24, 20, 42].entries()) {
    extra.writeUInt32LE(entry.readUInt32LE(field), 4 + 8 * index)
    entry.writeUInt32LE(0xffffffff, field)
  }
  entry.writeUInt16LE(extra.length, 30)
  end.writeUInt32LE(entry.length + extra.length, 12)
  expect(readText(filesIn(Buffer.concat([plain.subarray(0, -22), extra, end])).get('a.txt')!)).toBe('hello')
})

it('writes and imports a zip64 of more than 65,535 files', async () => {
  const file = filesIn(zipBytes(filesOf({ a: 'say a' }))).get('a')!
  const names = Array.from({ length: 66_000 }, (_, index) => `data/a/function/f${index}.mcfunction`)
  const zip = zipBytes(
    new Map([['pack.mcmeta', memoryFile('{}')], ...names.map((name) => [name, file] as const)]),
  )
  expect(zip.subarray(-98).readUInt32LE()).toBe(0x06064b50)
  const { files } = (await openPacks([await download('many.zip', zip)])).packs[0]!.data!
  expect([files.size, readText(files.get(names.at(-1)!)!)]).toEqual([66_001, 'say a'])
}, 30_000)

it('refuses a zip or a file that changes while it is being read', async () => {
  const zip = await download('a.zip', { 'a.txt': 'a' })
  const entry = openZip(zip).files.get('a.txt')!
  await new Promise(setImmediate)
  fs.appendFileSync(zip, 'more')
  expect(() => entry.read()).toThrow(/changed while/)

  const file = path.join(tempFolder(), 'a.txt')
  fs.writeFileSync(file, 'one')
  const onDisk = new DiskFile(file, 3)
  onDisk.read()
  fs.writeFileSync(file, 'two')
  expect(() => onDisk.read()).toThrow(/changed while/)
})

import fs from 'node:fs'
import path from 'node:path'
import zlib from 'node:zlib'
import fc from 'fast-check'
import { write } from 'nbtify'
import { expect, test } from 'vitest'
import { LIMITS } from '#shared/limits.ts'
import { tempFolder } from '#testing/folders.ts'
import { describeWithData } from '#testing/real-data.ts'
import { sharedPath } from '#testing/shared-data.ts'
import { readLevelDat, readPackLists, withPackLists } from './level-dat.ts'

function fileOf(nbt: Uint8Array, folder = tempFolder()): string {
  fs.writeFileSync(path.join(folder, 'level.dat'), zlib.gzipSync(nbt, { level: 1 }))
  return path.join(folder, 'level.dat')
}

const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex')
const tag = (type: number, name: string, ...content: Buffer[]) =>
  Buffer.concat([Buffer.of(type, 0, name.length), Buffer.from(name), ...content])
const compound = (name: string, ...tags: Buffer[]) => tag(10, name, ...tags, Buffer.of(0))
const strings = (name: string, ...values: string[]) =>
  tag(
    9,
    name,
    Buffer.of(values.length > 0 ? 8 : 0, 0, 0, 0, values.length),
    ...values.map((value) => tag(0, value).subarray(1)),
  )

/** What a reader and writer of objects would reorder, merge or normalise. */
const AWKWARD = [
  tag(1, '2', hex('01')),
  tag(1, '1', hex('02')),
  tag(1, '__proto__', hex('03')),
  tag(5, 'NaN', hex('7fc00123')),
  tag(9, 'empty', hex('0a 00000000')),
  tag(8, 'LevelName', hex('0008 eda0bd edb880 c080')),
  compound('Mod', compound('DataPacks', strings('Enabled', 'decoy'))),
]

test('an edit changes the two lists and no other byte', async () => {
  const level = (...lists: Buffer[]) =>
    compound('', compound('Data', ...AWKWARD, compound('DataPacks', ...lists), ...AWKWARD))
  const file = fileOf(level(strings('Enabled', 'vanilla'), strings('Disabled', 'file/a.zip')))
  const edited = await withPackLists(file, { enabled: ['vanilla', 'file/a.zip'], disabled: [] })
  expect(zlib.gunzipSync(edited)).toEqual(
    level(strings('Enabled', 'vanilla', 'file/a.zip'), strings('Disabled')),
  )
})

test('a level.dat without both lists has only the game’s pack, and an edit gives it both', async () => {
  const lists = { enabled: ['vanilla', 'file/😀 é.zip'], disabled: ['x'] }
  for (const tags of [[], [compound('DataPacks', strings('Enabled', 'file/a.zip'))]]) {
    const file = fileOf(compound('', compound('Data', ...AWKWARD, ...tags)))
    expect(await readPackLists(file)).toEqual({ enabled: ['vanilla'], disabled: [] })
    fs.writeFileSync(file, await withPackLists(file, lists))
    expect(await readPackLists(file)).toEqual(lists)
  }
})

function nested(depth: number): Buffer {
  return Buffer.concat([hex('0a0000'.repeat(depth)), Buffer.alloc(depth)])
}

test.each([
  ['an array of negative length', () => compound('', tag(7, '', hex('fffffff9'))), 'garbled'],
  ['a list that claims two billion values', () => compound('', tag(9, 'a', hex('0a 7fffffff'))), 'garbled'],
  [
    'a list of nothing, two billion times',
    () => compound('', tag(9, 'a', hex('00 7fffffff'))),
    'unknown kind',
  ],
  [
    'five million tiny values',
    () => compound('', tag(9, 'a', hex('01 004c4b40'), Buffer.alloc(5e6))),
    'too many',
  ],
  ['nesting past the limit', () => nested(LIMITS.documentDepth + 1), 'too deeply'],
  ['more than the limit once unpacked', () => Buffer.alloc(LIMITS.documentBytes + 1), 'larger than'],
])('%s is refused', async (_what, nbt, cause) => {
  await expect(readLevelDat(fileOf(nbt()))).rejects.toThrow(cause)
})

test('nesting up to the limit is read', async () => {
  expect((await readLevelDat(fileOf(nested(LIMITS.documentDepth)))).data).toHaveProperty([''])
})

test('whatever bytes are changed, a level.dat is either refused or read and edited', async () => {
  const Data = {
    a: new Int8Array(3),
    b: new Int32Array(2),
    c: new BigInt64Array(1),
    d: [[{ e: 1n }]],
    f: 'text',
  }
  const sound = await write(
    { Data: { ...Data, DataPacks: { Enabled: ['vanilla'], Disabled: ['x'] } } },
    { rootName: '' },
  )
  const byte = fc.oneof(fc.nat(12), fc.constantFrom(0x7f, 0x80, 0xff), fc.nat(255))
  const damage = fc.array(fc.tuple(fc.nat(sound.length - 1), byte), { maxLength: 4 })
  const folder = tempFolder()
  const ends = new Set<string>()
  const lists = { enabled: ['one'], disabled: ['two'] }
  await fc.assert(
    fc.asyncProperty(damage, fc.option(fc.nat(sound.length), { freq: 2 }), async (edits, cut) => {
      const bytes = Buffer.from(sound)
      for (const [at, value] of edits) bytes[at] = value
      const file = fileOf(bytes.subarray(0, cut ?? undefined), folder)
      const level = await readLevelDat(file).catch(
        (error: Error) => void expect(error).not.toBeInstanceOf(RangeError),
      )
      ends.add(level ? 'read' : 'refused')
      if (level?.data.Data?.constructor !== Object) return
      fs.writeFileSync(file, await withPackLists(file, lists))
      expect(await readPackLists(file)).toEqual(lists)
    }),
    { numRuns: 1500 },
  )
  expect(ends.size).toBe(2)
})

describeWithData('real level.dat files', () => {
  test.each(['1.18.1', '1.21.5', '1.21.10', '26.2'])(
    '%s is the same again after an edit and its reverse',
    async (version) => {
      const original = zlib.gunzipSync(fs.readFileSync(sharedPath('data/worlds', version, 'level.dat')))
      const file = fileOf(original)
      const lists = await readPackLists(file)
      fs.writeFileSync(
        file,
        await withPackLists(file, { enabled: ['file/packwright.zip'], disabled: lists.enabled }),
      )
      expect((await readPackLists(file)).disabled).toEqual(lists.enabled)
      expect(zlib.gunzipSync(await withPackLists(file, lists))).toEqual(original)
    },
  )
})

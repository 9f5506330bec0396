import fs from 'node:fs'
import path from 'node:path'
import zlib from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { importPaths } from '#backend/library/import-paths.ts'
import { libraryProvider } from '#backend/library/provider.ts'
import { zipBytes } from '#backend/zip/write.ts'
import { LATEST_RELEASE } from '#shared/game/versions.ts'
import { LIMITS } from '#shared/limits.ts'
import { memoryFile } from '#shared/pack/files.ts'
import { UNWATCHED } from '#shared/progress.ts'
import { archive, download, under, withIndexField } from '#testing/archives.ts'
import { testBackend } from '#testing/backend.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { filesOf, type Contents } from '#testing/packs.ts'
import { openPacks } from './open-packs.ts'

const PACK = {
  'pack.mcmeta': { pack: { pack_format: 48, description: 'A' } },
  'data/a/function/b.mcfunction': 'say hello\n'.repeat(20),
  'data/a/tags/item/c.json': { values: ['stone'] },
}
const BEDROCK = { 'manifest.json': { header: { uuid: '1' }, modules: [] }, 'textures/blocks/dirt.png': 'x' }
const bytes = (text: string) => Buffer.from(text, 'latin1')
const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth)
const refusalOf = (file: string) =>
  openPacks([file]).then(
    () => expect.unreachable(),
    (error: unknown) => error,
  )

describe('a refusal names the file and the cause', () => {
  const cases: [
    what: string,
    name: string,
    make: () => Contents | Promise<Contents | Uint8Array> | Uint8Array,
    code: string,
    says: string,
  ][] = [
    ['a Bedrock pack', 'x.mcpack', () => BEDROCK, 'bedrock-pack', 'Bedrock'],
    ['a Bedrock pack in a wrapper', 'x.zip', () => under('BP', BEDROCK), 'bedrock-pack', 'Bedrock'],
    [
      'a Bedrock add-on',
      'x.mcaddon',
      async () => ({ 'a.mcpack': await archive(BEDROCK) }),
      'bedrock-pack',
      'Bedrock',
    ],
    [
      'a Bedrock world',
      'x.mcworld',
      () => ({ 'level.dat': 'x', 'levelname.txt': 'x', 'db/CURRENT': 'x' }),
      'bedrock-world',
      'Bedrock',
    ],
    [
      'a world with no packs',
      'x.zip',
      () => ({ 'w/level.dat': 'x', 'w/region/r.0.0.mca': 'x' }),
      'world-without-packs',
      'world',
    ],
    ['a mod', 'x.jar', () => ({ ...PACK, 'a/Mod.class': 'x' }), 'mod', 'code'],
    [
      'a mod renamed to .zip',
      'x.zip',
      () => ({ ...PACK, 'fabric.mod.json': {}, 'a/Mod.class': 'x' }),
      'mod',
      'code',
    ],
    [
      'a mod in a wrapper',
      'x.zip',
      () => under('m', { ...PACK, 'fabric.mod.json': {}, 'a/Mod.class': 'x' }),
      'mod',
      'code',
    ],
    ['a mod in a zip', 'x.zip', async () => ({ 'm.jar': await archive({ 'A.class': 'x' }) }), 'mod', 'code'],
    ['a RAR', 'x.rar', () => bytes('Rar!\x1a\x07\x01\0'), 'other-archive', 'RAR'],
    ['a 7z renamed to .zip', 'x.zip', () => bytes('7z\xbc\xaf\x27\x1c\0\x04'), 'other-archive', '7z'],
    ['a tar.gz', 'x.tar.gz', () => zlib.gzipSync('x'), 'other-archive', 'gzip'],
    [
      'a password',
      'x.zip',
      async () => withIndexField(await archive(PACK), 'flags', 1),
      'zip-password',
      'password',
    ],
    [
      'LZMA',
      'x.zip',
      async () => withIndexField(await archive(PACK), 'method', 14),
      'zip-method',
      'compressed',
    ],
    [
      'a cut-off download',
      'x.zip',
      async () => (await archive(PACK)).subarray(0, 300),
      'zip-damaged',
      'cut off',
    ],
    [
      'a bad checksum',
      'x.zip',
      async () => withIndexField(await archive(PACK), 'crc32', 1),
      'zip-damaged',
      'checksum',
    ],
    ['an empty file', 'x.zip', () => bytes(''), 'empty-file', 'empty'],
    ['a web page', 'x.zip', () => Buffer.from('\uFEFF\n<!DOCTYPE html><html>'), 'web-page', 'web page'],
    ['a picture', 'x.png', () => bytes('\x89PNG\r\n'), 'not-a-zip', 'not a zip'],
    [
      'a zip of something else',
      'x.zip',
      () => ({ 'site/assets/img/logo.png': 'x', 'site/data/menu.json': '{}' }),
      'not-a-pack',
      'no data pack',
    ],
    ['an empty zip', 'x.zip', () => ({}), 'not-a-pack', 'no data pack'],
    [
      'an entry larger than it says',
      'x.zip',
      async () => withIndexField(await archive(PACK), 'size', 3),
      'zip-damaged',
      'unpacked',
    ],
    [
      'an entry that claims too much',
      'x.zip',
      async () => withIndexField(await archive(PACK), 'size', 5e7),
      'zip-damaged',
      'size',
    ],
    [
      'more than 8 GB unpacked',
      'x.zip',
      async () => withIndexField(await archive(PACK), 'size', 3e9),
      'too-large',
      '8.0 GB',
    ],
    [
      'JSON over 64 MB',
      'x.zip',
      async () => withIndexField(await archive(PACK), 'size', 7e7),
      'too-large',
      '64 MB',
    ],
    ['JSON nested too deep', 'x.zip', () => ({ ...PACK, 'data/a/b/c.json': nested(513) }), 'too-deep', '512'],
    [
      'loose JSON nested too deep',
      'x.zip',
      () => ({ ...PACK, 'data/a/b/c.json': `// a\n${nested(513)}` }),
      'too-deep',
      '512',
    ],
    [
      'pack.mcmeta nested too deep',
      'x.zip',
      () => ({ ...PACK, 'pack.mcmeta': nested(100_000) }),
      'too-deep',
      '512',
    ],
    [
      'zips nested four deep',
      'x.zip',
      async () => ({ 'b.zip': await archive({ 'c.zip': await archive({ 'd.zip': await archive(PACK) }) }) }),
      'too-deep',
      '3 levels',
    ],
    ['folders nested too deep', 'x.zip', () => under('a/'.repeat(70) + 'b', PACK), 'too-deep', '64 levels'],
    [
      'thousands of packs',
      'x.zip',
      () =>
        zipBytes(
          filesOf(
            Object.fromEntries(Array.from({ length: 2001 }, (_, index) => [`${index}/pack.mcmeta`, ''])),
          ),
        ),
      'too-many-files',
      '2,000 packs',
    ],
  ]
  it.each(cases)('for %s', async (_, name, make, code, says) => {
    const refusal = await refusalOf(await download(name, await make()))
    expect(refusal).toMatchObject({
      code,
      message: expect.stringContaining(says),
      remedy: expect.stringMatching(/\w/),
    })
    expect(refusal).toMatchObject({ message: expect.stringContaining(name) })
  })

  it('for a path where there is nothing', async () => {
    const missing = path.join(tempFolder(), 'gone.zip')
    expect(await refusalOf(missing)).toMatchObject({
      code: 'not-found',
      message: expect.stringContaining(missing),
    })
  })

  it('for a Bedrock world’s folder', async () => {
    const folder = writeFolder(tempFolder(), { 'level.dat': 'x', 'levelname.txt': 'x', 'db/CURRENT': 'x' })
    expect(await refusalOf(folder)).toMatchObject({ code: 'bedrock-world' })
  })

  it('for a download over 2 GB', async () => {
    const file = await download('big.zip', PACK)
    fs.truncateSync(file, LIMITS.downloadBytes + 1)
    expect(await refusalOf(file)).toMatchObject({
      code: 'too-large',
      message: expect.stringContaining('2.0 GB'),
    })
  })

  it('for more than 500,000 entries', async () => {
    const one = zipBytes(filesOf({ a: '' }))
    const [indexAt, end] = [one.indexOf('PK\x01\x02'), one.subarray(-22)]
    const index = Buffer.alloc((one.length - 22 - indexAt) * (LIMITS.entries + 1), one.subarray(indexAt, -22))
    end.writeUInt32LE(index.length, 12)
    const file = await download('many.zip', Buffer.concat([one.subarray(0, indexAt), index, end]))
    expect(await refusalOf(file)).toMatchObject({ code: 'too-many-files' })
  })
})

describe('at the limits', () => {
  it('JSON nested exactly 512 deep is taken', async () => {
    const { packs } = await openPacks([await download('x.zip', { ...PACK, 'data/a/b/c.json': nested(512) })])
    expect(packs).toHaveLength(1)
  })

  it('a file and an inner zip too large for memory are streamed, and checked on the way', async () => {
    vi.stubEnv('TMPDIR', tempFolder()) // Temporary copies go when the process ends, which a test's does not.
    onTestFinished(() => void vi.unstubAllEnvs())
    const sound = memoryFile(Buffer.alloc(LIMITS.documentBytes + 1, 'la'))
    const folder = writeFolder(tempFolder(), { 'pack.mcmeta': {}, 'assets/a/sounds/long.ogg': sound.read() })
    const { hash, files } = (await openPacks([folder])).packs[0]!.resource!
    const inner = zipBytes(files)
    expect(inner.length).toBeGreaterThan(sound.size)

    const outer = zipBytes(filesOf({ 'inner.zip': inner }))
    const { resource } = (await openPacks([await download('x.zip', outer)])).packs[0]!
    expect([resource!.hash, resource!.files.get('assets/a/sounds/long.ogg')!.crc32]).toEqual([
      hash,
      sound.crc32,
    ])
    expect(await refusalOf(await download('x.zip', withIndexField(outer, 'crc32', 1)))).toMatchObject({
      code: 'zip-damaged',
    })
  }, 60_000)
})

describe('whatever is imported, the result is packs that read or a refusal', () => {
  async function expectPacksOrRefusal(contents: fc.Arbitrary<Contents | Uint8Array>, numRuns: number) {
    const backend = testBackend()
    const file = path.join(tempFolder(), 'any.zip')
    const seen = new Set<string>()
    const property = fc.asyncProperty(contents, async (content) => {
      fs.writeFileSync(file, content instanceof Uint8Array ? content : await archive(content))
      const { refusal, packs } = (await importPaths(backend, [file], UNWATCHED)).inputs[0]!
      expect(refusal?.code, refusal?.message).not.toBe('unexpected')
      expect(packs.length > 0).toBe(!refusal)
      seen.add(refusal ? 'refused' : 'taken')
      for (const { card } of packs) {
        const { data, resource } = libraryProvider.open(backend, card.id, LATEST_RELEASE)
        for (const [name, stored] of [...(data?.files ?? []), ...(resource?.files ?? [])]) {
          expect(name).not.toMatch(/^\/|\\|(^|\/)\.\.?(\/|$)/)
          expect(stored.read()).toHaveLength(stored.size)
        }
      }
    })
    await fc.assert(property, { numRuns })
    expect(seen).toEqual(new Set(['refused', 'taken']))
  }

  it('for a zip with bytes changed or cut off', async () => {
    const sound = await archive(
      { 'a.zip': await archive(PACK, { store: true }), ...under('b', PACK) },
      { store: true },
    )
    const changes = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.constantFrom(0, 1, 47, 127, 255)), {
      maxLength: 6,
    })
    const damaged = fc.tuple(changes, fc.option(fc.nat(sound.length), { freq: 2 })).map(([edits, cut]) => {
      const copy = Buffer.from(sound)
      for (const [at, byte] of edits) copy[at] = byte
      return copy.subarray(0, cut ?? copy.length)
    })
    await expectPacksOrRefusal(damaged, 300)
  })

  it('for any names and contents', async () => {
    const folder = fc.constantFrom(
      'data/a/function',
      'assets/a/lang',
      'data',
      '..',
      '.',
      '',
      '__proto__',
      'é',
      'C:',
      'a\\b',
    )
    const leaf = fc.constantFrom(
      'pack.mcmeta',
      'pack.mcmeta.txt',
      'a.json',
      'a.mcfunction',
      'a.zip',
      'level.dat',
      'manifest.json',
      'pack.png',
    )
    const name = fc.tuple(fc.array(folder, { maxLength: 2 }), leaf).map((parts) => parts.flat().join('/'))
    const anything = fc.jsonValue({ maxDepth: 2 })
    const meta = fc.record({
      pack: fc.record({ description: anything, min_format: anything }),
      id: anything,
      version: anything,
      overlays: anything,
    })
    const content = fc.oneof(
      fc.uint8Array(),
      fc.json(),
      fc.string({ unit: 'binary' }),
      meta.map((json) => JSON.stringify(json)),
    )
    await expectPacksOrRefusal(fc.dictionary(name, content, { maxKeys: 6 }), 150)
  })
})

import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { ZipEntry } from '#backend/zip/entry.ts'
import { formatJson } from '#shared/json/value.ts'
import { readText, type PackFiles } from '#shared/pack/files.ts'
import { readMeta } from '#shared/pack/mcmeta.ts'
import { archive, download, under } from '#testing/archives.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { filesOf, type Contents } from '#testing/packs.ts'
import { openPacks } from './open-packs.ts'

const TAG = 'data/minecraft/tags/function/load.json'
const FUNCTION = 'data/cafe/function/load.mcfunction'
const MCMETA = formatJson({ pack: { pack_format: 48, description: 'Café §6gold' } })
const TAG_TEXT = formatJson({ values: ['cafe:load'] })
const SAY = 'say Café ouvert\n'
const CONTENT = { [TAG]: TAG_TEXT, [FUNCTION]: SAY }
const CLEAN = { 'pack.mcmeta': MCMETA, ...CONTENT }
const LOOKS = { 'pack.mcmeta': MCMETA, 'assets/cafe/lang/en_us.json': '{}' }

const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const bytesOf = (files: PackFiles) =>
  Object.fromEntries([...files].map(([name, file]) => [name, Buffer.from(file.read()).toString('hex')]))

async function open(file: string) {
  const { packs, problems } = await openPacks([file])
  const half = packs[0]!.data ?? packs[0]!.resource!
  return { packs, problems, ...half, codes: problems.map(({ code }) => code.replace('mended-', '')) }
}
const openContents = async (contents: Contents | Uint8Array, name = 'cafe.zip') =>
  open(await download(name, contents))

describe('a download gives the same files as the clean pack, and says what was mended', () => {
  const backslashed = Object.fromEntries(
    Object.entries(CLEAN).map(([name, text]) => [name.replaceAll('/', '\\'), text]),
  )
  const forms: [string, Contents, string[]][] = [
    ['nothing wrong', CLEAN, []],
    ['a wrapper folder', under('Cafe v2', CLEAN), ['wrapper']],
    ['two wrapper folders and a read-me', { ...under('a/b', CLEAN), 'a/README.md': 'hi' }, ['wrapper']],
    ['a wrapper folder called data', under('data', CLEAN), ['wrapper']],
    ['a non-ASCII wrapper folder', under('咖啡 ☕ Café', CLEAN), ['wrapper']],
    ['a very long wrapper folder', under('long name '.repeat(300), CLEAN), ['wrapper']],
    [
      'litter from macOS',
      {
        ...under('p', { ...CLEAN, '.DS_Store': 'x', 'data/cafe/function/._load.mcfunction': 'x' }),
        '__MACOSX/p/._pack.mcmeta': 'x',
      },
      ['wrapper', 'litter'],
    ],
    [
      'litter from Windows and Git',
      { ...CLEAN, 'data/desktop.ini': 'x', 'Thumbs.db': 'x', '.git/HEAD': 'x' },
      ['litter'],
    ],
    ['backslashes', { ...backslashed, 'data\\': '' }, ['path-spelling']],
    ['a dot in front of every path', under('.', CLEAN), ['path-spelling']],
    ['a slash in front of every path', under('', CLEAN), ['path-spelling']],
    ['pack.mcmeta.txt', { 'pack.mcmeta.txt': MCMETA, ...CONTENT }, ['mcmeta-name']],
    ['Pack.MCMETA', { 'Pack.MCMETA': MCMETA, ...CONTENT }, ['mcmeta-name']],
    ['a byte-order mark on a function', { ...CLEAN, [FUNCTION]: `\uFEFF${SAY}` }, ['byte-order-mark']],
    [
      'UTF-16',
      {
        'pack.mcmeta': utf16(`\uFEFF${MCMETA}`),
        [TAG]: utf16(`\uFEFF${TAG_TEXT}`),
        [FUNCTION]: utf16(`\uFEFF${SAY}`),
      },
      ['utf-16'],
    ],
    ['UTF-16 with no mark', { ...CLEAN, [TAG]: utf16(TAG_TEXT) }, ['utf-16']],
    ['big-endian UTF-16', { ...CLEAN, [FUNCTION]: utf16(`\uFEFF${SAY}`).swap16() }, ['utf-16']],
    [
      'a legacy code page',
      { ...CLEAN, 'pack.mcmeta': Buffer.from(MCMETA, 'latin1'), [FUNCTION]: Buffer.from(SAY, 'latin1') },
      ['code-page'],
    ],
    ['comments', { ...CLEAN, [TAG]: '// a\n{ /* b */ "values": [\n# c\n"cafe:load"] }' }, ['loose-json']],
    [
      'code fences',
      { ...CLEAN, [TAG]: '```json\n' + TAG_TEXT + '```\n', [FUNCTION]: '```\n' + SAY + '```' },
      ['code-fence'],
    ],
    [
      'no-break spaces',
      { ...CLEAN, [TAG]: TAG_TEXT.replaceAll(' ', '\u00a0'), [FUNCTION]: SAY.replaceAll(' ', '\u00a0') },
      ['no-break-space'],
    ],
    ['trailing commas', { ...CLEAN, [TAG]: '{"values": ["cafe:load",],}' }, ['loose-json']],
    ['single quotes and bare names', { ...CLEAN, [TAG]: "{values: ['cafe:load']}" }, ['loose-json']],
    ['one brace too many', { ...CLEAN, [TAG]: '{"values": ["cafe:load"]}}\n' }, ['loose-json']],
    ['a comment in pack.mcmeta', { ...CLEAN, 'pack.mcmeta': `// mine\n${MCMETA}` }, ['loose-json']],
    [
      'UTF-16 with comments',
      { ...CLEAN, [TAG]: utf16(`\uFEFF// a\r\n${TAG_TEXT}`) },
      ['utf-16', 'loose-json'],
    ],
    [
      'the wrapping of a mod with no code',
      { ...CLEAN, 'fabric.mod.json': '{}', 'META-INF/mods.toml': '' },
      ['mod-wrapping'],
    ],
  ]
  it.each(forms)('with %s', async (_, contents, mends) => {
    const { files, hash, codes } = await openContents(contents)
    expect(bytesOf(files)).toEqual(bytesOf(filesOf(CLEAN)))
    expect(hash).toBe((await openContents(CLEAN)).hash)
    expect(codes).toEqual(mends)
  })

  const containers: [string, () => Promise<string>, string[]][] = [
    ['a name that ends in .ZIP', () => download('CAFE.ZIP', CLEAN), ['zip-extension']],
    ['no compression', async () => download('cafe.zip', await archive(CLEAN, { store: true })), []],
    [
      'a zip inside it',
      async () => download('unzip me.zip', { 'cafe.zip': await archive(CLEAN), 'read me.txt': 'x' }),
      ['inner-zip'],
    ],
    [
      'three zips, one inside the other',
      async () => download('a.zip', { 'b.zip': await archive({ 'c.ZIP': await archive(CLEAN) }) }),
      ['inner-zip'],
    ],
    [
      'an empty shell of a pack around a zip',
      async () => download('a.zip', { 'pack.mcmeta': MCMETA, 'c.zip': await archive(CLEAN) }),
      ['inner-zip'],
    ],
    [
      'bytes in front of the zip',
      async () => download('cafe.zip', Buffer.concat([Buffer.from('stub'), await archive(CLEAN)])),
      [],
    ],
    ['no zip at all', async () => writeFolder(path.join(tempFolder(), 'cafe'), CLEAN), []],
    ['a folder around the folder', async () => writeFolder(tempFolder(), under('cafe', CLEAN)), []],
    [
      'a folder whose file names hold backslashes',
      async () => writeFolder(tempFolder(), backslashed),
      ['path-spelling'],
    ],
  ]
  it.each(containers)('with %s', async (_, make, mends) => {
    const { files, hash, codes, packs } = await open(await make())
    expect(bytesOf(files)).toEqual(bytesOf(filesOf(CLEAN)))
    expect(hash).toBe((await openContents(CLEAN)).hash)
    expect([packs.length, codes]).toEqual([1, mends])
  })

  it('with a folder name in an old code page', async () => {
    const zip = (await archive(under('CafX', CLEAN))).toString('latin1').replaceAll('CafX/', 'Caf\x82/')
    const { packs, files } = await openContents(Buffer.from(zip, 'latin1'), 'download.zip')
    expect(packs[0]!.name).toBe('Café')
    expect(bytesOf(files)).toEqual(bytesOf(filesOf(CLEAN)))
  })
})

describe('what the game reads already, or what cannot be mended safely, arrives byte for byte', () => {
  it.each([
    ['CRLF in a function', FUNCTION, 'say a\r\nsay b\r\n'],
    ['CRLF in a tag', TAG, '{\r\n"values": []\r\n}\r\n'],
    ['a byte-order mark on JSON', TAG, `\uFEFF${TAG_TEXT}`],
    ['comments in a language file', 'assets/a/lang/en_us.json', '{\n# title\n"a": "b" // c\n}'],
    ['text after the end of a model', 'assets/a/models/item/b.json', '{"parent": "c"}}'],
    ['a repeated key and exact numbers', 'data/a/loot_table/b.json', '{"a": 1.0, "a": 9007199254740993}'],
    ['slashes and commas inside a string', 'data/a/recipe/b.json', '{"a": "http://b ,] # \\" c"}'],
    ['content after the end', TAG, '{"values": []}, "replace": true}'],
    ['a missing comma', TAG, '{"values": ["a" "b"]} // c'],
    ['a mistyped number', TAG, '{"values": [], "a": .5,}'],
    ['an empty file', TAG, ''],
    ['notes that are not JSON', TAG, 'todo'],
    ['a read-me in UTF-16', 'README.txt', utf16('\uFEFFhello')],
    ['a zip deep inside data', 'data/a/function/old.zip', 'not even a zip'],
  ])('%s', async (_, name, content) => {
    const { files, codes } = await openContents({ ...CLEAN, [name]: content })
    expect(files.get(name)).toBeInstanceOf(ZipEntry)
    expect(Buffer.from(files.get(name)!.read())).toEqual(Buffer.from(content))
    expect(codes).toEqual([])
  })
})

describe('mending', () => {
  it('keeps numbers exact', async () => {
    const { files } = await openContents({ ...CLEAN, [TAG]: '[1.0, 9007199254740993, 1e3,]' })
    expect(readText(files.get(TAG)!).replace(/\s/g, '')).toBe('[1.0,9007199254740993,1e3]')
  })

  it('reaches into overlays, and takes a trailing comma out of a language file', async () => {
    const name = 'new/assets/a/lang/en_us.json'
    const { files } = await openContents({ ...CLEAN, [name]: '{"a": "b",}' })
    expect(JSON.parse(readText(files.get(name)!))).toEqual({ a: 'b' })
  })

  it('converts only the letters that are not UTF-8, and warns that the code page is a guess', async () => {
    const mixed = Buffer.concat([Buffer.from('say 你好 §a\n'), Buffer.from('say caf\xe9 \x80\n', 'latin1')])
    const { files, problems } = await openContents({ ...CLEAN, [FUNCTION]: mixed })
    expect(readText(files.get(FUNCTION)!)).toBe('say 你好 §a\nsay café €\n')
    expect(problems).toMatchObject([{ severity: 'warning', pack: 'cafe', path: FUNCTION }])
  })

  it.each([
    ['ru_ru', '\xcc\xe5\xf7', 'Меч'],
    ['zh_cn', '\xbd\xa3\xb7\xa8', '剑法'],
    ['fr_fr', '\xc9p\xe9e', 'Épée'],
  ])('takes the code page of %s.json from its language', async (language, saved, word) => {
    const name = `assets/a/lang/${language}.json`
    const { files } = await openContents({ ...CLEAN, [name]: Buffer.from(`{"a": "${saved}"}`, 'latin1') })
    expect(readText(files.get(name)!)).toBe(`{"a": "${word}"}`)
  })

  it.each([
    ['Добро пожаловать', '\xc4\xee\xe1\xf0\xee \xef\xee\xe6\xe0\xeb\xee\xe2\xe0\xf2\xfc'],
    ['欢迎来到我的世界', '\xbb\xb6\xd3\xad\xc0\xb4\xb5\xbd\xce\xd2\xb5\xc4\xca\xc0\xbd\xe7'],
    ['表示のテストです', '\x95\x5c\x8e\xa6\x82\xcc\x83e\x83X\x83g\x82\xc5\x82\xb7'],
    ['환영합니다 여러분', '\xc8\xaf\xbf\xb5\xc7\xd5\xb4\xcf\xb4\xd9 \xbf\xa9\xb7\xaf\xba\xd0'],
    ['Grüße, §6größer §aà côté', 'Gr\xfc\xdfe, \xa76gr\xf6\xdfer \xa7a\xe0 c\xf4t\xe9'],
    ['Atenção: ações', 'Aten\xe7\xe3o: a\xe7\xf5es'],
  ])('tells the code page of "%s" from its letters', async (words, saved) => {
    const { files } = await openContents({ ...CLEAN, [FUNCTION]: Buffer.from(`say ${saved}`, 'latin1') })
    expect(readText(files.get(FUNCTION)!)).toBe(`say ${words}`)
  })

  it('adds a missing pack.mcmeta, inside a wrapper folder too', async () => {
    const { files, codes } = await openContents(under('cafe', CONTENT))
    expect([...files.keys()].sort()).toEqual(Object.keys(CLEAN).sort())
    expect(codes).toEqual(['wrapper', 'mcmeta-missing'])
  })

  it.each([
    ['"pack_format": "48"', [48, 0], ['format-spelling']],
    ['"min_format": 107.1, "max_format": 107.1', [107, 1], ['format-spelling']],
    ['"min_format": [84.0], "max_format": 88.0', [84, 0], []],
  ])('reads %s as it was meant', async (fields, min, mends) => {
    const { files, codes } = await openContents({
      ...CLEAN,
      'pack.mcmeta': `{"pack": {${fields}, "description": ""}}`,
    })
    expect([readMeta(files).formats?.min, codes]).toEqual([min, mends])
  })

  it('keeps a pack.mcmeta that has only an id and Weld settings', async () => {
    const json = { id: 'a', __smithed__: { priority: { before: ['b'] } } }
    expect(readMeta((await openContents({ ...CLEAN, 'pack.mcmeta': json })).files).json).toEqual(json)
  })

  it('takes along the licence that lies beside the pack’s folder', async () => {
    const { files } = await openContents({
      ...under('repo-main/datapack', CLEAN),
      'repo-main/LICENSE': 'MIT',
    })
    expect(readText(files.get('LICENSE')!)).toBe('MIT')
  })
})

describe('nothing reaches outside the pack', () => {
  it.each([
    '../evil.txt',
    'data/../../evil.txt',
    '..\\evil.txt',
    '/etc/evil.txt',
    'C:\\evil.txt',
    '\\\\host\\evil.txt',
  ])('an entry called %s is left out with a warning', async (name) => {
    const { files, problems } = await openContents({ ...CLEAN, [name]: 'x' })
    expect(bytesOf(files)).toEqual(bytesOf(filesOf(CLEAN)))
    expect(problems).toMatchObject([{ code: 'mended-outside-path', severity: 'warning', path: name }])
  })

  it('a link in a zip is left out', async () => {
    const { files, codes } = await openContents(
      await archive({ ...CLEAN, 'pack.png': '../secret' }, { links: ['pack.png'] }),
    )
    expect([files.has('pack.png'), codes]).toEqual([false, ['link']])
  })

  it('links in a folder are not followed', async () => {
    const outside = writeFolder(tempFolder(), { 'function/secret.mcfunction': 'say secret' })
    const folder = writeFolder(tempFolder(), CLEAN)
    fs.symlinkSync(outside, path.join(folder, 'data/other'))
    fs.symlinkSync(path.join(outside, 'function/secret.mcfunction'), path.join(folder, 'LICENSE'))
    const { files, problems } = await open(folder)
    expect(bytesOf(files)).toEqual(bytesOf(filesOf(CLEAN)))
    expect(problems).toMatchObject([{ code: 'mended-link', message: expect.stringContaining('2 files') }])
  })
})

describe('a download with several packs', () => {
  const other = { 'pack.mcmeta': MCMETA, 'data/tea/function/a.mcfunction': 'say tea' }
  const summary = async (contents: Contents) => {
    const { packs, codes } = await openContents(contents, 'bundle.zip')
    return {
      packs: packs.map(({ key, data, resource }) => [key, !!data, !!resource]),
      codes: [...new Set(codes)],
    }
  }

  it('pairs a lone data pack with a lone resource pack', async () => {
    const { packs } = await summary({ 'x.zip': await archive(CLEAN), ...under('y', LOOKS) })
    expect(packs).toEqual([['bundle', true, true]])
  })

  it('pairs by name among more, and gives each pack its own key', async () => {
    const { packs } = await summary({
      ...under('Cafe DP', CLEAN),
      ...under('Tea', other),
      ...under('Cafe RP', LOOKS),
    })
    expect(packs).toEqual([
      ['bundle/Cafe', true, true],
      ['bundle/Tea', true, false],
    ])
  })

  it('takes the resource pack that lies inside a data pack', async () => {
    expect((await summary({ ...CLEAN, 'resources.zip': await archive(LOOKS) })).packs).toEqual([
      ['bundle', true, true],
    ])
  })

  it('leaves an optional pack inside a pack switched off, and says so', async () => {
    expect(await summary({ ...CLEAN, ...under('optional/tea', other) })).toEqual({
      packs: [['bundle', true, false]],
      codes: ['unused-inner-pack'],
    })
  })

  it('does not take an overlay folder that was never declared for a pack', async () => {
    const contents = { ...CLEAN, 'old/assets/a/lang/en_us.json': '{}', 'notes.zip': 'junk' }
    expect(await summary(contents)).toEqual({ packs: [['bundle', true, false]], codes: [] })
  })

  it('uses the good zip beside a bad one, and names the bad one', async () => {
    const { packs, problems } = await openContents({
      'a.zip': 'Rar!\x1a\x07\0',
      'b.zip': await archive(CLEAN),
    })
    expect(packs).toHaveLength(1)
    expect(problems.at(-1)).toMatchObject({
      code: 'other-archive',
      severity: 'warning',
      message: expect.stringMatching(/^a\.zip in /),
    })
  })

  it('finds the packs in a zipped world, and does not pair them by chance', async () => {
    const map = { 'pack.mcmeta': {}, 'assets/minecraft/texts/end.txt': 'The end' }
    const world = {
      'level.dat': 'x',
      'data/minecraft/raids.dat': 'x',
      ...under('datapacks/cafe', CLEAN),
      'resources.zip': await archive(map),
    }
    expect(await summary(under('Castle', world))).toEqual({
      packs: [
        ['bundle/Cafe', true, false],
        ['bundle/Castle', false, true],
      ],
      codes: ['wrapper', 'inner-zip', 'from-world'],
    })
  })

  it('keeps the order of the inputs, and their keys apart', async () => {
    const { packs } = await openPacks([
      await download('b.zip', CLEAN),
      await download('a.zip', other),
      await download('b.zip', LOOKS),
    ])
    expect(packs.map(({ key }) => key)).toEqual(['b', 'a', 'b#2'])
  })
})

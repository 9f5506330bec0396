import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { openZip } from '#backend/zip/read.ts'
import { tintedTexture } from '#shared/workshop/helpers/templates.ts'
import { packwright } from '#testing/command-line.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import type { Contents } from '#testing/packs.ts'

const entry = (id: string, fields = {}) => ({
  id: 'minecraft:stick',
  category: 'gems',
  item_name: id,
  custom_data: { gems: { [id]: true } },
  ...fields,
})

async function build(contents: Contents, ...more: string[]) {
  const folder = writeFolder(tempFolder(), contents)
  const at = (name: string) => path.join(folder, name)
  const args = [
    '--game',
    '1.21.11',
    '--namespace',
    'gems',
    '--out',
    at('out'),
    ...more.map((arg) => arg.replace(/^\.\//, at('/'))),
  ]
  return { ...(await packwright(['build', ...args, at('db.json')])), at }
}

test('it writes both packs, takes textures from any subfolder, and warns of a missing one', async () => {
  const [red, blue] = ['#ff0000', '#0000ff'].map((color) => tintedTexture('gem', color))
  const recipe = { type: 'simplenergy_pulverizing', result_count: 1, ingredient: { item: 'minecraft:flint' } }
  const database = { ruby: entry('ruby', { result_of_crafting: [recipe] }), opal: entry('opal') }
  const files = { 'db.json': database, 'art/items/Ruby.PNG': red!.read(), 'art/gui/opal.png': blue!.read() }
  const { status, json, at } = await build(files, '--textures', './art', '--json')

  expect(status).toBe(0)
  expect(json()).toMatchObject({
    counts: { items: 2, blocks: 0, crops: 0, recipes: 1 },
    libraries: [{ id: 'simplenergy' }],
    problems: [{ code: 'texture-missing', severity: 'warning', entry: { id: 'opal' }, field: 'texture' }],
    written: [{ kind: 'data' }, { kind: 'resource' }],
  })
  const resources = openZip(at('out/resourcepack.zip')).files
  expect(resources.get('assets/gems/textures/item/ruby.png')!.crc32).toBe(red!.crc32)
  expect(resources.has('assets/gems/textures/item/opal.png')).toBe(true)
  expect(openZip(at('out/datapack.zip')).files.has('data/gems/loot_table/i/ruby.json')).toBe(true)
})

test('it sets aside an older resource pack when it builds none', async () => {
  const looks = { item_model: 'minecraft:apple', item_name: { translate: 'item.minecraft.apple' } }
  const { at } = await build({ 'db.json': { ruby: entry('ruby', looks) }, 'out/resourcepack.zip': 'older' })
  expect(fs.readFileSync(at('out/resourcepack.zip.old'), 'utf8')).toBe('older')
})

test('it lists every error once, by entry, and writes nothing', async () => {
  const { status, stdout, at } = await build({
    'db.json': { ruby: entry('ruby', { id: 7 }), opal: entry('opal', { max_stack_size: 0 }) },
  })
  expect(status).toBe(1)
  expect(stdout.split('\n').filter((line) => line.startsWith('error'))).toEqual([
    expect.stringContaining('Item “ruby”: “id” must be'),
    expect.stringContaining('Item “opal” (max_stack_size): The game does not accept 0'),
  ])
  expect(fs.existsSync(at('out'))).toBe(false)
})

test.each([
  ['a broken database', { 'db.json': '{"ruby":\n{' }, [], 1, /db.json cannot be read at line 2/],
  ['a missing database', {}, [], 1, /nothing at .*db.json/],
  ['a missing texture folder', {}, ['--textures', './art'], 1, /art is not a folder/],
  ['a namespace with capitals', {}, ['--namespace', 'Gems'], 2, /small letters/],
])('%s is refused in plain words', async (_, contents, more, expected, message) => {
  const { status, stderr } = await build(contents, ...more)
  expect([status, stderr]).toEqual([expected, expect.stringMatching(message)])
})

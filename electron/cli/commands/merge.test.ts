import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { openZip } from '#backend/zip/read.ts'
import { readText } from '#shared/pack/files.ts'
import { packwright } from '#testing/command-line.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import type { Contents } from '#testing/packs.ts'
import { describeWithData } from '#testing/real-data.ts'
import { sharedPath, vanillaJarPath } from '#testing/shared-data.ts'

const WELD_CASES = [
  'bats',
  'conditions',
  'duplicates',
  'empty',
  'exact_duplicates',
  'override',
  'override_global',
  'quoted_and_minecraft_keys',
  'rules',
  'simple_priority',
  'snapshot',
  'stages',
]

function comparable(name: string, text: string): unknown {
  if (!name.endsWith('.json')) return text.trim()
  return JSON.parse(text, (key, value) => (key === '__smithed__' ? undefined : value))
}

function dataInFolder(folder: string) {
  const names = fs.readdirSync(path.join(folder, 'data'), { recursive: true, encoding: 'utf8' })
  const files = names
    .map((name) => `data/${name}`)
    .filter((name) => fs.statSync(path.join(folder, name)).isFile())
  return Object.fromEntries(
    files.map((name) => [name, comparable(name, fs.readFileSync(path.join(folder, name), 'utf8'))]),
  )
}

function dataInZip(zip: string) {
  const files = [...openZip(zip).files].filter(([name]) => name.startsWith('data/'))
  return Object.fromEntries(files.map(([name, file]) => [name, comparable(name, readText(file))]))
}

describeWithData("packwright merge on Weld's own examples", () => {
  it.each(WELD_CASES)('gives the expected pack for %s', async (name) => {
    const folder = sharedPath('data/weld-cases', name)
    const { order } = JSON.parse(fs.readFileSync(path.join(folder, 'case.json'), 'utf8'))
    const packs: string[] = order.map((pack: string) => path.join(folder, 'packs', pack))
    const out = tempFolder()

    const run = await packwright([
      'merge',
      '--game',
      '1.21.1',
      '--vanilla',
      vanillaJarPath('1.21.1'),
      '--out',
      out,
      ...packs,
    ])

    expect(run.status, run.stderr).toBe(0)
    // Weld's own result for three equal copies is the game's table, which loses what the packs changed.
    const expected = name === 'exact_duplicates' ? packs[0]! : path.join(folder, 'expected')
    expect(dataInZip(path.join(out, 'datapack.zip'))).toEqual(dataInFolder(expected))
  })
})

describe('packwright merge', () => {
  const pack = (folder: string, name: string, contents: Contents) =>
    writeFolder(path.join(folder, name), {
      'pack.mcmeta': { pack: { pack_format: 48, description: name } },
      ...contents,
    })
  const twoPacks = (folder: string) => [
    pack(folder, 'low', {
      'data/a/function/hello.mcfunction': 'say low',
      'assets/a/lang/en_us.json': { a: 'A' },
    }),
    pack(folder, 'high', { 'data/a/function/hello.mcfunction': 'say high' }),
  ]

  it('writes both packs, the same bytes from any folder, and never opens the library', async () => {
    const [home, first, second] = [tempFolder(), tempFolder(), tempFolder()]
    const merge = (folder: string) =>
      packwright(['merge', '--game', '26.2', '--json', '--out', folder, ...twoPacks(folder)], { home })

    const [one, two] = [(await merge(first)).json(), (await merge(second)).json()]

    expect(dataInZip(path.join(first, 'datapack.zip'))).toEqual({
      'data/a/function/hello.mcfunction': 'say high',
    })
    expect(openZip(path.join(first, 'resourcepack.zip')).files.has('assets/a/lang/en_us.json')).toBe(true)
    const hashes = ({ written }: { written: { sha256: string }[] }) => written.map(({ sha256 }) => sha256)
    expect(hashes(one)).toHaveLength(2)
    expect(hashes(one)).toEqual(hashes(two))
    expect(fs.readdirSync(home)).toEqual([])
  })

  it('sets aside the resource pack of an earlier merge when this one makes none', async () => {
    const [out, packs] = [tempFolder(), twoPacks(tempFolder())]
    const merge = (...inputs: string[]) => packwright(['merge', '--game', '26.2', '--out', out, ...inputs])
    await merge(...packs)

    const run = await merge(packs[1]!)

    expect(fs.readdirSync(out).sort()).toEqual(['datapack.zip', 'resourcepack.zip.old'])
    expect(run.stdout).toContain('resourcepack.zip.old')
  })

  it('refuses a pack that is not there, and writes nothing', async () => {
    const folder = tempFolder()
    const out = path.join(folder, 'out')

    const run = await packwright([
      'merge',
      '--game',
      '26.2',
      '--out',
      out,
      ...twoPacks(folder),
      path.join(folder, 'gone.zip'),
    ])

    expect(run.status).toBe(1)
    expect(run.stderr).toContain('gone.zip')
    expect(fs.existsSync(out)).toBe(false)
  })
})

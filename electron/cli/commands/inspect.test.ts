import { expect, it } from 'vitest'
import { download, under } from '#testing/archives.ts'
import { packwright } from '#testing/command-line.ts'
import { describeWithData } from '#testing/real-data.ts'
import { publishedPackPath } from '#testing/shared-data.ts'

const SKY = {
  'pack.mcmeta': {
    id: 'sky',
    pack: { pack_format: 61, description: [{ text: 'Sky ', color: 'aqua' }, 'v1.2'] },
    overlays: { entries: [{ directory: 'new', formats: 71 }] },
  },
  'data/sky/function/load.mcfunction': 'say sky',
  'new/data/sky/function/load.mcfunction': 'say new sky',
  'data/minecraft/loot_table/entities/zombie.json': { pools: [] },
}

it('gives a pack’s metadata, its contents and what was mended', async () => {
  const { status, json } = await packwright([
    'inspect',
    '--json',
    await download('sky-dp.zip', under('x', SKY)),
  ])
  expect(status).toBe(0)
  expect(json()).toMatchObject({
    packs: [
      {
        name: 'Sky',
        id: 'sky',
        version: '1.2',
        description: 'Sky v1.2',
        halves: [{ kind: 'data', gameVersions: '1.21.4', fileCount: 4, overlays: ['new'] }],
        contents: [
          { id: 'loot', count: 1, ofTheGame: 1 },
          { id: 'functions', count: 1, ofTheGame: 0 },
        ],
      },
    ],
    problems: [{ code: 'mended-wrapper' }],
  })
})

it('says where a pack.mcmeta is broken', async () => {
  const { status, stdout } = await packwright([
    'inspect',
    await download('sky.zip', { ...SKY, 'pack.mcmeta': '{\n"pack" {}}' }),
  ])
  expect([status, stdout]).toEqual([0, expect.stringContaining('in sky, pack.mcmeta:2')])
})

it('fails with the cause, and no stack trace, for what is no pack', async () => {
  const { status, stderr } = await packwright(['inspect', await download('sky.zip', Buffer.from('<html>'))])
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^.*sky\.zip is a web page.*\n.*\n$/)])
})

describeWithData('on a published pack', () => {
  it('lists its items, its blocks and what it needs', async () => {
    const { stdout } = await packwright(['inspect', publishedPackPath('simplenergy-26.2-dp')])
    expect(stdout).toMatch(
      /Items \(\d+\)[^]*Simplunium Ingot[^]*Blocks \(\d+\)[^]*Solar Panel[^]*Needs[^]*resource pack/,
    )
  })
})

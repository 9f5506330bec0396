import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { packwright } from '#testing/command-line.ts'
import { greeting, packZip, TERRAIN } from '#testing/export-scene.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { openInTheGame, snapshot, textsIn } from '#testing/played-worlds.ts'
import { describeWithData } from '#testing/real-data.ts'
import { publishedPackPath, vanillaJarPath } from '#testing/shared-data.ts'
import { copyRealWorld, makeWorld } from '#testing/worlds.ts'

const EXPERIMENT = { pack: { pack_format: 48, description: '' }, features: { enabled: ['trade_rebalance'] } }

async function setUp() {
  const home = writeFolder(tempFolder(), {
    'Alpha.zip': packZip('Alpha', greeting('alpha')),
    'Beta.zip': packZip('Beta', greeting('beta')),
    'Hills.zip': packZip('Hills', TERRAIN),
    'Trades.zip': packZip('Trades', { ...greeting('trades'), 'pack.mcmeta': EXPERIMENT }),
    'Typo.zip': packZip('Typo', { 'data/typo/recipe/cake.json': '{\n"type" "smelting"}' }),
    'Torn.zip': 'PK',
    'Home/session.lock': '☃',
  })
  const world = await makeWorld(path.join(home, 'Home'), '1.21.10')
  const run = (command: string, ...args: string[]) =>
    packwright(
      [command, '--world', world, ...args.map((arg) => (arg.endsWith('.zip') ? path.join(home, arg) : arg))],
      { home },
    )
  return { world, run, before: snapshot(world) }
}

test('export names a file that the game will not be able to read', async () => {
  const { run } = await setUp()
  const exported = await run('export', 'Typo.zip', '--json')
  expect(exported.status).toBe(0)
  expect(exported.json().problems).toMatchObject([
    { code: 'json-invalid', path: 'data/typo/recipe/cake.json', line: 2 },
  ])
})

test('export backs up before a one-way change and says so, and undo restores every byte', async () => {
  const { world, run, before } = await setUp()
  const exported = await run('export', 'Alpha.zip', 'Hills.zip')
  expect(exported).toMatchObject({ status: 0, stderr: '' })
  expect(exported.stdout).toMatch(
    /Exported 2 packs to Home[^]*adds terrain[^]*full backup[^]*\/reload is not enough/,
  )

  const undone = await run('undo', '--json')
  expect(undone.json()).toMatchObject({ world, changes: ['Removed Alpha', 'Removed Hills'] })
  expect(snapshot(world)).toEqual(before)
  expect(await run('undo')).toMatchObject({ status: 1, stderr: expect.stringContaining('no export to undo') })
})

test('an open world, a bad pack and a blocker each refuse with status 1 and change nothing', async () => {
  const { world, run, before } = await setUp()
  const game = await openInTheGame(world)
  const whileOpen = await run('export', 'Alpha.zip')
  await game.quit()
  expect(whileOpen).toMatchObject({ status: 1, stderr: expect.stringContaining('close the world first') })
  expect(await run('export', 'Alpha.zip', 'Torn.zip')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Torn.zip'),
  })
  const blocked = await run('export', '--json', 'Trades.zip')
  expect(blocked.status).toBe(1)
  expect(blocked.json()).toMatchObject({
    error: { code: 'export-blocked' },
    blockers: [{ code: 'feature-missing' }],
  })
  expect(snapshot(world)).toEqual(before)

  expect((await run('export', '--json', '--force', 'Trades.zip')).json()).toMatchObject({
    changes: ['Added Trades'],
  })
})

test('of two exports at once, each either goes through with its own packs or is refused', async () => {
  const { world, run } = await setUp()
  const names = ['Alpha', 'Beta']
  const results = (await Promise.all(names.map((name) => run('export', '--json', `${name}.zip`)))).map(
    (each) => each.json(),
  )
  for (const [index, result] of results.entries()) {
    expect(result).toMatchObject(result.error ? { error: { code: 'world-open' } } : { packs: [names[index]] })
  }
  const { packs } = JSON.parse(textsIn(path.join(world, 'datapacks/packwright.zip'))['packwright.json']!)
  expect(results.map((result) => result.packs)).toContainEqual(
    packs.map(({ name }: { name: string }) => name),
  )
  expect(fs.readdirSync(path.join(world, 'datapacks'))).toEqual(['packwright.zip'])
})

describeWithData('with published packs', () => {
  test('export writes both packs into a real world, the same again does nothing, and undo takes them out', async () => {
    const home = tempFolder()
    const world = copyRealWorld(path.join(home, 'Real'), '26.2')
    const before = snapshot(world)
    const packs = ['simplenergy-26.2-dp', 'simplenergy-rp', 'racoonia-core'].map(publishedPackPath)
    const args = ['export', '--json', '--world', world, '--vanilla', vanillaJarPath('26.2'), ...packs]
    const { written } = (await packwright(args, { home })).json()
    expect(written.map((each: { path: string }) => path.relative(world, each.path))).toEqual([
      path.join('datapacks', 'packwright.zip'),
      path.join('resourcepacks', 'resources.zip'),
    ])
    expect((await packwright(args, { home })).json()).toMatchObject({ changed: false })
    await packwright(['undo', '--world', world], { home })
    expect(snapshot(world)).toEqual(before)
  })
})

import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { openZip } from '#backend/zip/read.ts'
import { writeZip } from '#backend/zip/write.ts'
import { readText } from '#shared/pack/files.ts'
import { packwright } from '#testing/command-line.ts'
import { tempFolder } from '#testing/folders.ts'
import { filesOf } from '#testing/packs.ts'

function oldPack() {
  const folder = tempFolder()
  const zip = path.join(folder, 'old.zip')
  writeZip(
    zip,
    filesOf({
      'pack.mcmeta': { pack: { pack_format: 26, description: 'Old' } },
      'data/t/functions/a.mcfunction': 'gamerule doMobLoot false\ngive @s egg{a:1}',
      'assets/minecraft/textures/environment/sun.png': 'sun',
    }),
  )
  return { zip, out: path.join(folder, 'out') }
}

describe('packwright upgrade', () => {
  it('writes each half repaired, says what it left, and does not touch the original', async () => {
    const { zip, out } = oldPack()
    const original = fs.readFileSync(zip)
    const { status, stdout } = await packwright(['upgrade', '--game', '1.21.11', '--out', out, zip])
    expect(status).toBe(0)
    expect(stdout).toContain('repaired: The game rule “doMobLoot” is now called “mob_drops”.')
    expect(stdout).toMatch(/warning: Not repaired\. .*\n {2}in data\/t\/functions\/a\.mcfunction:2/)
    const { files } = openZip(path.join(out, 'datapack.zip'))
    expect([...files.keys()].sort()).toEqual(['data/t/function/a.mcfunction', 'pack.mcmeta'])
    expect(readText(files.get('data/t/function/a.mcfunction')!)).toBe(
      'gamerule mob_drops false\ngive @s egg{a:1}',
    )
    expect(
      openZip(path.join(out, 'resourcepack.zip')).files.has(
        'assets/minecraft/textures/environment/celestial/sun.png',
      ),
    ).toBe(true)
    expect(fs.readFileSync(zip)).toEqual(original)
  })

  it('reports every change as JSON, and none for its own output', async () => {
    const { zip, out } = oldPack()
    const run = async (pack: string) =>
      (await packwright(['upgrade', '--json', '--game', '26.3', '--out', out, pack])).json()
    const first = await run(zip)
    expect(first.changes).toContainEqual(
      expect.objectContaining({ kind: 'data', step: 'game-rule-names', line: 1 }),
    )
    expect(await run(path.join(out, 'datapack.zip'))).toMatchObject({
      game: '26.3',
      changes: [],
      leftovers: [{ step: 'item-nbt' }],
    })
  })

  it('refuses a file that is no pack, and writes nothing', async () => {
    const { zip, out } = oldPack()
    fs.writeFileSync(zip, 'not a zip')
    const { status, stderr } = await packwright(['upgrade', '--game', '1.21.11', '--out', out, zip])
    expect([status, fs.existsSync(out)]).toEqual([1, false])
    expect(stderr).toContain('old.zip')
  })
})

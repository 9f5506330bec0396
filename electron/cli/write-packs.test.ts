import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'
import { writeZip } from '#backend/zip/write.ts'
import { packwright } from '#testing/command-line.ts'
import { tempFolder } from '#testing/folders.ts'
import { filesOf } from '#testing/packs.ts'

describe.each(['merge', 'upgrade'])('packwright %s', (command) => {
  it('warns of JSON that the game cannot parse, and sets aside an older output of the other kind', async () => {
    const out = tempFolder()
    const pack = path.join(tempFolder(), 'pack.zip')
    fs.writeFileSync(path.join(out, 'resourcepack.zip'), 'older')
    writeZip(
      pack,
      filesOf({
        'pack.mcmeta': { pack: { description: '', min_format: 94, max_format: 94 } },
        'data/t/recipe/empty.json': '',
        'data/t/enchantment/cut.json': '{\n"a":',
        'data/t/notes/read_by_no_version.json': '',
      }),
    )

    const run = await packwright([command, '--json', '--game', '1.21.11', '--out', out, pack])

    expect(run.status).toBe(0)
    expect(run.json().problems.filter(({ code }: { code: string }) => code === 'json-invalid')).toMatchObject(
      [
        { path: 'data/t/enchantment/cut.json', line: 2, message: expect.stringContaining('stops the world') },
        { path: 'data/t/recipe/empty.json', message: expect.stringContaining('the file is empty') },
      ],
    )
    expect(fs.readdirSync(out).sort()).toEqual(['datapack.zip', 'resourcepack.zip.old'])
  })
})

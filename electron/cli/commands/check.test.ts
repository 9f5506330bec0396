import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { packwright } from '#testing/command-line.ts'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import type { Contents } from '#testing/packs.ts'

const FUNCTION = 'data/a/function/f.mcfunction'

const packFolder = (name: string, contents: Contents) =>
  writeFolder(path.join(tempFolder(), name), {
    'pack.mcmeta': { pack: { description: '', min_format: 88, max_format: 88 } },
    ...contents,
  })

test('sound packs give status 0, their conflicts are printed, and nothing is written', async () => {
  const home = tempFolder()
  const packs = [packFolder('Low', { [FUNCTION]: 'say low' }), packFolder('High', { [FUNCTION]: 'say high' })]
  const { status, stdout } = await packwright(['check', '--game', '1.21.10', ...packs], { home })
  expect(stdout).toContain('Low: Works')
  expect(stdout).toContain(`    ${FUNCTION}`)
  expect(status).toBe(0)
  expect(fs.readdirSync(home)).toEqual([])
})

test('an error gives status 1, with the file and the line', async () => {
  const { status, stdout } = await packwright([
    'check',
    '--game',
    '1.21.11',
    packFolder('Rules', { [FUNCTION]: '\ngamerule doMobLoot false' }),
  ])
  expect(stdout).toContain('Rules: Can be repaired')
  expect(stdout).toContain(`${FUNCTION}:2`)
  expect(status).toBe(1)
})

test('--json gives verdicts, needs, problems and conflicts', async () => {
  const pack = packFolder('Broken', { 'data/a/dimension/d.json': '{', [FUNCTION]: 'function itemio:x' })
  const { status, json } = await packwright(['check', '--game', '1.21.10', '--json', pack])
  expect(json()).toMatchObject({
    game: '1.21.10',
    packs: [
      {
        key: 'Broken',
        verdict: 'will-not-work',
        stopsWorld: true,
        needs: [{ kind: 'pack', name: 'ItemIO' }],
      },
    ],
    conflicts: [],
  })
  expect(json().problems).toContainEqual(
    expect.objectContaining({
      code: 'json-invalid',
      severity: 'error',
      pack: 'Broken',
      path: 'data/a/dimension/d.json',
      line: 1,
      repairable: false,
    }),
  )
  expect(status).toBe(1)
})

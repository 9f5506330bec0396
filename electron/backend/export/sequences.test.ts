import fs from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Refusal } from '#shared/problem.ts'
import { exportScene, greeting, packZip, words, type ExportScene } from '#testing/export-scene.ts'
import { levelOf, play, setPackLists, textsIn } from '#testing/played-worlds.ts'
import type { Outcome } from './change-world.ts'
import { exportToWorld } from './export-world.ts'
import { DATA_PACK_NAME, packListId } from './layout.ts'
import { removeFromWorld, undoExport } from './undo.ts'

const PACKS = {
  alpha: greeting('alpha'),
  beta: { ...greeting('beta'), ...words('beta') },
  gamma: words('gamma'),
}
type Name = keyof typeof PACKS
type Action = 'undo' | 'remove' | 'play' | 'put beta in the folder' | Name[]

const action = fc.oneof(
  fc.shuffledSubarray<Name>(['alpha', 'beta', 'gamma']),
  fc.constantFrom<Action>('undo', 'undo', 'remove', 'play', 'put beta in the folder'),
)

/** Undefined unless Packwright was the one to act. */
async function perform(scene: ExportScene, next: Action): Promise<Outcome | undefined> {
  const { backend, id, folder, at } = scene
  if (next === 'play') return void (await play(folder))
  if (next === 'put beta in the folder')
    return void fs.writeFileSync(at('datapacks/beta.zip'), packZip('beta', PACKS.beta))
  if (next === 'undo' || next === 'remove') {
    return (next === 'undo' ? undoExport : removeFromWorld)(backend, id).catch((error) => {
      if (error instanceof Refusal && error.code === `nothing-to-${next}`) return undefined
      throw error
    })
  }
  await scene.list(Object.fromEntries(next.map((name) => [name, PACKS[name]])))
  return exportToWorld(backend, id)
}

async function timesLoaded({ folder, at }: ExportScene, name: Name): Promise<number> {
  const { Disabled } = (await levelOf(folder)).DataPacks
  const on = fs.readdirSync(at('datapacks')).filter((zip) => !Disabled.includes(packListId(zip)))
  return on.filter((zip) => Object.keys(greeting(name))[0]! in textsIn(at(`datapacks/${zip}`))).length
}

test('whatever is done in whatever order, a world’s own packs load exactly once and its textures stay', async () => {
  const map = packZip('Map', words('map'))
  await fc.assert(
    fc.asyncProperty(fc.array(action, { minLength: 6, maxLength: 10 }), async (actions) => {
      const contents = { 'resources.zip': map, 'datapacks/alpha.zip': packZip('alpha', PACKS.alpha) }
      const scene = await exportScene({ contents })
      await setPackLists(scene.folder, ['vanilla', 'file/alpha.zip'])
      for (const next of [...actions, 'remove' as const]) {
        const outcome = await perform(scene, next)
        if (!outcome) continue
        expect(textsIn(scene.at('resources.zip'))).toHaveProperty(['assets/map/lang/en_us.json'])
        expect(await timesLoaded(scene, 'alpha')).toBe(1)
        const isWarned = outcome.problems.some(({ code }) => code === 'loaded-twice')
        if (fs.existsSync(scene.at('datapacks/beta.zip')))
          expect(await timesLoaded(scene, 'beta')).toBe(isWarned ? 2 : 1)
      }
      expect(fs.readFileSync(scene.at('resources.zip'))).toEqual(map)
      expect(fs.readdirSync(scene.at('datapacks'))).not.toContain(DATA_PACK_NAME)
    }),
    { numRuns: 10 },
  )
})

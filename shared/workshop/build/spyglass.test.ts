import { expect, test } from 'vitest'
import { tempFolder, writeFolder } from '#testing/folders.ts'
import { describeWithData } from '#testing/real-data.ts'
import { spyglass } from '#testing/spyglass.ts'
import { built, everyFeature } from '../testing/projects.ts'

/** Each is explained in docs/workshop-output.md. */
const EXPLAINED = [
  /Cannot find function “(block|crop):(add|remove)”/,
  /Cannot find objective “(smithed|simplenergy|furnace_nbt_recipes)\.data”/,
  /pack\.mcmeta:\d+ Unknown key “id”/,
]

describeWithData('Spyglass', () => {
  test.each(['1.21.4', '1.21.11', '26.2'])(
    'finds no error in every feature, on both runtimes, for %s',
    async (version) => {
      const folder = tempFolder()
      for (const { project, assets } of [everyFeature('rdt', 'tools'), everyFeature('packwright', 'gems')]) {
        const { data } = built(project, version, assets)
        writeFolder(folder, Object.fromEntries([...data].map(([path, file]) => [path, file.read()])))
      }
      const { errors, warnings } = await spyglass(version, folder)
      expect(errors).toEqual([])
      expect(warnings.filter((warning) => !EXPLAINED.some((pattern) => pattern.test(warning)))).toEqual([])
    },
    600_000,
  )
})

import { expect, test } from 'vitest'
import { release } from '#shared/game/versions.ts'
import { readText } from '#shared/pack/files.ts'
import { describeWithData, vanillaOf } from '#testing/real-data.ts'
import { gridOf } from '../model/recipe.ts'
import { block, built, crop, gems, item, places, recipe } from '../testing/projects.ts'
import { buildProject } from './build-project.ts'

test('where a slip would lock the world, whatever could not be checked is named', () => {
  const otherComponents = { dyed_color: 'bleu', '!rarity': {} }
  const project = gems({ items: ['a', 'b'].map((id) => item(id, { otherComponents })) })
  expect(built(project, '26.2').places).toEqual([])
  const build = built(project, '26.3')
  expect(build.places).toEqual(['warning ids-unchecked', 'warning component-unchecked'])
  expect(build.problems.at(-1)!.message).toContain('“dyed_color”, on “a” and 1 other item.')
})

describeWithData('with a jar that has data and no assets', () => {
  test('no misspelt id of any kind reaches the pack, and each is named', () => {
    const typo = 'minecraft:stoen'
    const otherComponents = {
      instrument: typo,
      jukebox_playable: typo,
      trim: { material: 'minecraft:gold', pattern: typo },
    }
    const items = [
      item('a', { base: typo, components: { repairable: { items: typo } }, otherComponents }),
      block('b', { base: typo, dropsSelf: 'never', drops: [{ item: typo, min: 1, max: 1, chance: 1 }] }),
      crop('c', { soil: typo, ripeLootTable: typo }),
    ]
    const recipes = [recipe('d', 'shapeless', 'a', { grid: gridOf([[typo]]) })]
    const { data, problems } = buildProject(
      gems({ items, recipes }),
      new Map(),
      release('26.3'),
      vanillaOf('26.3').files,
    )
    expect([...data].filter(([, file]) => readText(file).includes('stoen'))).toEqual([])
    expect(places(problems.filter(({ message }) => message.includes(typo)))).toHaveLength(10)
    expect(places(problems)).not.toContain('warning ids-unchecked')
  })
})

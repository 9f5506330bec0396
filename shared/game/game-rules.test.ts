import { expect, it } from 'vitest'
import { commandTree } from '#testing/command-tree.ts'
import { describeWithData } from '#testing/real-data.ts'
import { gameRulesOf } from './game-rules.ts'
import { isAtLeast, release } from './versions.ts'

it('turns the default round for a rule whose old name meant the opposite', () => {
  const raids = (version: string) => gameRulesOf(release(version)).find(({ key }) => key === 'raids')
  expect(raids('1.21.10')).toMatchObject({ name: 'disableRaids', inverted: true, default: false })
  expect(raids('1.21.11')).toMatchObject({ name: 'raids', inverted: false, default: true })
})

describeWithData("game rules against the game's command trees", () => {
  it.each(['1.20.4', '1.21.1', '1.21.4', '1.21.8', '1.21.10', '1.21.11', '26.2', '26.3'])(
    'has the names, types and ranges of %s',
    (version) => {
      const game = release(version)
      const range = (min?: number, max?: number) => (isAtLeast(game, '1.21.11') ? [min, max] : [])
      const real = Object.entries(commandTree(version).children!.gamerule!.children!)
        .filter(([name]) => !name.includes(':'))
        .map(([name, { children }]) => {
          const { parser, properties } = children!.value!
          return [
            name,
            [parser === 'brigadier:bool' ? 'boolean' : 'number', ...range(properties?.min, properties?.max)],
          ]
        })
      const ours = gameRulesOf(game).map((rule) => [
        rule.name,
        [typeof rule.default, ...range(rule.min, rule.max)],
      ])
      expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(real))
    },
  )
})

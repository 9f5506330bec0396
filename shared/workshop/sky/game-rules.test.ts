import { expect, test } from 'vitest'
import { describeWithData } from '#testing/real-data.ts'
import { gameReport } from '../testing/reports.ts'
import { FORM_RULES } from './game-rules.ts'
import type { Sky } from './model.ts'
import { RULE_GROUPS, RULE_LABELS } from './rule-labels.ts'
import { builtSky } from './testing/skies.ts'

const SET = 'gems/function/game_rules/set.mcfunction'
const commands = (rules: Sky['rules'], version: string) =>
  builtSky({ rules, enforceRules: true }, version)
    .text(SET)
    .match(/(?<=^gamerule ).*/gm)

test('every rule has words and a group', () => {
  expect(FORM_RULES.map(({ key }) => key).sort()).toEqual([...RULE_LABELS.keys()].sort())
  expect(new Set(FORM_RULES.map(({ category }) => category))).toEqual(new Set(Object.keys(RULE_GROUPS)))
})

test('rules get the names of the version, and an inverted one the opposite value', () => {
  const rules = { keep_inventory: true, raids: false, respawn_radius: 0 }
  expect(commands(rules, '1.21.10')).toEqual(['keepInventory true', 'disableRaids true', 'spawnRadius 0'])
  expect(commands(rules, '1.21.11')).toEqual(['keep_inventory true', 'raids false', 'respawn_radius 0'])
})

test('the spread of fire becomes the older switches', () => {
  const fire = (radius: number, version: string) =>
    commands({ fire_spread_radius_around_player: radius }, version)
  expect(fire(0, '1.21.4')).toEqual(['doFireTick false'])
  expect(fire(-1, '1.21.8')).toEqual(['doFireTick true', 'allowFireTicksAwayFromPlayer true'])
  expect(fire(20, '26.2')).toEqual(['fire_spread_radius_around_player 20'])
  expect(builtSky({ rules: { fire_spread_radius_around_player: 20 } }, '1.21.8').problems).toMatchObject([
    { code: 'game-rule-approximate' },
  ])
})

test('a rule is set on load, once for each value', () => {
  const built = builtSky({ rules: { pvp: false } })
  expect(built.text(SET)).toBe(
    'execute unless data storage gems:game_rules {pvp:"false"} run gamerule pvp false\ndata merge storage gems:game_rules {pvp:"false"}\n',
  )
  expect(built.text('gems/function/load.mcfunction')).toContain('function gems:game_rules/set')
})

test.each<[Sky['rules'], string, string]>([
  [{ pvp: false }, '1.21.8', 'sky-too-new'],
  [{ spawnChunkRadius: 0 }, '1.21.9', 'game-rule-removed'],
  [{ max_snow_accumulation_height: 9 }, '26.2', 'number-out-of-range'],
  [{ random_tick_speed: 1.5 }, '26.2', 'number-out-of-range'],
  [{ keep_inventory: 1 }, '26.2', 'sky-bad-value'],
  [{ 'pvp false\nop me': true }, '26.2', 'sky-bad-value'],
])('%j is left out of %s and named', (rules, version, code) => {
  expect(builtSky({ rules }, version)).toMatchObject({ paths: [], problems: [{ code }] })
})

test('a rule that needs an experiment has a function of its own', () => {
  const built = builtSky({ rules: { max_minecart_speed: 20 } })
  expect(built.text(SET)).not.toContain('gamerule')
  expect(built.text('gems/function/game_rules/max_minecart_speed.mcfunction')).toBe(
    'gamerule max_minecart_speed 20\n',
  )
})

describeWithData("the game's command trees", () => {
  test.each(['1.21.4', '1.21.8', '1.21.10', '1.21.11', '26.1.2', '26.2', '26.3'])(
    'the form sets exactly the rules of %s',
    (version) => {
      const rules = Object.fromEntries(
        FORM_RULES.filter(({ feature }) => !feature).map((rule) => [rule.key, rule.default]),
      )
      const known = Object.keys(gameReport(version, 'commands').children.gamerule.children).filter(
        (name) => !/^minecraft:|minecart/.test(name),
      )
      expect(
        commands(rules, version)!
          .map((command) => command.split(' ')[0])
          .sort(),
      ).toEqual(known.sort())
    },
  )
})

import { GAME_RULES, gameRulesOf, ruleKey, type GameRuleRow } from '#shared/game/game-rules.ts'
import { appliesTo, type GameVersion } from '#shared/game/versions.ts'
import { checkNumber } from '../verify/values.ts'
import { checkSince, type Checking } from './check-value.ts'
import { RULE_LABELS } from './rule-labels.ts'

export type RuleValue = boolean | number

export interface FormRule extends GameRuleRow {
  readonly key: string
  readonly label: string
}

/** Before 1.21.11 two switches did this rule's work. The form has the one rule for every version. */
const FIRE = 'fire_spread_radius_around_player'
const OLD_FIRE_RADIUS = 128
const OLD_FIRE_RULES: Readonly<Record<string, (radius: number) => boolean>> = {
  doFireTick: (radius) => radius !== 0,
  allowFireTicksAwayFromPlayer: (radius) => radius === -1,
}

export function ruleLabel(key: string): string {
  return RULE_LABELS.get(key) ?? key
}

export const FORM_RULES: readonly FormRule[] = GAME_RULES.flatMap((row) => {
  const key = ruleKey(row)
  if (key in OLD_FIRE_RULES) return []
  return { ...row, key, label: ruleLabel(key), ...(key === FIRE && { since: undefined }) }
})

/** What to write after `gamerule` in this version. Nothing, if it has no such rule. */
export function ruleSettings(
  key: string,
  value: RuleValue,
  game: GameVersion,
): { name: string; value: RuleValue }[] {
  return gameRulesOf(game).flatMap(({ key: known, name, inverted }) => {
    if (known === key) return { name, value: inverted ? !value : value }
    const fromRadius = key === FIRE ? OLD_FIRE_RULES[known] : undefined
    return fromRadius ? { name, value: fromRadius(Number(value)) } : []
  })
}

/** Below this, long functions of any pack stop half-way, and Packwright could not set the rule back. */
const FEWEST_COMMANDS = 1000
const COMMAND_LIMITS = ['max_command_sequence_length', 'max_command_forks']

export function checkRule(checking: Checking, key: string, value: RuleValue): void {
  const { report, game } = checking
  const field = `sky.rules.${key}`
  const rule = FORM_RULES.find((each) => each.key === key)
  if (!rule || typeof value !== typeof rule.default)
    return report.error(field, 'sky-bad-value', 'The game has no such rule or value.', 'Remove it.')
  if (typeof value === 'number') checkNumber(report, field, value, { ...rule, whole: true })
  if (COMMAND_LIMITS.includes(key) && Number(value) < FEWEST_COMMANDS) {
    const message = 'So low a limit can stop every data pack in the world, this one too.'
    report.warning(field, 'game-rule-risky', message, `The usual limit is ${rule.default}.`)
  }
  if (rule.feature) {
    const message = 'It works only in a world that was made with the experiment for it.'
    report.note(field, 'game-rule-experimental', message, 'Other worlds pass it over.')
  }
  if (!game) return
  checkSince(checking, field, 'This', rule.since)
  if (!appliesTo({ until: rule.until }, game))
    report.warning(
      field,
      'game-rule-removed',
      `It was removed in Minecraft ${rule.until}, so it is left out.`,
      'It still works in older worlds.',
    )
  const isRadius = key === FIRE && Number(value) > 0 && value !== OLD_FIRE_RADIUS
  if (isRadius && ruleSettings(key, value, game)[0]?.name !== FIRE) {
    const message = `Minecraft ${game.id} can only turn the spread of fire on or off, so it is on.`
    report.warning(field, 'game-rule-approximate', message, 'The distance works from Minecraft 1.21.11.')
  }
}

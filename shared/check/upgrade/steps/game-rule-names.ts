import { hasMacro, type Command } from '#shared/check/commands/read.ts'
import { GAME_RULES, type GameRuleRow } from '#shared/game/game-rules.ts'
import { withNamespace } from '#shared/game/ids.ts'
import { asString, isObject, oneOrMany, type JsonObject } from '#shared/json/value.ts'
import { defined, hasAny } from '../json-edit.ts'
import { ignored, rejected } from '../note.ts'
import type { Step } from '../step.ts'

const RENAMED = new Map(
  GAME_RULES.flatMap((rule) =>
    rule.id && rule.oldName && rule.id !== rule.oldName
      ? [[rule.oldName, { ...rule, id: rule.id }] as const]
      : [],
  ),
)

export const gameRuleNames: Step = {
  id: 'game-rule-names',
  since: '1.21.11',
  hint: /gamerule|game_rules/,
  command(command, site) {
    const [name, value] = command.args
    if (command.name !== 'gamerule' || !name) return
    if (hasMacro(command, name) && site.age === 'older')
      return site.leave(ignored('All game rules have new names, and a macro fills in this one.'))
    const rule = RENAMED.get(name.text)
    if (!rule) return
    const setting = value && settingFor(rule, value.text)
    if (rule.inverted && (isResultUsed(command) || (value && typeof setting !== 'boolean'))) {
      return site.leave(
        rejected(
          `The game rule “${name.text}” became its opposite, “${rule.id}”, so what reads or fills in its value must change too.`,
        ),
      )
    }
    const edits =
      value && setting !== undefined && String(setting) !== value.text
        ? [{ ...value, text: String(setting) }]
        : []
    site.edit(rejected(describe(rule, edits.length > 0)), { ...name, text: rule.id }, ...edits)
  },
  objects: {
    test_environment(environment, site) {
      const lists = ['bool_rules', 'int_rules', 'bool_rule', 'int_rule']
      if (!hasAny(environment, lists) || environment.rules !== undefined) return
      const settings = lists.flatMap((list) => oneOrMany(environment[list])).filter(isObject)
      site.edit(rejected('A test’s game rules are now one list, under their new names.'), () => {
        for (const list of lists) delete environment[list]
        environment.rules = rulesFrom(
          new Map(settings.map(({ rule, value }) => [asString(rule) ?? '', JSON.stringify(value ?? null)])),
        )
      })
    },
  },
}

/** What an old rule's value is under its new name. Undefined unless the value is written out. */
function settingFor(
  { inverted, min = -Infinity, max = Infinity }: GameRuleRow,
  written: string,
): boolean | number | undefined {
  if (written === 'true' || written === 'false') return (written === 'true') !== (inverted === true)
  return /^-?\d+$/.test(written) ? Math.min(max, Math.max(min, Number(written))) : undefined
}

function describe({ id, oldName, inverted }: GameRuleRow, isValueChanged: boolean): string {
  if (inverted) return `The game rule “${oldName}” became its opposite, “${id}”.`
  return `The game rule “${oldName}” is now called “${id}”${isValueChanged ? ', and its value is brought into the range that it now has' : ''}.`
}

export function isResultUsed({ outer }: Command): boolean {
  for (let command = outer; command; command = command.outer) {
    if (command.name === 'return' || command.clauses.some(({ name }) => name === 'store')) return true
  }
  return false
}

/** As the game works it out when it upgrades a world. */
export function fireRadius(spreads: boolean, awayFromPlayers: boolean): number {
  if (!spreads) return 0
  return awayFromPlayers ? -1 : 128
}

function rulesFrom(old: ReadonlyMap<string, string>): JsonObject {
  const rules = [...old].flatMap(([name, value]) => {
    const rule = GAME_RULES.find(({ oldName }) => oldName === name)
    return rule?.id ? [[withNamespace(rule.id), settingFor(rule, value)] as const] : []
  })
  const [tick, away] = [old.get('doFireTick'), old.get('allowFireTicksAwayFromPlayer')]
  const radius = (tick ?? away) ? fireRadius(tick !== 'false', away === 'true') : undefined
  return defined({ ...Object.fromEntries(rules), 'minecraft:fire_spread_radius_around_player': radius })
}

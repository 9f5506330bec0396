import { readCommands } from '#shared/check/commands/read.ts'
import { readText } from '#shared/pack/files.ts'
import { rejected } from '../note.ts'
import type { Step } from '../step.ts'
import type { Workspace } from '../workspace.ts'
import { fireRadius, isResultUsed } from './game-rule-names.ts'

const TICK = 'doFireTick'
const AWAY = 'allowFireTicksAwayFromPlayer'
const RADIUS = 'fire_spread_radius_around_player'

/** Two rules became one, so a command for one of them is repaired only if the pack leaves no doubt about the other. */
export const fireRules: Step = {
  id: 'fire-rules',
  since: '1.21.11',
  hint: /FireTick/,
  command(command, site) {
    const [name, value] = command.args
    if (command.name !== 'gamerule' || (name?.text !== TICK && name?.text !== AWAY)) return
    const radius =
      value && !isResultUsed(command)
        ? radiusFor(name.text, value.text, site.pack.once(settingsInPack))
        : undefined
    if (radius === undefined)
      return site.leave(
        rejected(
          'The two game rules for fire became one, and what this command should do now depends on the other.',
        ),
      )
    const note = rejected('The two game rules for fire became one: how far from a player fire spreads.')
    site.edit(note, {
      start: name.start,
      end: command.end,
      text: `${RADIUS} ${radius}`,
    })
  },
}

function radiusFor(
  rule: string,
  value: string,
  settings: ReadonlyMap<string, ReadonlySet<string>>,
): number | undefined {
  if (value !== 'true' && value !== 'false') return undefined
  if (rule === TICK && value === 'false') return 0
  // A pack that also sets the new rule may have had the other one repaired already.
  if (settings.has(RADIUS)) return undefined
  const others = [...(settings.get(rule === TICK ? AWAY : TICK) ?? [])]
  if (others.length > 1 || others.some((other) => other !== 'true' && other !== 'false')) return undefined
  return rule === TICK
    ? fireRadius(true, others[0] === 'true')
    : fireRadius(others[0] !== 'false', value === 'true')
}

/** Every value that the pack gives each game rule, in the functions that touch fire. */
function settingsInPack(pack: Workspace): Map<string, Set<string>> {
  const settings = new Map<string, Set<string>>()
  for (const path of pack.paths()) {
    const file = /^data\/[^/]+\/function\/.*\.mcfunction$/.test(path) ? pack.get(path) : undefined
    const text = file ? readText(file) : ''
    for (const {
      name,
      args: [rule, value],
    } of /FireTick|fire_spread/.test(text) ? readCommands(text) : []) {
      if (name === 'gamerule' && rule && value)
        settings.set(rule.text, (settings.get(rule.text) ?? new Set<string>()).add(value.text))
    }
  }
  return settings
}

import { withoutDefaultNamespace } from '#shared/game/ids.ts'
import { isAtLeast, isNewerThanKnown, type GameVersion } from '#shared/game/versions.ts'
import type { Command } from '../commands/read.ts'
import { TELL_AUTHOR, type Fault } from '../fault.ts'
import { newerContent } from './placement.ts'

/** Every command that any release has had. `name-changes.json` says when the newer ones came. */
export const COMMAND_NAMES: ReadonlySet<string> = new Set(
  `advancement attribute ban ban-ip banlist bossbar clear clone damage data datapack debug defaultgamemode deop
  dialog difficulty effect enchant execute experience fetchprofile fill fillbiome forceload function gamemode
  gamerule give help item jfr kick kill list locate locatebiome loot me msg op pardon pardon-ip particle perf place
  placefeature playsound posteffect publish random recipe reload replaceitem return ride rotate save-all save-off
  save-on say schedule scoreboard seed setblock setidletimeout setworldspawn spawnpoint spectate spreadplayers stop
  stopsound stopwatch summon swing tag team teammsg teleport tell tellraw test tick time title tm tp transfer
  trigger unpublish version w waypoint weather whitelist worldborder xp`.split(/\s+/),
)

/** A newer way to write a command that older versions have too. */
interface NewerSyntax {
  readonly since: string
  readonly command: string
  readonly what: string
  readonly matches: (args: readonly string[]) => boolean
}

const NEWER_SYNTAX: readonly NewerSyntax[] = [
  {
    since: '1.20.5',
    command: 'give',
    what: 'item components',
    matches: ([, item = '']) => /^[\w:]+\[/.test(item),
  },
  {
    since: '1.21.2',
    command: 'attribute',
    what: 'short attribute names',
    matches: ([, name = '']) => /^\w+$/.test(withoutDefaultNamespace(name)),
  },
  {
    since: '1.21.5',
    command: 'tellraw',
    what: 'the new way to write clickable text',
    matches: ([, text = '']) =>
      /[{,]\s*"?(click|hover)_event"?\s*:/.test(text) && !/(click|hover)Event/.test(text),
  },
  {
    since: '1.21.11',
    command: 'gamerule',
    what: 'the new game rule names',
    matches: ([rule = '']) => /^(minecraft:|[a-z]+_|raids$)/.test(rule),
  },
  {
    since: '1.21.11',
    command: 'worldborder',
    what: 'world border times with units',
    matches: (args) => /^[\d.]+[dst]$/.test(args.at(-1) ?? ''),
  },
  {
    since: '26.1',
    command: 'time',
    what: 'world clocks',
    matches: ([action = '']) => /^(of|pause|resume|rate)$/.test(action),
  },
]

export function commandFaults(command: Command, path: string, game: GameVersion): Fault[] {
  const place = { path, line: command.line.number, detail: command.line.text.slice(0, 200) }
  if (!COMMAND_NAMES.has(command.name)) {
    // A macro line is read only when it is called, and a later game may have commands that this list lacks.
    const isCertain = !command.line.isMacro && !isNewerThanKnown(game)
    return isCertain ? [{ ...unknownCommand(command.name), ...place }] : []
  }
  return NEWER_SYNTAX.filter((syntax) => syntax.command === command.name && !isAtLeast(game, syntax.since))
    .filter(({ matches }) => matches(command.args.map(({ text }) => text)))
    .map(({ since, what }) => ({ ...newerContent(since), subject: what, ...place }))
}

/** A backslash joins a line to the next, so the game gives up when there is none. */
export function unfinishedFaults(source: string, path: string, game: GameVersion): Fault[] {
  if (!isAtLeast(game, '1.20.2') || !source.trimEnd().endsWith('\\')) return []
  const lines = source.replace(/\r?\n$|\r$/, '').split(/\r\n?|\n/)
  const last = lines.at(-1)?.trim() ?? ''
  if (!last) return []
  const message = 'Some functions end with a backslash, as if more were to come, so Minecraft drops them.'
  const place = { path, line: lines.length, detail: last.slice(0, 200) }
  return [{ code: 'command-unfinished', severity: 'error', message, remedy: TELL_AUTHOR, ...place }]
}

function unknownCommand(name: string): Omit<Fault, 'path'> {
  if (name.startsWith('/')) {
    const message = 'Some functions have a line that starts with a slash, so Minecraft drops them.'
    return { code: 'command-slash', severity: 'error', message, remedy: TELL_AUTHOR }
  }
  return {
    code: 'command-unknown',
    severity: 'warning',
    message: 'Some functions are dropped unless a mod adds the commands that they use',
    subject: `“${name.slice(0, 40)}”`,
    remedy: 'See whether the pack’s page names a mod that it needs.',
  }
}

import { MESSAGE_AFTER, type Command } from '#shared/check/commands/read.ts'
import type { Argument } from '#shared/check/commands/split.ts'
import { isAtLeast, type GameVersion } from '#shared/game/versions.ts'
import { pathNodes } from './nbt-path.ts'
import { block, inline, item, itemTest, nbt, particle, selector, word, type Syntax } from './syntaxes.ts'

/** An argument that holds something which can grow old. */
export interface Slot {
  readonly argument: Argument
  readonly syntax: Syntax
}

/** `_` is any argument, `a|b` either word, `…` any number of arguments, and `?` the slot. */
const PATTERNS: readonly (readonly [pattern: string, syntax: Syntax])[] = [
  ['give _ ?', item],
  ['item replace … with ?', item],
  ['clear _ ?', itemTest],
  ['if|unless items entity _ _ ?', itemTest],
  ['if|unless items block _ _ _ _ ?', itemTest],
  ['setblock _ _ _ ?', block],
  ['fill _ _ _ _ _ _ ?', block],
  ['fill _ _ _ _ _ _ _ replace ?', block],
  ['clone … filtered ?', block],
  ['if|unless block _ _ _ ?', block],
  ['if|unless biome _ _ _ ?', word('biome_id')],
  ['locate biome ?', word('biome_id')],
  ['particle ?', particle],
  ['summon ?', word('entity_id')],
  ['summon _ _ _ _ ?', nbt('entity')],
  ['attribute _ ?', word('attribute_id')],
  ['enchant _ ?', word('enchantment_id')],
  ['data merge entity _ ?', nbt('entity_patch')],
  ['data merge block _ _ _ ?', nbt('block_entity')],
  ['data get|modify|remove entity _ ?', word('entity_path')],
  ['data modify … from|string entity _ ?', word('entity_path')],
  ['function _ with entity _ ?', word('entity_path')],
  ['if|unless data entity _ ?', word('entity_path')],
  ['store _ entity _ ?', word('entity_path')],
  ['data get|modify|remove block _ _ _ ?', word('block_path')],
  ['data modify … from|string block _ _ _ ?', word('block_path')],
  ['function _ with block _ _ _ ?', word('block_path')],
  ['if|unless data block _ _ _ ?', word('block_path')],
  ['store _ block _ _ _ ?', word('block_path')],
  ['if|unless predicate ?', inline('predicate')],
  ['loot … loot|fish ?', inline('loot_table')],
  ['item modify entity _ _ ?', inline('function')],
  ['item modify block _ _ _ _ ?', inline('function')],
  ['item replace … from entity _ _ ?', inline('function')],
  ['item replace … from block _ _ _ _ ?', inline('function')],
  ['dialog show _ ?', inline('dialog')],
]

/** Before 1.21.5 these are JSON, which must not be written back as NBT. */
const TEXT_PATTERNS = [
  'tellraw _ ?',
  'title _ title|subtitle|actionbar ?',
  'bossbar|team add _ ?',
  'bossbar|team set|modify _ name|displayName|prefix|suffix ?',
  'scoreboard objectives add _ _ ?',
  'scoreboard … displayname|fixed ?',
  'scoreboard players display name _ _ ?',
]

function compile(pattern: string): Set<string>[] {
  return pattern.split(' ').map((part) => new Set(part.split('|')))
}

const SLOTS = PATTERNS.map(([pattern, syntax]) => ({ parts: compile(pattern), syntax }))
const ALL_SLOTS = [
  ...SLOTS,
  ...TEXT_PATTERNS.map((pattern) => ({ parts: compile(pattern), syntax: inline('text') })),
]

export function slotsOf(command: Command, game: GameVersion): Slot[] {
  const table = isAtLeast(game, '1.21.5') ? ALL_SLOTS : SLOTS
  const phrases = command.name === 'execute' ? command.clauses : [command]
  const found = phrases.flatMap(({ name, args }) =>
    table.flatMap(({ parts, syntax }) => {
      const argument = parts[0]?.has(name) ? match(parts.slice(1), args) : undefined
      return argument ? [{ argument, syntax }] : []
    }),
  )
  const selectors = command.args
    .slice(0, MESSAGE_AFTER.get(command.name))
    .filter(({ text }) => /^@\w\[.*\]$/s.test(text))
    .map((argument) => ({ argument, syntax: selector }))
  // One slot to an argument, so that edits cannot overlap.
  return [
    ...new Map(
      [...found, ...modifiedValue(command), ...selectors].map((slot) => [slot.argument, slot]),
    ).values(),
  ]
}

function match(parts: readonly Set<string>[], args: readonly Argument[], from = 0): Argument | undefined {
  for (const [index, part] of parts.entries()) {
    const argument = args[from + index]
    if (!argument || part.has('?')) return argument
    if (part.has('…')) {
      const tail = parts.slice(index + 1)
      return args
        .keys()
        .drop(from + index)
        .map((start) => match(tail, args, start))
        .find(Boolean)
    }
    if (!part.has('_') && !part.has(argument.text)) return undefined
  }
  return undefined
}

/** The value of `data modify entity @s CustomName set value …` means what its path says. */
function modifiedValue({ name, args }: Command): Slot[] {
  const [action, target] = args
  const argument = args.at(-1)
  if (name !== 'data' || action?.text !== 'modify' || args.at(-2)?.text !== 'value' || !argument) return []
  const isEntity = target?.text === 'entity'
  const path = isEntity || target?.text === 'block' ? args[isEntity ? 3 : 5]?.text : undefined
  if (path === undefined) return []
  const shape = pathNodes(path, isEntity ? 'entity' : 'block_entity').at(-1)?.shape
  return shape ? [{ argument, syntax: nbt(shape) }] : []
}

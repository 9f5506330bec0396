import { parseSnbt } from '#shared/game/snbt.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import { hasMacro, MESSAGE_AFTER, type Command } from '../commands/read.ts'
import { splitOutsideBrackets, type Argument } from '../commands/split.ts'
import { LootReader } from './loot-uses.ts'
import type { Use } from './use.ts'

type Named = Omit<Use, 'line' | 'guarded'>
type Found = readonly [kind: string, argument: Argument | undefined]

/** Everything that a command names. Arguments that a macro fills in are unknown until it runs. */
export function commandUses(command: Command, game: GameVersion): Use[] {
  const line = command.line.number
  const named = [
    ...namedByCommand(command),
    ...command.clauses.flatMap(({ name, args }) => namedByClause(name, args)),
  ].flatMap(([kind, argument]) =>
    argument && !hasMacro(command, argument) ? usesOfArgument(kind, argument.text, game) : [],
  )
  const guarded = isGuarded(command)
  return [{ kind: 'command', id: command.name }, ...named, ...namedBySelectors(command)].map((use) => ({
    ...use,
    line,
    guarded,
  }))
}

function namedByCommand({ name, args }: Command): Found[] {
  const after = (word: string): Argument | undefined => {
    const index = args.findLastIndex(({ text }, at) => text === word && at < args.length - 1)
    return index < 0 ? undefined : args[index + 1]
  }
  switch (name) {
    case 'function':
      return [['function', args[0]]]
    case 'schedule':
      return args[0]?.text === 'function' ? [['function', args[1]]] : []
    case 'give':
    case 'clear':
      return [['item', args[1]]]
    case 'item':
      return args[0]?.text === 'modify' ? [['item_modifier', args.at(-1)]] : [['item', after('with')]]
    case 'loot':
      return [['loot_table', after('loot') ?? after('fish')]]
    case 'enchant':
      return [['enchantment', args[1]]]
    case 'summon':
      return [['entity_type', args[0]]]
    case 'setblock':
      return [['block', args[3]]]
    case 'fill':
      return [['block', args[6]]]
    default:
      return []
  }
}

function namedByClause(name: string, args: readonly Argument[]): Found[] {
  if (name === 'summon') return [['entity_type', args[0]]]
  if (name !== 'if' && name !== 'unless') return []
  const test = args[0]?.text ?? ''
  const kind = { function: 'function', predicate: 'predicate', block: 'block', items: 'item' }[test]
  return [['execute_test', args[0]], ...(typeof kind === 'string' ? [[kind, args.at(-1)] as const] : [])]
}

/** Only an unknown type keeps a selector from being read. Tags and predicates are looked up when it is used. */
function namedBySelectors(command: Command): Named[] {
  return command.args
    .slice(0, MESSAGE_AFTER.get(command.name))
    .flatMap(({ text }) => (/^@\w\[.*\]$/s.test(text) ? splitOutsideBrackets(text.slice(3, -1), ',') : []))
    .flatMap(({ text }) => {
      const [, option, id] = /^\s*(type|predicate)\s*=\s*!?\s*(#?[\w.:/-]+)\s*$/.exec(text) ?? []
      if (!id) return []
      return option === 'type'
        ? { kind: 'entity_type', id, late: id.startsWith('#') }
        : { kind: 'predicate', id, late: true }
    })
}

function usesOfArgument(kind: string, text: string, game: GameVersion): Named[] {
  if (/^[{[]/.test(text)) return new LootReader(game).read(kind, parseSnbt(text) ?? null).uses
  const id = /^#?[\w.:/-]+/.exec(text)?.[0] ?? ''
  const own = {
    kind: (kind === 'item' || kind === 'block') && !id.startsWith('#') ? 'item_or_block' : kind,
    id,
    late: kind === 'function',
  }
  const components = kind === 'item' ? componentsIn(text) : []
  return id ? [own, ...components] : components
}

/** From `stone[a=1,!b]`, or a test such as `*[a~{x:1}|b]`. */
function componentsIn(item: string): Named[] {
  const list = /^[^[{]*\[(.*)\]$/s.exec(item)?.[1]
  if (!list) return []
  return splitOutsideBrackets(list, ',|').flatMap(({ text }) => {
    const id = /^[\s!]*([\w.:/-]+)/.exec(text)?.[1]
    return id ? [{ kind: 'component', id }] : []
  })
}

function isGuarded(command: Command | undefined): boolean {
  if (!command) return false
  return command.clauses.some(({ name }) => name === 'if' || name === 'unless') || isGuarded(command.outer)
}

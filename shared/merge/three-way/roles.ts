import { withoutDefaultNamespace } from '#shared/game/ids.ts'
import { isAtLeast, type GameVersion } from '#shared/game/versions.ts'
import type { Json } from '#shared/json/value.ts'
import type { Grammar } from './kinds.ts'

/** What a value is to the game. A value with no role of its own is `PLAIN`. */
export interface Role {
  readonly name?: 'table' | 'pool' | 'entry' | 'function' | 'condition' | 'effect'
  /** The keys that say which sort of thing an object is. Objects of different sorts are never mixed. */
  readonly sortKeys?: readonly string[]
  readonly members?: Map<string, Role>
  readonly otherMembers?: Role
  /** Whether the game reads no list or object here besides `members`. */
  readonly closed?: boolean
  readonly defaults?: ReadonlyMap<string, Json>
  /** Keys that authors leave out without meaning anything by it. */
  readonly incidental?: readonly string[]
  /** A list without whose elements the object is meaningless. */
  readonly needs?: string
  /** Set for a list whose elements stand for themselves. Any other list is one value. */
  readonly element?: Role
  readonly order?: 'in-turn' | 'first-match'
  /** How a list is written when it is not always written as one: a lone element stands for itself. */
  readonly fold?: 'list' | 'all_of'
  /** Whether a missing list or object means an empty one. */
  readonly optional?: boolean
  /** Text and custom data: spelling counts, and the value is never taken apart. */
  readonly literal?: boolean
}

export const PLAIN: Role = { sortKeys: ['type'] }
const LITERAL: Role = { literal: true }

type Holder = Role & { readonly members: Map<string, Role> }

function holder(role: Role, defaults: Record<string, Json> = {}): Holder {
  return { ...role, members: new Map(), defaults: new Map(Object.entries(defaults)) }
}

function give({ members }: Holder, roles: Record<string, Role>): void {
  for (const [key, role] of Object.entries(roles)) members.set(key, role)
}

/** From 26.3, `conditions` is one `condition` and `functions` is one `modifier`, which may be a list. */
function lootTable(folded: boolean): Role {
  const table = holder({ name: 'table', closed: true, incidental: ['type', 'random_sequence'] })
  const pool = holder({ name: 'pool', closed: true }, { bonus_rolls: 0 })
  const entry = holder(
    { name: 'entry', closed: true, sortKeys: ['type'], needs: 'children' },
    { weight: 1, quality: 0 },
  )
  const modifier = holder(
    { name: 'function', sortKeys: ['function', 'type', 'formula'] },
    { add: false, only_compatible: true },
  )
  const condition = holder({ name: 'condition', sortKeys: ['condition', 'type'] })

  const conditionList: Role = { element: condition, optional: true }
  const functionList: Role = { element: modifier, optional: true, order: 'in-turn' }
  const conditions: Record<string, Role> = folded
    ? { condition: { ...conditionList, fold: 'all_of' } }
    : { conditions: conditionList }
  const functions: Record<string, Role> = folded
    ? { modifier: { ...functionList, fold: 'list' } }
    : { functions: functionList }

  give(table, { pools: { element: pool, optional: true }, ...functions })
  give(pool, { entries: { element: entry }, ...conditions, ...functions })
  give(entry, {
    children: { element: entry, order: 'first-match' },
    value: table,
    ...conditions,
    ...functions,
  })
  give(modifier, { ...conditions, name: LITERAL, lore: LITERAL, tag: LITERAL })
  give(modifier, { components: { otherMembers: LITERAL }, include: { element: PLAIN } })
  give(condition, { terms: { element: condition }, term: condition })
  return table
}

function enchantment(): Role {
  const root = holder({})
  const effect = holder({ name: 'effect' })
  const set: Role = { element: PLAIN }
  const effects = holder({
    optional: true,
    otherMembers: { element: effect, optional: true, order: 'in-turn' },
  })
  // These two are looked up by level, so they are lists of positions and not of things.
  give(effects, { crossbow_charging_sounds: PLAIN, trident_sound: PLAIN })
  give(effect, { requirements: { sortKeys: ['condition', 'type'] } })
  give(root, { effects, description: LITERAL, slots: set })
  give(root, { supported_items: set, primary_items: set, exclusive_set: set })
  return root
}

const LISTED_LOOT = lootTable(false)
const FOLDED_LOOT = lootTable(true)
const ENCHANTMENT = enchantment()

export function rootRole(grammar: Grammar, game: GameVersion): Role {
  if (grammar === 'loot') return isAtLeast(game, '26.3') ? FOLDED_LOOT : LISTED_LOOT
  return grammar === 'enchantment' ? ENCHANTMENT : PLAIN
}

export function memberRole(role: Role, key: string): Role {
  if (role.literal) return role
  const name = withoutDefaultNamespace(key)
  return role.members?.get(name) ?? role.otherMembers ?? (name === 'custom_data' ? LITERAL : PLAIN)
}

export function elementRole(role: Role): Role {
  return role.element ?? (role.literal ? role : PLAIN)
}

const KEYS_OF_EITHER_GRAMMAR = ['conditions', 'functions', 'condition', 'modifier']

/** Whether `key` belongs to the loot grammar of other game versions than the one `role` is from. */
export function isOtherGrammar(role: Role, key: string): boolean {
  return !!role.closed && KEYS_OF_EITHER_GRAMMAR.includes(key) && !role.members?.has(key)
}

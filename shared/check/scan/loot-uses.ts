import { shortId, withoutDefaultNamespace } from '#shared/game/ids.ts'
import { isAtLeast, type GameVersion } from '#shared/game/versions.ts'
import { asObject, asString, isObject, type Json, type JsonObject } from '#shared/json/value.ts'
import { select, selectText } from './select.ts'
import type { Use } from './use.ts'

/** Where the two loot grammars keep conditions and functions, and the key that names the type of each. */
const GRAMMARS = {
  old: {
    conditions: 'conditions',
    functions: 'functions',
    conditionType: 'condition',
    functionType: 'function',
  },
  new: { conditions: 'condition', functions: 'modifier', conditionType: 'type', functionType: 'type' },
} as const

/** The parts of an advancement's criterion that hold loot conditions. */
const CRITERION_CONDITIONS =
  'player entity child parent partner zombie villager source projectile shooter lightning bystander'
    .split(' ')
    .map((key) => `criteria.*.conditions.${key}`)
    .join('|')

/** Walks loot tables, predicates and item modifiers the way one version of the game reads them. */
export class LootReader {
  readonly uses: Use[] = []
  /** Why the game refuses the file. */
  readonly errors: string[] = []
  /** The file is in the grammar of 26.3, whose conditions and functions an older game leaves out. */
  hasNewerGrammar = false
  private readonly grammar: (typeof GRAMMARS)[keyof typeof GRAMMARS]

  constructor(game: GameVersion) {
    this.grammar = isAtLeast(game, '26.3') ? GRAMMARS.new : GRAMMARS.old
  }

  read(type: string, json: Json): this {
    if (type === 'loot_table') this.table(json)
    if (type === 'predicate') this.conditions(json, '')
    if (type === 'item_modifier') this.functions(json, '')
    if (type === 'enchantment') this.conditions(json, 'effects.*.requirements')
    if (type === 'advancement') this.criteria(json)
    return this
  }

  private criteria(json: Json): void {
    for (const part of select(json, CRITERION_CONDITIONS)) {
      // Before 26.3 a plain entity predicate may stand here too.
      if (this.grammar === GRAMMARS.new || asObject(part)?.condition) this.conditions(part, '')
    }
  }

  private add(kind: string, holder: Json, at: string, late = false): void {
    for (const id of selectText(holder, at)) this.uses.push({ kind, id, late })
  }

  private table(table: Json): void {
    if (!isObject(table)) return
    this.attachments(table)
    for (const pool of select(table, 'pools').filter(isObject)) {
      this.attachments(pool)
      for (const entry of select(pool, 'entries').filter(isObject)) this.entry(entry)
    }
  }

  private entry(entry: JsonObject): void {
    const type = shortId(entry.type)
    this.add('loot_entry', entry, 'type')
    if (type === 'item' && asString(entry.name) === undefined) this.errors.push('an item has no “name”')
    if (type === 'item') this.add('item_or_block', entry, 'name')
    if (type === 'loot_table') {
      this.add('loot_table', entry, 'value|name', this.grammar === GRAMMARS.old)
      for (const inline of select(entry, 'value')) this.table(inline)
    }
    this.attachments(entry)
    for (const child of select(entry, 'children').filter(isObject)) this.entry(child)
  }

  private attachments(holder: JsonObject): void {
    this.conditions(holder, this.grammar.conditions)
    this.functions(holder, this.grammar.functions)
    if (this.grammar === GRAMMARS.old && !holder.function && (holder.condition ?? holder.modifier)) {
      this.hasNewerGrammar = true
    }
  }

  private conditions(holder: Json, at: string): void {
    if (this.grammar === GRAMMARS.new) this.add('predicate', holder, at)
    for (const condition of select(holder, at).filter(isObject)) {
      const type = this.typeOf(condition, this.grammar.conditionType, 'loot_condition')
      if (type === 'reference') this.add('predicate', condition, 'name', true)
      this.conditions(condition, 'term|terms')
    }
  }

  private functions(holder: Json, at: string): void {
    if (this.grammar === GRAMMARS.new) this.add('item_modifier', holder, at)
    for (const lootFunction of select(holder, at).filter(isObject)) {
      const type = this.typeOf(lootFunction, this.grammar.functionType, 'loot_function')
      if (type === 'reference') this.add('item_modifier', lootFunction, 'name', true)
      if (type === 'set_components') this.uses.push(...componentUses(lootFunction, 'components'))
      this.conditions(lootFunction, this.grammar.conditions)
      this.functions(lootFunction, 'functions|on_pass|on_fail')
    }
  }

  private typeOf(object: JsonObject, key: string, kind: 'loot_condition' | 'loot_function'): string {
    const id = asString(object[key])
    if (id === undefined) this.errors.push(`a ${kind.replace('_', ' ')} has no “${key}”`)
    else this.uses.push({ kind, id })
    return withoutDefaultNamespace(id ?? '')
  }
}

export function componentUses(holder: Json, at: string): Use[] {
  return select(holder, at)
    .filter(isObject)
    .flatMap((components) => Object.keys(components))
    .map((key) => ({ kind: 'component', id: key.replace(/^!/, '') }))
}

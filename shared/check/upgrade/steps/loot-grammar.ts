import { shortId, withNamespace } from '#shared/game/ids.ts'
import { asArray, asString, type Json, type JsonObject } from '#shared/json/value.ts'
import { defined, renameKey, replaceKey } from '../json-edit.ts'
import { isMacroValue } from '../macros.ts'
import { harmless, ignored, rejected } from '../note.ts'
import { isCondition } from '../shapes.ts'
import type { Move, Site, Step } from '../step.ts'

const CONDITIONS = ignored(
  'The conditions of a drop are now one condition. Unrepaired, the drop would happen every time.',
)
const FUNCTIONS = ignored('What is done to a dropped item is now called its modifier.')
const TYPE = rejected('Conditions and modifiers now give their kind as “type”.')
const NAMED = rejected('A condition or modifier from another file is now given by its name alone.')
const FILLED_IN = ignored(
  'A macro fills in these conditions or modifiers, so they cannot be put in the new form.',
)
const GUARDED = ['pool', 'entry', 'function'] as const

export const lootGrammar: Step = {
  id: 'loot-grammar',
  since: '26.3',
  hint: /\b(?:condition|function)s?\b/,
  moves: [
    ...GUARDED.map((shape): Move => ({ shape, from: ['conditions'], to: ['condition'], collapses: true })),
    ...(['loot_table', 'pool', 'entry'] as const).map((shape): Move => ({
      shape,
      from: ['functions'],
      to: ['modifier'],
    })),
  ],
  lists: {
    predicate: (terms, site) =>
      site.replace(rejected('A list of conditions is now one condition that holds them all.'), allOf(terms)),
  },
  objects: {
    loot_table: joinFunctions,
    pool: joinBoth,
    entry: joinBoth,
    condition(node, site) {
      const type = shortId(node.condition)
      if (type === 'reference') site.replace(NAMED, { type: 'minecraft:all_of', terms: [node.name ?? null] })
      else if (type) site.edit(TYPE, () => retypeCondition(node, type))
    },
    function(node, site) {
      const type = shortId(node.function)
      if (type) site.edit(type === 'reference' ? NAMED : TYPE, () => retypeFunction(node, type))
      joinConditions(node, site)
    },
    subject(test, site) {
      if (isCondition(test)) return
      site.replace(rejected('An advancement now tests a mob or player through a condition.'), {
        type: 'minecraft:entity_properties',
        entity: 'this',
        predicate: test,
      })
    },
    damage_tag_test(test, site) {
      const { id } = test
      // Without the mark this now names one type of damage, so only an older pack can be known to mean a tag.
      if (
        typeof id !== 'string' ||
        id.startsWith('#') ||
        (site.age !== 'older' && !/^(?:is|bypasses)_/.test(shortId(id)))
      )
        return
      site.edit(rejected('A group of damage types is now marked with “#”.'), () => (test.id = `#${id}`))
    },
  },
}

function allOf(terms: readonly Json[]): Json {
  const [only] = terms
  return terms.length === 1 && only ? only : { type: 'minecraft:all_of', terms: [...terms] }
}

function joinBoth(node: JsonObject, site: Site): void {
  joinConditions(node, site)
  joinFunctions(node, site)
}

function joinConditions(node: JsonObject, site: Site): void {
  if (isMacroValue(node.conditions)) return site.leave(FILLED_IN)
  const terms = asArray(node.conditions)
  if (!terms || node.condition !== undefined) return
  site.edit(terms.length > 0 ? CONDITIONS : harmless(CONDITIONS.message), () =>
    replaceKey(node, 'conditions', terms.length > 0 ? { condition: allOf(terms) } : {}),
  )
}

function joinFunctions(node: JsonObject, site: Site): void {
  if (isMacroValue(node.functions)) return site.leave(FILLED_IN)
  const functions = asArray(node.functions)
  if (!functions || node.modifier !== undefined) return
  const [first, second] = functions
  site.edit(first ? FUNCTIONS : harmless(FUNCTIONS.message), () =>
    replaceKey(node, 'functions', defined({ modifier: second ? functions : first })),
  )
}

function retypeCondition(node: JsonObject, type: string): void {
  renameKey(node, 'condition', 'type')
  if (type === 'block_state_property') {
    node.type = 'minecraft:match_block'
    renameKey(node, 'block', 'blocks')
    renameKey(node, 'properties', 'state')
  }
  if (type === 'value_check') {
    node.type = 'minecraft:int_value_check'
    renameKey(node, 'range', 'test')
  }
}

function retypeFunction(node: JsonObject, type: string): void {
  // `set_loot_table` had a `type` of its own, for the container. It is gone, and this overwrites it.
  renameKey(node, 'function', 'type')
  if (type === 'reference') {
    node.type = 'minecraft:sequence'
    replaceKey(node, 'name', { functions: [node.name ?? null] })
  }
  if (type === 'exploration_map')
    node.destination = `#${withNamespace(asString(node.destination) ?? 'on_treasure_maps').replace('#', '')}`
}

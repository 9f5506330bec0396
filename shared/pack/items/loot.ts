import { isLegalId, shortId, withNamespace } from '#shared/game/ids.ts'
import { functionType } from '#shared/game/loot-types.ts'
import { parseResourcePath } from '#shared/game/resource-path.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import { asArray, asString, isObject, oneOrMany, type Json, type JsonObject } from '#shared/json/value.ts'
import { tryReadJson, type PackFiles } from '#shared/pack/files.ts'
import { applyFunction, constant } from './loot-functions.ts'
import { nameOf } from './stack.ts'
import type { ItemStack } from './types.ts'

export interface Loot {
  readonly stack: ItemStack
  readonly count: number
  /** The table whose own entry names the item. */
  readonly origin: string
}

// Tables and modifiers can refer to each other in a way that doubles at every step.
const MOST_LOOT = 2000
const MOST_STEPS = 200
const DEEPEST = 64

/** What each of a pack's loot tables can give, following references to other tables and to item modifiers. */
export class LootTables {
  /** By the table's id. */
  readonly paths = new Map<string, string>()
  private readonly modifierPaths = new Map<string, string>()
  private readonly known = new Map<string, readonly Loot[]>()
  private readonly modifiers = new Map<string, JsonObject[]>()
  private readonly files: PackFiles
  private readonly game: GameVersion

  constructor(files: PackFiles, game: GameVersion) {
    this.files = files
    this.game = game
    for (const path of files.keys()) {
      const resource = path.endsWith('.json') ? parseResourcePath(path) : undefined
      const id = `${resource?.namespace}:${resource?.name}`
      if (resource?.type === 'loot_table' && isLegalId(id)) this.paths.set(id, path)
      if (resource?.type === 'item_modifier') this.modifierPaths.set(id, path)
    }
  }

  lootOf(id: string, depth = 0): readonly Loot[] {
    const table = withNamespace(id)
    if (!this.known.has(table)) {
      this.known.set(table, []) // Ends a cycle.
      this.known.set(table, this.expand(this.read(this.paths.get(table)), table, depth + 1))
    }
    return this.known.get(table) ?? []
  }

  private read(path: string | undefined): Json | undefined {
    return tryReadJson(this.files.get(path ?? ''))
  }

  /** Tables, pools and entries all hold some loot and then apply their own functions to it. */
  private expand(node: Json | undefined, origin: string, depth: number): readonly Loot[] {
    if (depth > DEEPEST) return []
    if (typeof node === 'string') return this.lootOf(node, depth)
    if (!isObject(node)) return []
    const type = shortId(node.type)
    const name = asString(node.name)
    const loot = new Set<Loot>()
    if (type === 'item' && name)
      loot.add({ stack: { id: withNamespace(name), components: {} }, count: 1, origin })
    const inner =
      type === 'loot_table' ? (node.value ?? node.name) : (node.pools ?? node.entries ?? node.children)
    for (const child of oneOrMany(inner)) {
      if (loot.size < MOST_LOOT) this.expand(child, origin, depth + 1).forEach((each) => loot.add(each))
    }
    const steps = this.steps(node.functions ?? node.modifier, depth)
    return [...loot].map((each) => steps.reduce((result, step) => this.apply(result, step), each))
  }

  private steps(modifier: Json | undefined, depth: number): JsonObject[] {
    if (depth > DEEPEST) return []
    const steps = oneOrMany(modifier).flatMap((step) => {
      if (typeof step === 'string') return this.namedSteps(withNamespace(step), depth)
      if (!isObject(step)) return this.steps(asArray(step), depth + 1)
      const inner = new Map([
        ['reference', step.name],
        ['sequence', step.functions],
      ]).get(functionType(step))
      if (inner === undefined) return [step]
      return isConditional(step) ? [] : this.steps(inner, depth + 1)
    })
    return steps.slice(0, MOST_STEPS)
  }

  private namedSteps(id: string, depth: number): JsonObject[] {
    if (!this.modifiers.has(id)) {
      this.modifiers.set(id, [])
      this.modifiers.set(id, this.steps(this.read(this.modifierPaths.get(id)), depth + 1))
    }
    return this.modifiers.get(id) ?? []
  }

  private apply(loot: Loot, step: JsonObject): Loot {
    const name = functionType(step)
    // Of the functions that apply only sometimes, just a first name is taken: the item would have none otherwise.
    if (isConditional(step) && (name !== 'set_name' || nameOf(loot.stack) !== undefined)) return loot
    if (name === 'set_count') return { ...loot, count: constant(step.count) ?? loot.count }
    const stack = applyFunction(loot.stack, step, this.game)
    return stack === loot.stack ? loot : { ...loot, stack }
  }
}

function isConditional(step: JsonObject): boolean {
  return oneOrMany(step.conditions ?? step.condition).length > 0
}

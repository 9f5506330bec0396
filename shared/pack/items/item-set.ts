import { remembered } from '#shared/caching.ts'
import { splitId } from '#shared/game/ids.ts'
import { plainText } from '#shared/game/text.ts'
import { asString, canonicalJson, dig } from '#shared/json/value.ts'
import { idOfPath, lastPart } from './functions.ts'
import { component, isCustom, marksOf, nameOf } from './stack.ts'
import type { CustomItem, ItemStack } from './types.ts'

interface Identity {
  /** What a player can tell apart: the base item, the name and the model. */
  readonly look: string
  readonly exact: string
}

const identityOf = remembered((stack: ItemStack): Identity => {
  const name = plainText(nameOf(stack))
  const models = ['item_model', 'custom_model_data', 'profile'].map((part) => component(stack, part) ?? null)
  const marks = marksOf(stack)
  const look = canonicalJson([stack.id, name, models, name === '' ? marks : []])
  return { look, exact: look + marks.join() }
})

/** A pack spells one item out in many places, often a little differently. This keeps the first of each. */
export class ItemSet {
  private readonly byKey = new Map<string, CustomItem>()
  private readonly byIdentity = new Map<string, CustomItem>()
  private readonly repeats = new Map<string, number>()

  get all(): CustomItem[] {
    return [...this.byKey.values()]
  }

  get(key: string): CustomItem | undefined {
    return this.byKey.get(key)
  }

  find(stack: ItemStack): CustomItem | undefined {
    const { exact, look } = identityOf(stack)
    return this.byIdentity.get(exact) ?? this.byIdentity.get(look)
  }

  /** An item with a loot table to itself counts as its own even if only its custom data sets it apart. */
  define(stack: ItemStack, path: string, lootTable: string): void {
    if (isCustom(stack) && !this.byIdentity.has(identityOf(stack).exact)) {
      this.add({ key: keyFor(stack, path, lootTable), stack, path, lootTable })
    }
  }

  /** Undefined for a plain vanilla item. */
  meet(stack: ItemStack, path: string): CustomItem | undefined {
    if (!isCustom(stack)) return undefined
    return this.find(stack) ?? this.add({ key: keyFor(stack, path), stack, path })
  }

  add(found: Omit<CustomItem, 'drops'>): CustomItem {
    const repeat = (this.repeats.get(found.key) ?? 0) + 1
    this.repeats.set(found.key, repeat)
    const item = { ...found, key: repeat > 1 ? `${found.key}~${repeat}` : found.key, drops: [] }
    this.byKey.set(item.key, item)
    const { exact, look } = identityOf(item.stack)
    this.byIdentity.set(exact, item)
    if (!this.byIdentity.has(look)) this.byIdentity.set(look, item)
    return item
  }
}

function keyFor(stack: ItemStack, path: string, lootTable?: string): string {
  const declared = asString(dig(component(stack, 'custom_data'), 'smithed', 'id'))
  if (declared) return declared
  const file = idOfPath(path)
  const fromName = plainText(nameOf(stack), (key) => key.split('.').at(-1))
    .toLowerCase()
    .match(/[a-z0-9]+/g)
    ?.join('_')
  return `${splitId(file).namespace}:${lootTable ? lastPart(lootTable) : (fromName ?? lastPart(file))}`
}

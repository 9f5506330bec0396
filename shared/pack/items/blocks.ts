import { splitId, withNamespace } from '#shared/game/ids.ts'
import { asArray, asNumber, asString, dig, isObject, oneOrMany, type JsonObject } from '#shared/json/value.ts'
import { humanise } from '#shared/words.ts'
import { rolledTable, valueAfter } from './commands.ts'
import { idOfPath, lastPart, type Command } from './functions.ts'
import type { ItemSet } from './item-set.ts'
import type { LootTables } from './loot.ts'
import { component, compoundOf, withFullNames } from './stack.ts'
import type { CustomItem, ItemStack, Registration } from './types.ts'

type Functions = ReadonlyMap<string, readonly Command[]>

/** By Smithed's conventions, a block's item names it in a hidden container, or places an entity tagged as one. */
export function markSmithedBlocks(items: ItemSet): void {
  for (const item of items.all) {
    const hidden = asArray(component(item.stack, 'container'))?.[0]
    const data =
      withFullNames(dig(hidden, 'item', 'components'))['minecraft:custom_data'] ??
      dig(asArray(dig(item.stack.tag, 'BlockEntityTag', 'Items'))?.[0], 'tag')
    if (dig(data, 'smithed', 'block') !== undefined || entityTags(item.stack).includes('smithed.block'))
      item.block = {}
  }
}

const BLOCK_FUNCTION = /^([^:]+):custom_blocks\/([^/]+)\/([^/]+)$/

/** Packs built from an item database keep each block's functions in `custom_blocks/ID/`. */
export function markGeneratedBlocks(items: ItemSet, functions: Functions, tables: LootTables): void {
  const folders = new Map<string, Map<string, readonly Command[]>>()
  for (const [path, commands] of functions) {
    const [, namespace, id, name] = BLOCK_FUNCTION.exec(idOfPath(path)) ?? []
    const key = `${namespace}:${id}`
    if (name)
      folders.set(key, (folders.get(key) ?? new Map<string, readonly Command[]>()).set(name, commands))
  }
  for (const [key, folder] of folders) {
    const placing = folder.get('place_main')
    if (!placing?.[0]) continue
    const base = captures(placing, /setblock \S+ \S+ \S+ ([a-z0-9_:]+)/).at(-1)
    const block = items.get(key) ?? addItemless(items, key, placing[0].path, base)
    block.block = { base: base && withNamespace(base) }
    const growing = folder.get('update_seed_model')
    if (growing) block.crop = { stages: new Set(captures(growing, /stage:(\d+)/)).size }
    const commands = [...folder.values()].flat()
    const stored = captures(folder.get('replace_item') ?? [], /:items all\.(\w+)\.id/)
    const spawned = commands
      .filter(({ text }) => text.includes('loot spawn'))
      .map(({ text }) => rolledTable(text))
    for (const id of stored) noteDrop(items.get(`${splitId(key).namespace}:${id}`), block)
    for (const item of itemsIn(spawned, items, tables)) noteDrop(item, block)
  }
}

export function markRegistered(
  items: ItemSet,
  registrations: readonly Registration[],
  tables: LootTables,
): void {
  const placers = new Map(items.all.toReversed().map((item) => [placedBy(item.stack), item]))
  for (const registration of registrations) {
    const { kind, id, args, path } = registration
    const base = asString(args.block)
    const model = asString(oneOrMany(args.model).at(-1))
    const key = `${splitId(idOfPath(path)).namespace}:${id}`
    const item = placers.get(`${kind} ${id}`) ?? addItemless(items, key, path, base, model)
    item.registration = registration
    item.block = { base: base && withNamespace(base) }
    if (kind === 'crop') item.crop = { stages: asNumber(args.stages) ?? oneOrMany(args.model).length }
    for (const dropped of itemsIn(oneOrMany(args.loot_table).map(asString), items, tables))
      noteDrop(dropped, item)
  }
}

function entityTags(stack: ItemStack): (string | undefined)[] {
  return oneOrMany(compoundOf(component(stack, 'entity_data') ?? stack.tag?.EntityTag)?.Tags).map(asString)
}

function placedBy(stack: ItemStack): string | undefined {
  const data = component(stack, 'custom_data')
  if (dig(data, 'rdt') === 'crop') return `crop ${asString(dig(data, 'id'))}`
  const tags = entityTags(stack)
  return tags.includes('rdt.block') ? `block ${tags.find((tag) => tag !== 'rdt.block')}` : undefined
}

/** An ItemIO container belongs to the item that its function, or a folder above it, is named after. */
export function markContainers(items: ItemSet, functions: Functions): void {
  const byName = new Map(items.all.toReversed().map((item) => [lastPart(item.key), item]))
  for (const [path, commands] of functions) {
    const { namespace, name } = splitId(idOfPath(path))
    const starts = commands.some(({ text }) =>
      /#itemio:calls\/container\/init|add itemio\.container$/.test(text),
    )
    if (namespace === 'itemio' || !starts) continue
    const parts = name.split('/').reverse()
    const owner =
      parts.flatMap((part) => items.get(`${namespace}:${part}`) ?? byName.get(part) ?? [])[0] ??
      addItemless(items, `${namespace}:${parts[1] ?? name}`, path)
    const slots = configuredSlots(commands)
    if (slots.length >= (owner.container?.slots.length ?? 0)) owner.container = { slots }
  }
}

function configuredSlots(commands: readonly Command[]): JsonObject[] {
  let slots: JsonObject[] = []
  for (const { text } of commands) {
    const set = asArray(valueAfter(text, /itemio\.ioconfig set value /))
    const appended = valueAfter(text, /itemio\.ioconfig append value /)
    if (set) slots = set.filter(isObject)
    if (isObject(appended)) slots.push(appended)
  }
  return slots
}

function addItemless(items: ItemSet, key: string, path: string, base = 'barrel', model?: string): CustomItem {
  const components = withFullNames({
    item_name: humanise(lastPart(key)),
    ...(model && { item_model: model }),
  })
  return items.add({ key, path, itemless: true, stack: { id: withNamespace(base), components } })
}

function captures(commands: readonly Command[], pattern: RegExp): string[] {
  return commands.flatMap(({ text }) => pattern.exec(text)?.[1] ?? [])
}

function itemsIn(ids: readonly (string | undefined)[], items: ItemSet, tables: LootTables): CustomItem[] {
  return ids.flatMap((id) => (id ? tables.lootOf(id) : [])).flatMap(({ stack }) => items.find(stack) ?? [])
}

function noteDrop(item: CustomItem | undefined, block: CustomItem): void {
  if (item && item !== block && !item.drops.some(({ source }) => source === block.key)) {
    item.drops.push({ kind: 'block', source: block.key })
  }
}

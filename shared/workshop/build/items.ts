import type { JsonObject } from '#shared/json/value.ts'
import { count } from '#shared/words.ts'
import { isOwnItem } from '../ids.ts'
import type { ItemRef } from '../model/values.ts'
import { reportInto } from '../problems.ts'
import type { Builder } from './builder.ts'
import { itemEntry, lootGrammar, pool, tableEntry } from './loot.ts'
import { externalStack, itemStack, usesOwnFont } from './stacks.ts'

/** The loot table that gives one of the project's items. */
export function itemTable(build: Builder, id: string): string {
  return build.id(`i/${id}`)
}

export function addItemTable(build: Builder, id: string): void {
  const stack = build.stackOf(id)
  build.addData('loot_table', itemTable(build, id), {
    pools: [pool(itemEntry(stack.id, stack.components, build.game))],
  })
}

/** A loot table's entry for any item, with modifiers that apply once it has been made. */
export function entryFor(build: Builder, ref: ItemRef, modifiers: JsonObject[] = []): JsonObject {
  const loot = lootGrammar(build.game)
  if (isOwnItem(ref)) return { ...tableEntry(itemTable(build, ref)), ...loot.modifiedBy(modifiers) }
  const { id, components } = build.stackOf(ref)
  return itemEntry(id, components, build.game, modifiers)
}

export function buildItems(build: Builder): void {
  const { items, externalItems } = build.project
  for (const item of externalItems)
    if (item.base !== '') build.stacks.set(item.id, externalStack(build, item))
  for (const item of items) {
    build.stacks.set(item.id, itemStack(build, item))
    addItemTable(build, item.id)
  }
  const withFont = items.filter((item) => usesOwnFont(item, build.ns))
  if (withFont.length > 0) {
    const message = `The text of ${count(withFont.length, 'item')} has symbols from a font that the project lacks. They are left out.`
    reportInto(build.problems).note('', 'font-missing', message, 'The rest of the text is shown.')
  }
}

import { formatSnbt } from '#shared/game/snbt-write.ts'
import type { JsonObject } from '#shared/json/value.ts'
import { identityOf } from '../../identity.ts'
import { isOwnItem, isTag } from '../../ids.ts'
import { mostMade, type Recipe } from '../../model/recipe.ts'
import type { ItemRef } from '../../model/values.ts'
import type { Builder } from '../builder.ts'
import { entryFor, itemTable } from '../items.ts'
import { between, lootGrammar, pool } from '../loot.ts'

// The recipe libraries share one way of working: they put the ingredients in storage and run a function tag, in
// which the first line that matches fills a slot from a loot table.

/** The NBT by which an item in storage is known to be `ref`. Only Smithed Crafter lists an item's tags. */
export function matcher(build: Builder, ref: ItemRef): JsonObject {
  if (isTag(ref)) return { item_tag: [ref.includes(':') ? ref : `#minecraft:${ref.slice(1)}`] }
  const customData = identityOf(build.project, ref)
  return customData ? { components: { 'minecraft:custom_data': customData } } : { id: ref }
}

export function inputMatcher(build: Builder, { input }: Recipe): string {
  return formatSnbt(matcher(build, input), build.game)
}

/** `score` is a holder and an objective, which stays 0 until a recipe has matched. */
export function firstMatch(score: string, test: string, command: string): string {
  return `execute if score ${score} matches 0 store result score ${score} ${test} run ${command}`
}

export function resultTable(build: Builder, recipe: Recipe): string {
  const { id, result, count } = recipe
  const most = mostMade(recipe)
  if (isOwnItem(result) && most === 1) return itemTable(build, result)
  const modifiers =
    most > 1 ? [lootGrammar(build.game).modifier('set_count', { count: between(count, most) })] : []
  return build.addData('loot_table', build.id(`recipes/${id}`), {
    pools: [pool(entryFor(build, result, modifiers))],
  })
}

/** Puts the lines in a function of ours, and that in the library's tag. */
export function addCalls(build: Builder, tag: string, name: string, lines: readonly string[]): void {
  if (lines.length > 0)
    build.addData('tags/function', tag, { values: [build.addFunction(`calls/${name}`, lines)] })
}

import { asArray, isObject, sameJson, type Json, type JsonObject } from '#shared/json/value.ts'
import { ingredientsOf, isCooking, mostMade, patternOf, type Recipe } from '../model/recipe.ts'
import { reportInto } from '../problems.ts'
import { carryChanges } from './carry-changes.ts'
import { writeIngredient, type Scope } from './ingredients.ts'
import { readRecipe, RECIPE_TYPES } from './read-recipe.ts'
import { sourceOf } from './source.ts'

/** A recipe as the entry `owner` lists it. */
export function exportRecipe(recipe: Recipe, owner: string, scope: Scope): Json {
  const after = writeRecipe(recipe, owner, scope)
  const { origin } = recipe
  if (!origin) return after
  const original = sourceOf(origin.source)
  if (!isObject(original)) return recipe.kind === 'other' ? original : after

  const then: Scope = { namespace: origin.namespace, externalItems: [] }
  const place = { id: recipe.id, owner: origin.key, list: origin.list }
  const before = writeRecipe(readRecipe(original, place, then, reportInto([])), origin.key, then)
  // That list demands a result, even one that has become the owner itself.
  if (origin.list === 'used_for_crafting' && before.result) after.result ??= writeIngredient(owner, scope)
  const result = carryChanges(original, before, after)
  if (recipe.kind === 'other') return { ...result, ...otherIngredients(original, before, after) }
  // The symbols of a shape and of its ingredients belong together.
  const reshaped = ['shape', 'ingredients'].some((key) => !sameJson(before[key] ?? null, after[key] ?? null))
  return recipe.kind === 'shaped' && reshaped ? { ...result, ...writeShape(recipe, scope) } : result
}

/** An unknown kind's ingredients keep their counts and whatever else they hold. */
function otherIngredients(original: JsonObject, before: JsonObject, after: JsonObject): JsonObject {
  if (original.ingredients === undefined) return {}
  const [was = [], now = []] = [asArray(before.ingredients), asArray(after.ingredients)]
  const carried = asArray(original.ingredients)?.map((entry, index) => {
    const [old, current] = [was[index], now[index]]
    return isObject(entry) && isObject(old) && isObject(current) ? carryChanges(entry, old, current) : entry
  })
  return { ingredients: carried ?? original.ingredients }
}

function writeRecipe(recipe: Recipe, owner: string, scope: Scope): JsonObject {
  const { kind, result, count, group, crafterCommand } = recipe
  const most = mostMade(recipe)
  return {
    ...(kind !== 'other' && { type: RECIPE_TYPES[kind] }),
    result_count: most === count ? count : { type: 'minecraft:uniform', min: count, max: most },
    category: recipe.category,
    ...(group !== '' && { group }),
    ...writeInputs(recipe, scope),
    ...(isCooking(kind) && { experience: recipe.experience, cookingtime: recipe.cookingTicks }),
    ...(result !== owner && { result: writeIngredient(result, scope) }),
    ...(crafterCommand !== '' && { smithed_crafter_command: crafterCommand }),
  }
}

function writeInputs(recipe: Recipe, scope: Scope): JsonObject {
  const write = (ref: string): Json => writeIngredient(ref, scope)
  if (recipe.kind === 'shaped') return writeShape(recipe, scope)
  if (recipe.kind === 'shapeless') return { ingredients: ingredientsOf(recipe).map(write) }
  return recipe.kind === 'other'
    ? { ingredients: recipe.grid.map(write) }
    : { ingredient: write(recipe.input) }
}

function writeShape(recipe: Recipe, scope: Scope): JsonObject {
  const { rows, legend } = patternOf(recipe)
  const ingredients = legend.map(([symbol, ref]) => [symbol, writeIngredient(ref, scope)] as const)
  return { shape: rows, ingredients: Object.fromEntries(ingredients) }
}

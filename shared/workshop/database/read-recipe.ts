import { withoutDefaultNamespace } from '#shared/game/ids.ts'
import {
  asArray,
  asNumber,
  asObject,
  asString,
  getKey,
  isObject,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { blankRecipe } from '../create.ts'
import { GRID_SIZE, gridOf, isCooking, tabsOf, type Recipe, type RecipeKind } from '../model/recipe.ts'
import type { Report } from '../problems.ts'
import { readIngredient, type Scope } from './ingredients.ts'

export const RECIPE_TYPES: Readonly<Record<Exclude<RecipeKind, 'other'>, string>> = {
  shaped: 'crafting_shaped',
  shapeless: 'crafting_shapeless',
  smelting: 'smelting',
  blasting: 'blasting',
  smoking: 'smoking',
  campfire_cooking: 'campfire_cooking',
  pulverizing: 'simplenergy_pulverizing',
}

type Fault = (field: string, message: string) => void

export interface RecipePlace {
  readonly id: string
  readonly owner: string
  readonly list: string
}

/** A recipe that breaks the format's rules becomes one of kind `other`, so that it is kept and never half built. */
export function readRecipe(
  value: Json,
  { id, owner, list }: RecipePlace,
  scope: Scope,
  report: Report,
): Recipe {
  let sound = true
  const fault: Fault = (field, message) => {
    sound = false
    report.error(field, 'database-bad-recipe', message, `Correct it under ${owner}.${list} and import again.`)
  }
  if (!isObject(value)) {
    fault('', 'A recipe must be an object.')
    return blankRecipe(id, 'other', owner)
  }
  const kind = kindOf(value, fault)
  const recipe = {
    ...blankRecipe(id, kind, owner),
    ...readInputs(value, kind, scope, fault),
    ...readCount(value.result_count, kind, fault),
    category: tabsOf(kind).find((tab) => tab === value.category) ?? 'misc',
    group: asString(value.group) ?? '',
    crafterCommand: asString(value.smithed_crafter_command) ?? '',
  }

  if (value.result !== undefined && value.result !== null)
    recipe.result = ingredient(value.result, 'result', scope, fault)
  else if (list === 'used_for_crafting')
    fault('result', 'A recipe under “used_for_crafting” needs a “result”.')
  if (isCooking(kind)) {
    recipe.experience = asNumber(value.experience) ?? 0
    recipe.cookingTicks = asNumber(value.cookingtime) ?? recipe.cookingTicks
    if (asNumber(value.experience) === undefined) fault('experience', '“experience” must be a number.')
    else if (recipe.experience === 0)
      report.warning(
        'experience',
        'database-no-experience',
        'Other tools refuse 0 experience.',
        'Give a little.',
      )
    if (!isWhole(value.cookingtime))
      fault('cookingTicks', '“cookingtime” must be a whole number other than 0.')
  }
  return sound ? recipe : { ...recipe, kind: 'other' }
}

/** Newer dumps let a machine give a random amount. */
function readCount(
  value: Json | undefined,
  kind: RecipeKind,
  fault: Fault,
): Pick<Recipe, 'count' | 'maxCount'> {
  const [count, maxCount] = [asObject(value)?.min, asObject(value)?.max].map(asNumber)
  if ((kind === 'pulverizing' || kind === 'other') && count !== undefined && maxCount !== undefined)
    return { count, maxCount }
  if (!isWhole(value)) fault('count', '“result_count” must be a whole number other than 0.')
  return { count: asNumber(value) ?? 1 }
}

function isWhole(value: Json | undefined): boolean {
  return Number.isInteger(asNumber(value)) && asNumber(value) !== 0
}

function kindOf(value: JsonObject, fault: Fault): RecipeKind {
  const type = asString(value.type)
  if (type === undefined) fault('kind', 'A recipe needs a “type”, as text.')
  const found = Object.entries(RECIPE_TYPES).find(([, name]) => name === withoutDefaultNamespace(type ?? ''))
  return found ? (found[0] as RecipeKind) : 'other'
}

function ingredient(value: Json | undefined, field: string, scope: Scope, fault: Fault): string {
  const ref = readIngredient(value, scope)
  if (ref === undefined)
    fault(field, 'An ingredient must be an object with “item”, or with custom data in “components”.')
  return ref ?? ''
}

function readInputs(value: JsonObject, kind: RecipeKind, scope: Scope, fault: Fault): Partial<Recipe> {
  if (kind === 'shaped') return { grid: readShape(value, scope, fault) }
  if (kind !== 'shapeless' && kind !== 'other')
    return { input: ingredient(value.ingredient, 'input', scope, fault) }
  // Ingredients of an unknown kind are read too, so that renaming an item reaches them.
  const check = kind === 'other' ? (): void => undefined : fault
  const listed = asArray(value.ingredients) ?? []
  if (listed.length === 0) check('grid', '“ingredients” must be a list that is not empty.')
  if (listed.length > GRID_SIZE ** 2)
    check('grid', `${listed.length} ingredients do not fit a crafting grid.`)
  const refs = listed.map((entry, cell) => ingredient(entry, `grid.${cell}`, scope, check))
  return { grid: [...refs, ...gridOf([]).slice(refs.length)] }
}

function readShape(value: JsonObject, scope: Scope, fault: Fault): string[] {
  const rows = (asArray(value.shape) ?? []).map((row) => [...(asString(row) ?? '')])
  const width = rows[0]?.length ?? 0
  if (width === 0) fault('grid', '“shape” must be a list of rows that is not empty.')
  else if (rows.length > GRID_SIZE || width > GRID_SIZE) fault('grid', '“shape” may be 3 by 3 at the most.')
  else if (rows.some((row) => row.length !== width))
    fault('grid', 'The rows of “shape” must be equally long.')

  const legend = asObject(value.ingredients) ?? {}
  const symbols = new Set(rows.flat().filter((symbol) => symbol !== ' '))
  if (Object.keys(legend).length === 0) fault('grid', '“ingredients” must be an object that is not empty.')
  for (const symbol of Object.keys(legend))
    if (!symbols.has(symbol)) fault('grid', `The symbol “${symbol}” does not occur in the shape.`)
  const refs = new Map<string, string>()
  for (const symbol of symbols) {
    const entry = getKey(legend, symbol)
    if (entry === undefined) fault('grid', `The symbol “${symbol}” has no ingredient.`)
    else refs.set(symbol, ingredient(entry, 'grid', scope, fault))
  }
  return gridOf(rows.map((row) => row.map((symbol) => refs.get(symbol) ?? '')))
}

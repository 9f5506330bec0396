import { z } from 'zod'
import { itemRefSchema, originSchema } from './values.ts'

const COOKING_KINDS = ['smelting', 'blasting', 'smoking', 'campfire_cooking'] as const
export type CookingKind = (typeof COOKING_KINDS)[number]

/** `other` is an imported recipe of a type that only its own pack knows. It is kept for export and not built. */
export const RECIPE_KINDS = ['shaped', 'shapeless', ...COOKING_KINDS, 'pulverizing', 'other'] as const
export type RecipeKind = (typeof RECIPE_KINDS)[number]

export const GRID_SIZE = 3

/** One shape serves every kind, so that changing the kind in a form loses nothing. */
export const recipeSchema = z.strictObject({
  id: z.string(),
  kind: z.enum(RECIPE_KINDS),
  /** For crafting: nine cells, row by row. A shape may sit anywhere in the grid. */
  grid: z.array(itemRefSchema),
  /** For cooking and pulverizing. */
  input: itemRefSchema,
  result: itemRefSchema,
  count: z.number(),
  /** For pulverizing: gives a random amount from `count` up to this. */
  maxCount: z.number().optional(),
  experience: z.number(),
  cookingTicks: z.number(),
  /** The recipe book's tab: one of `CRAFTING_TABS` or `COOKING_TABS`. */
  category: z.string(),
  /** Recipes of one group share a button in the recipe book. Empty for none. */
  group: z.string(),
  /** Run by Smithed Crafter in place of giving the result; it must fill slot 16. Empty for none. */
  crafterCommand: z.string(),
  /** `owner` is the item under which the export lists the recipe, and `list` the key of that list. */
  origin: originSchema.extend({ owner: z.string(), list: z.string() }).optional(),
})
export type Recipe = z.infer<typeof recipeSchema>

const CRAFTING_TABS = ['misc', 'building', 'equipment', 'redstone'] as const
const COOKING_TABS = ['misc', 'blocks', 'food'] as const

export function tabsOf(kind: RecipeKind): readonly string[] {
  return isCooking(kind) ? COOKING_TABS : CRAFTING_TABS
}

export function isCooking(kind: RecipeKind): kind is CookingKind {
  return COOKING_KINDS.some((cooking) => cooking === kind)
}

export function isCrafting(kind: RecipeKind): kind is 'shaped' | 'shapeless' {
  return kind === 'shaped' || kind === 'shapeless'
}

export function mostMade({ kind, count, maxCount = count }: Recipe): number {
  return kind === 'pulverizing' || kind === 'other' ? maxCount : count
}

/** The filled cells that the recipe's kind uses, with repeats. */
export function ingredientsOf({ kind, grid, input }: Recipe): string[] {
  return (isCrafting(kind) || kind === 'other' ? grid : [input]).filter((ref) => ref !== '')
}

/** The grid as rows, without the empty rows and columns around the shape. */
export function trimmedRows(grid: readonly string[]): string[][] {
  const lines = Array.from({ length: GRID_SIZE }, (_, line) => line)
  const cell = (row: number, column: number): string => grid[row * GRID_SIZE + column] ?? ''
  const span = (isUsed: (line: number) => boolean): number[] =>
    lines.slice(Math.max(lines.findIndex(isUsed), 0), lines.findLastIndex(isUsed) + 1)
  const columns = span((column) => lines.some((row) => cell(row, column)))
  return span((row) => lines.some((column) => cell(row, column))).map((row) =>
    columns.map((column) => cell(row, column)),
  )
}

/** The reverse of `trimmedRows`: a shape in the top left of a grid. */
export function gridOf(rows: readonly (readonly string[])[]): string[] {
  return Array.from(
    { length: GRID_SIZE ** 2 },
    (_, cell) => rows[Math.floor(cell / GRID_SIZE)]?.[cell % GRID_SIZE] ?? '',
  )
}

/** Letters that are equally wide in the game's font, so that a pattern lines up in a book. */
const SYMBOLS = 'ABCDEFGHJ'

/** A shape as rows of letters, with a space for a gap, and what each letter stands for. */
export function patternOf({ grid }: Recipe): { rows: string[]; legend: [symbol: string, ref: string][] } {
  const refs = [...new Set(grid.filter(Boolean))]
  const symbolOf = (ref: string): string => SYMBOLS[refs.indexOf(ref)] ?? ' '
  return {
    rows: trimmedRows(grid).map((row) => row.map(symbolOf).join('')),
    legend: refs.map((ref) => [symbolOf(ref), ref]),
  }
}

import { blankRecipe } from '../create.ts'
import { gridOf, type Recipe, type RecipeKind } from '../model/recipe.ts'
import { ARMOR, TOOLS, type ArmorPiece, type Tool } from './gear.ts'

export const MATERIAL_PARTS = [
  'nugget',
  'raw',
  'dust',
  'block',
  'raw_block',
  'ore',
  'deepslate_ore',
  ...TOOLS,
  ...ARMOR,
] as const
export type MaterialPart = (typeof MATERIAL_PARTS)[number]

/** `main` is the ingot or gem. */
export type Member = MaterialPart | 'main'

const FULL = ['XXX', 'XXX', 'XXX']

/** X is the material and / a stick. */
const GEAR_SHAPES: Readonly<Record<Tool | ArmorPiece, readonly string[]>> = {
  sword: ['X', 'X', '/'],
  pickaxe: ['XXX', ' / ', ' / '],
  axe: ['XX', 'X/', ' /'],
  shovel: ['X', '/', '/'],
  hoe: ['XX', ' /', ' /'],
  helmet: ['XXX', 'X X'],
  chestplate: ['X X', 'XXX', 'XXX'],
  leggings: ['XXX', 'X X', 'X X'],
  boots: ['X X', 'X X'],
}

interface Plan {
  readonly kind: RecipeKind
  readonly from: Member
  readonly to: Member
  readonly count?: number
  readonly shape?: readonly string[]
  readonly category?: string
}

const packing = (small: Member, large: Member): Plan[] => [
  { kind: 'shaped', from: small, to: large, shape: FULL },
  { kind: 'shapeless', from: large, to: small, shape: ['X'], count: 9 },
]
const GEAR = [...TOOLS, ...ARMOR]
const SOURCES = ['raw', 'ore', 'deepslate_ore'] as const

const PLANS: readonly Plan[] = [
  ...packing('main', 'block'),
  ...packing('raw', 'raw_block'),
  ...packing('nugget', 'main'),
  ...GEAR.map((to): Plan => ({
    kind: 'shaped',
    from: 'main',
    to,
    shape: GEAR_SHAPES[to],
    category: 'equipment',
  })),
  ...(['smelting', 'blasting'] as const).flatMap((kind) =>
    [...SOURCES, 'dust' as const].map((from): Plan => ({ kind, from, to: 'main' })),
  ),
  ...GEAR.map((from): Plan => ({ kind: 'smelting', from, to: 'nugget' })),
  { kind: 'pulverizing', from: 'main', to: 'dust' },
  ...SOURCES.map((from): Plan => ({ kind: 'pulverizing', from, to: 'dust', count: 2 })),
]

/** Every recipe between the members that exist. `ids` has their item ids. */
export function materialRecipes(
  ids: ReadonlyMap<Member, string>,
  freeId: (wanted: string) => string,
): Recipe[] {
  return PLANS.flatMap(({ kind, from, to, count = 1, shape, category = 'misc' }) => {
    const [input, result] = [ids.get(from), ids.get(to)]
    if (!input || !result) return []
    const cells: Record<string, string> = { X: input, '/': 'minecraft:stick' }
    const id = freeId(from === 'main' && shape ? result : `${result}_from_${shape ? '' : `${kind}_`}${from}`)
    const inputs = shape
      ? { grid: gridOf(shape.map((row) => [...row].map((cell) => cells[cell] ?? ''))) }
      : { input }
    return { ...blankRecipe(id, kind, result), ...inputs, count, category }
  })
}

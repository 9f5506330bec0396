import type { Item } from './model/item.ts'
import type { Project } from './model/project.ts'

// Which model an item gets from the names of its textures.

export interface Layout {
  readonly parent: string
  /** The name of the project's texture for each of the parent's variables. */
  readonly textures: Readonly<Record<string, string>>
}

export const FACES = ['top', 'bottom', 'side', 'front', 'back', 'left', 'right', 'end', 'inner'] as const
type Face = (typeof FACES)[number]

export const CAKE = 'minecraft:block/cake'

/** The first whose faces are all there is taken. */
const BLOCK_SHAPES: readonly { parent: string; faces: readonly Face[] }[] = [
  { parent: CAKE, faces: ['bottom', 'side', 'top', 'inner'] },
  { parent: 'minecraft:block/orientable_with_bottom', faces: ['front', 'side', 'top', 'bottom'] },
  { parent: 'minecraft:block/cube_bottom_top', faces: ['bottom', 'side', 'top'] },
  { parent: 'minecraft:block/orientable', faces: ['front', 'side', 'top'] },
  { parent: 'minecraft:block/cube_column', faces: ['end', 'side'] },
]

/** For any other set of faces: each side of a cube takes the first that is there, or else the plain texture. */
const CUBE_SIDES: Readonly<Record<string, readonly Face[]>> = {
  up: ['top', 'end', 'side'],
  down: ['bottom', 'end', 'top', 'side'],
  north: ['front', 'side'],
  south: ['back', 'side'],
  west: ['left', 'side'],
  east: ['right', 'side'],
  particle: ['side', 'front', 'top'],
}

/** Whether a texture is there and is not another item's own, as `lamp_top` may be beside `lamp`. */
export function variantTest(
  project: Project,
  item: Item,
  textures: ReadonlySet<string>,
): (name: string) => boolean {
  return (name) =>
    textures.has(name) && (name === item.texture || !project.items.some(({ texture }) => texture === name))
}

export function blockLayout(stem: string, has: (name: string) => boolean): Layout {
  const nameOf = (face: Face): string => `${stem}_${face}`
  const present = FACES.filter((face) => has(nameOf(face)))
  if (present.length === 0) return { parent: 'minecraft:block/cube_all', textures: { all: stem } }

  const ownSides = present.some((face) => face === 'back' || face === 'left' || face === 'right')
  const shape = ownSides
    ? undefined
    : BLOCK_SHAPES.find(({ faces }) => faces.every((face) => present.includes(face)))
  if (shape) {
    const named = shape.faces.map((face) => [face === 'inner' ? 'inside' : face, nameOf(face)] as const)
    return { parent: shape.parent, textures: { particle: nameOf('side'), ...Object.fromEntries(named) } }
  }
  const sides = Object.entries(CUBE_SIDES).map(([side, faces]) => {
    // A plain texture suits the top better than the side's does.
    const usable =
      has(stem) && (side === 'up' || side === 'down') ? faces.filter((face) => face !== 'side') : faces
    const face = usable.find((candidate) => present.includes(candidate))
    return [side, face ? nameOf(face) : stem] as const
  })
  return { parent: 'minecraft:block/cube', textures: Object.fromEntries(sides) }
}

const HELD_LIKE: readonly (readonly [RegExp, string])[] = [
  [/(_on_a_stick|fishing_rod)$/, 'handheld_rod'],
  [/_(sword|pickaxe|axe|shovel|hoe|spear|rod)$|:(stick|bone|trident)$/, 'handheld'],
  [/:mace$/, 'handheld_mace'],
  [/:bow$/, 'bow'],
  [/:crossbow$/, 'crossbow'],
]

export function itemLayout(stem: string, base: string): Layout {
  const parent = HELD_LIKE.find(([pattern]) => pattern.test(base))?.[1] ?? 'generated'
  return { parent: `minecraft:item/${parent}`, textures: { layer0: stem } }
}

/** The same with `_on` textures where there are any. Undefined when there are none. */
export function switchedOn({ parent, textures }: Layout, has: (name: string) => boolean): Layout | undefined {
  if (!Object.values(textures).some((name) => has(`${name}_on`))) return undefined
  const lit = Object.entries(textures).map(
    ([key, name]) => [key, has(`${name}_on`) ? `${name}_on` : name] as const,
  )
  return { parent, textures: Object.fromEntries(lit) }
}

import { splitId } from '#shared/game/ids.ts'
import { ORE_BLOCK } from './database/format.ts'
import { freeId, idFromName } from './ids.ts'
import { SIDES, type Container, type ContainerSlot } from './model/container.ts'
import type { Item } from './model/item.ts'
import { MIN_HITBOX, type Block, type Crop, type CropStage, type Drop } from './model/placed.ts'
import { PROJECT_FORMAT, type Project, type Section } from './model/project.ts'
import { gridOf, type Recipe, type RecipeKind } from './model/recipe.ts'
import type { ItemRef } from './model/values.ts'
import type { WeaponPatch, WeaponStats } from './model/weapon.ts'

// New entries, with an id that is free in the project. The caller adds them to it.

/** It does nothing when used, and no recipe of the game takes it. */
export const PLAIN_BASE = 'minecraft:recovery_compass'
/** It needs a pickaxe, drops itself and never changes. */
export const PLAIN_BLOCK = 'minecraft:polished_andesite'

/** The game's and those of the libraries that a project may use. */
export const RESERVED_NAMESPACES: readonly string[] = [
  'minecraft',
  'packwright',
  'block',
  'crop',
  'rdt',
  'itemio',
  'smithed',
  'defaulted',
]

export const COOKING_TICKS: Readonly<Partial<Record<RecipeKind, number>>> = {
  smelting: 200,
  blasting: 100,
  smoking: 100,
  campfire_cooking: 600,
}

/** Two projects in one world must not share a namespace, so pass those of the others. */
export function newProject(name: string, takenNamespaces: readonly string[] = []): Project {
  return {
    formatVersion: PROJECT_FORMAT,
    name,
    description: '',
    namespace: freeId(idFromName(name, 'my_pack'), [...RESERVED_NAMESPACES, ...takenNamespaces]),
    runtime: 'packwright',
    manual: true,
    items: [],
    recipes: [],
    containers: [],
    weaponPatches: [],
    patches: [],
    externalItems: [],
    unreadEntries: [],
  }
}

export function freeEntryId(project: Project, section: Section, name: string): string {
  const taken = project[section].map(({ id }) => id)
  return freeId(idFromName(name, 'unnamed'), taken)
}

export function blankItem(id: string, name: string): Item {
  return {
    id,
    base: PLAIN_BASE,
    name: { text: name },
    lore: [],
    category: 'items',
    texture: id,
    model: '',
    customData: {},
    smithedIgnore: true,
    inGiveAll: true,
    components: {},
    otherComponents: {},
  }
}

export function newItem(project: Project, name: string): Item {
  const id = freeEntryId(project, 'items', name)
  // A renamed item keeps its texture's name, which a new item must not take over.
  const textures = project.items.map(({ texture }) => texture)
  return { ...blankItem(id, name), texture: freeId(id, textures) }
}

export function newDrop(item: ItemRef): Drop {
  return { item, min: 1, max: 1, chance: 1 }
}

export function plainBlock(base = PLAIN_BLOCK): Block {
  return {
    base,
    facing: 'default',
    turnBase: false,
    dropsSelf: 'always',
    drops: [],
    placeSound: { sound: 'minecraft:block.stone.place', pitch: 0.8 },
    commands: { place: '', break: '', tick: '' },
  }
}

export function oreBlock(drop: ItemRef): Block {
  return {
    ...plainBlock(ORE_BLOCK),
    dropsSelf: 'silk_touch',
    drops: [{ ...newDrop(drop), fortune: { formula: 'ore' } }],
  }
}

export function newBlock(project: Project, name: string): Item {
  return { ...newItem(project, name), category: 'blocks', block: plainBlock() }
}

export function newOre(project: Project, name: string, drop: ItemRef): Item {
  return { ...newBlock(project, name), block: oreBlock(drop) }
}

/** Stages that grow evenly to a full block, with the textures `STEM_stage_0` and up. */
export function cropStages(stem: string, count: number): CropStage[] {
  return Array.from({ length: count }, (_, stage) => ({
    texture: `${stem}_stage_${stage}`,
    model: '',
    hitbox: Math.max(MIN_HITBOX, Math.round(((stage + 1) / count) * 100) / 100),
  }))
}

export function plainCrop(seed: ItemRef, stages: CropStage[]): Crop {
  return {
    stages,
    shape: 'crop',
    soil: 'minecraft:farmland',
    growSeconds: 1200,
    boneMeal: true,
    unripeDrops: [newDrop(seed)],
    ripeDrops: [{ ...newDrop(seed), fortune: { formula: 'bonus', extra: 3, probability: 0.57 } }],
    ripeLootTable: '',
  }
}

/** The seed item, such as "Mint Seeds", with its crop. */
export function newCrop(project: Project, name: string): Item {
  const seed = newItem(project, name)
  return { ...seed, category: 'crops', crop: plainCrop(seed.id, cropStages(seed.texture, 4)) }
}

/** As a sword: with a tier's bonus, 3 gives the game's own damage. */
export function newWeaponStats(): WeaponStats {
  return {
    damage: 3,
    speed: -2.4,
    applyTierToDamage: true,
    persistPrevious: true,
    additionalModifiers: [],
    damageIdOverride: '',
    speedIdOverride: '',
  }
}

export function newWeapon(project: Project, name: string): Item {
  const weapon = { tier: 'iron', stats: newWeaponStats() } as const
  return { ...newItem(project, name), base: 'minecraft:iron_sword', category: 'equipment', weapon }
}

export function newWeaponPatch(project: Project, name: string): WeaponPatch {
  const id = freeEntryId(project, 'weaponPatches', name)
  return { id, targets: [], priority: 1000, stats: newWeaponStats(), components: {} }
}

export function blankRecipe(id: string, kind: RecipeKind, result: ItemRef): Recipe {
  return {
    id,
    kind,
    grid: gridOf([]),
    input: '',
    result,
    count: 1,
    experience: 0.8,
    cookingTicks: COOKING_TICKS[kind] ?? 200,
    category: 'misc',
    group: '',
    crafterCommand: '',
  }
}

export function newRecipe(project: Project, kind: RecipeKind, result: ItemRef = ''): Recipe {
  return blankRecipe(freeEntryId(project, 'recipes', splitId(result).name || 'recipe'), kind, result)
}

export function newSlot(slot: number, mode: ContainerSlot['mode'] = 'both'): ContainerSlot {
  const guiItem = 'minecraft:gray_stained_glass_pane'
  return { slot, mode, sides: [...SIDES], filters: [], guiItem, guiLabel: '' }
}

/** `block` is the id of one of the project's blocks whose base holds items, such as a barrel. */
export function newContainer(project: Project, name: string, block = ''): Container {
  const id = freeEntryId(project, 'containers', name)
  return { id, block, entity: 'marker', slots: [newSlot(0)], hoppers: true, options: [] }
}

import { shortId, splitId } from '#shared/game/ids.ts'
import { assetPath } from '#shared/game/resource-path.ts'
import {
  asArray,
  asNumber,
  asObject,
  asString,
  dig,
  isObject,
  oneOrMany,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { tryReadJson, type PackFile } from '#shared/pack/files.ts'
import { component } from './stack.ts'
import type { ItemStack } from './types.ts'

/** Finds a file in the resource pack, or else in the game. */
export type Assets = (path: string) => PackFile | undefined

/** A model with its parents folded in. */
export interface Model {
  /** Texture paths by variable, such as `layer0` or `top`. */
  readonly textures: ReadonlyMap<string, string>
  readonly elements?: readonly Json[]
  /** Degrees around x, y and z, as the inventory shows it. */
  readonly rotation?: readonly Json[]
  /** `0xrrggbb` by layer or tint index. */
  readonly tints: readonly (number | undefined)[]
  /** The model's own file and those of its parents, as far as they were found. */
  readonly paths: readonly string[]
}

const DEEPEST = 16
const MOST_PARTS = 16
const PLAINS_GRASS = 0x91bd59

export function definitionPath(stack: ItemStack): string {
  return assetPath('items', asString(component(stack, 'item_model')) ?? stack.id)
}

/** The models that draw an item at rest in an inventory, bottom first. */
export function modelsOf(stack: ItemStack, assets: Assets): Model[] {
  const definition = dig(tryReadJson(assets(definitionPath(stack))), 'model')
  // A pack from before 1.21.4 keeps its overrides in the model, where a newer game's definition would not look.
  const legacy = legacyModel(stack, assets)
  if (definition === undefined || legacy.overridden) return [readModel(legacy.id, assets, [])]
  return leavesOf(definition, stack)
    .slice(0, MOST_PARTS)
    .map((leaf) => {
      const tints = oneOrMany(leaf.tints).map((tint) => tintOf(tint, stack))
      return readModel(asString(leaf.base ?? leaf.model) ?? '', assets, tints)
    })
}

function modelData(stack: ItemStack, list: string, index = 0): Json | undefined {
  const data = component(stack, 'custom_model_data')
  if (isObject(data)) return asArray(data[list])?.[index]
  return list === 'floats' ? data : undefined
}

function legacyModel(stack: ItemStack, assets: Assets): { id: string; overridden: boolean } {
  const { namespace, name } = splitId(asString(component(stack, 'item_model')) ?? stack.id)
  const id = `${namespace}:item/${name}`
  const number = asNumber(modelData(stack, 'floats')) ?? 0
  const override = oneOrMany(dig(tryReadJson(assets(assetPath('models', id))), 'overrides')).findLast(
    (each) =>
      Object.entries(asObject(dig(each, 'predicate')) ?? {}).every(
        ([property, least]) =>
          (property.endsWith('custom_model_data') ? number : 0) >= (asNumber(least) ?? 0),
      ),
  )
  return { id: asString(dig(override, 'model')) ?? id, overridden: override !== undefined }
}

function leavesOf(node: Json | undefined, stack: ItemStack): JsonObject[] {
  if (!isObject(node)) return []
  const property = shortId(node.property)
  const data = (list: string): Json | undefined =>
    property === 'custom_model_data' ? modelData(stack, list, asNumber(node.index)) : undefined
  const orFallback = (chosen: Json | undefined, options: Json | undefined): JsonObject[] =>
    leavesOf(dig(chosen, 'model') ?? node.fallback ?? dig(oneOrMany(options)[0], 'model'), stack)

  switch (shortId(node.type)) {
    case 'model':
    case 'special':
      return [node]
    case 'composite':
      return oneOrMany(node.models).flatMap((part) => leavesOf(part, stack))
    case 'condition':
      return leavesOf(data('flags') === true || asNumber(data('flags')) ? node.on_true : node.on_false, stack)
    case 'select': {
      const wanted = property === 'display_context' ? 'gui' : data('strings')
      const chosen = oneOrMany(node.cases).find((each) =>
        oneOrMany(dig(each, 'when')).some((when) => when === wanted),
      )
      return orFallback(chosen, node.cases)
    }
    case 'range_dispatch': {
      const value = (asNumber(data('floats')) ?? 0) * (asNumber(node.scale) ?? 1)
      const threshold = (entry: Json): number => asNumber(dig(entry, 'threshold')) ?? 0
      const reached = oneOrMany(node.entries).filter((entry) => threshold(entry) <= value)
      return orFallback(reached.sort((a, b) => threshold(a) - threshold(b)).at(-1), node.entries)
    }
    default:
      return []
  }
}

function tintOf(tint: Json, stack: ItemStack): number | undefined {
  const dyed = component(stack, 'dyed_color')
  const own = new Map([
    ['dye', dig(dyed, 'rgb') ?? dyed],
    ['potion', dig(component(stack, 'potion_contents'), 'custom_color')],
    ['custom_model_data', modelData(stack, 'colors', asNumber(dig(tint, 'index')))],
    ['grass', PLAINS_GRASS],
  ]).get(shortId(dig(tint, 'type')))
  const color = own ?? dig(tint, 'value') ?? dig(tint, 'default')
  return (
    asArray(color)?.reduce<number>((rgb, part) => (rgb << 8) | ((asNumber(part) ?? 0) * 255), 0) ??
    asNumber(color)
  )
}

function readModel(id: string, assets: Assets, tints: Model['tints']): Model {
  const chain: JsonObject[] = []
  const paths: string[] = []
  for (let next: string | undefined = id; next && chain.length < DEEPEST;) {
    const path = assetPath('models', next)
    const model = asObject(tryReadJson(assets(path)))
    if (!model) break
    chain.push(model)
    paths.push(path)
    next = asString(model.parent)
  }
  const inherited = (...keys: string[]): Json[] | undefined =>
    chain.map((model) => asArray(dig(model, ...keys))).find((list) => list !== undefined)
  const rotation = inherited('display', 'gui', 'rotation')
  return { textures: texturesOf(chain), elements: inherited('elements'), rotation, tints, paths }
}

function texturesOf(chain: readonly JsonObject[]): Map<string, string> {
  const written = new Map(
    chain.toReversed().flatMap((model) => Object.entries(asObject(model.textures) ?? {})),
  )
  const textures = new Map<string, string>()
  for (const variable of written.keys()) {
    let id: string | undefined = `#${variable}`
    for (let step = 0; id?.startsWith('#') && step < DEEPEST; step++) {
      const value = written.get(id.slice(1))
      id = asString(dig(value, 'sprite') ?? value)
    }
    if (id && !id.startsWith('#')) textures.set(variable, assetPath('textures', id))
  }
  return textures
}

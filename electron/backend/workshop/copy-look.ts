import type { ItemSource } from '#backend/items/item-source.ts'
import { splitId, withoutDefaultNamespace } from '#shared/game/ids.ts'
import { asString, isObject, type JsonObject } from '#shared/json/value.ts'
import { tryReadJson, type PackFile, type PackFiles } from '#shared/pack/files.ts'
import { modelsOf } from '#shared/pack/items/models.ts'
import { animationPath, texturePath } from '#shared/workshop/assets.ts'
import { idFromName } from '#shared/workshop/ids.ts'
import type { Item } from '#shared/workshop/model/item.ts'
import { toPlain } from '#shared/workshop/model/values.ts'

const PLAIN_PARENT = /^(item\/(generated|handheld)|block\/cube_all)$/

/**
 * Gives a copy its own model and textures, so that it does not need the original's pack. Undefined when the look
 * is the game's, or is put together from several models.
 */
export function copyLook(
  source: ItemSource,
  copy: Item,
  namespace: string,
): { item: Item; assets: PackFiles } | undefined {
  const [model, second] = modelsOf(source.item.stack, (path) => source.files.get(path))
  const chain = model?.paths.map((path) => tryReadJson(source.files.get(path))).filter(isObject) ?? []
  if (!model || second || chain.length === 0) return undefined

  const {
    textures: _,
    overrides: __,
    parent: ___,
    ...shape
  } = Object.assign({}, ...chain.toReversed()) as JsonObject
  const parent = asString(chain.at(-1)?.parent)
  const paths = [...new Set(model.textures.values())]
  const assets = new Map<string, PackFile>()
  const textures = [...model.textures].map(([variable, path]) => {
    const [, owner = '', place = ''] = /^assets\/([^/]+)\/textures\/(.+)\.png$/.exec(path) ?? []
    const [file, animation] = [source.files.get(path), source.files.get(`${path}.mcmeta`)]
    if (!file) return [variable, `${owner}:${place}`] as const
    const first = [...model.textures].find(([, other]) => other === path)?.[0] ?? variable
    const name = path === paths[0] ? copy.texture : `${copy.texture}_${idFromName(first, 'more')}`
    assets.set(texturePath(name), file)
    if (animation) assets.set(animationPath(name), animation)
    return [variable, `${namespace}:${place.startsWith('block/') ? 'block' : 'item'}/${name}`] as const
  })

  const suits = splitId(parent ?? '').name.startsWith('block/') === (copy.block !== undefined)
  const isPlain =
    suits && PLAIN_PARENT.test(withoutDefaultNamespace(parent ?? '')) && Object.keys(shape).length === 0
  const override = toPlain({
    ...shape,
    parent: parent ?? 'minecraft:block/block',
    textures: Object.fromEntries(textures),
  })
  const needsOverride = !isPlain || paths.length > 1 || assets.size === 0
  return { item: { ...copy, model: '', ...(needsOverride && { modelOverride: override }) }, assets }
}

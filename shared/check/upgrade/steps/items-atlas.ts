import { shortId, splitId, withNamespace } from '#shared/game/ids.ts'
import { assetPath, parseResourcePath } from '#shared/game/resource-path.ts'
import {
  asObject,
  asString,
  isObject,
  oneOrMany,
  setKey,
  type Json,
  type JsonObject,
} from '#shared/json/value.ts'
import { jsonFile } from '#shared/pack/files.ts'
import { objectAt } from '../json-edit.ts'
import { ignored } from '../note.ts'
import type { PackSite, Step } from '../step.ts'
import type { Workspace } from '../workspace.ts'

const BLOCKS = 'assets/minecraft/atlases/blocks.json'
const ITEMS = 'assets/minecraft/atlases/items.json'
const NOTE = ignored(
  'A model can no longer mix pictures of items and of blocks, so the item pictures that it uses are added to the blocks.',
)

/** Item pictures left the blocks atlas. A block must draw from the blocks alone, and an item from one atlas. */
export const itemsAtlas: Step = {
  id: 'items-atlas',
  since: '1.21.11',
  kinds: ['resource'],
  pack(pack, site) {
    moveTrims(pack, site)
    const models = new Map(
      pack.paths().flatMap((path) => {
        const resource = parseResourcePath(path)
        const model =
          resource?.type === 'models' && resource.extension === '.json'
            ? asObject(pack.json(path))
            : undefined
        return model ? [[`${resource?.namespace}:${resource?.name}`, model] as const] : []
      }),
    )
    const blocks = blockModels(pack)
    const itemSources = sourcesOf(pack, ITEMS)
    const isItemSprite = (id: string): boolean =>
      /^(?:item|trims\/items)\//.test(splitId(id).name) || itemSources.some((source) => supplies(source, id))
    const aliases = new Map<string, string>()
    // Parents first, because what a parent is given reaches its children.
    for (const [id, model] of [...models].sort(
      ([a], [b]) => lineage(a, models).length - lineage(b, models).length,
    )) {
      const sprites = Object.entries(spritesOf(id, models))
      const ofItems = sprites.filter(([, sprite]) => isItemSprite(sprite))
      const isBlock = blocks.has(id) || id.startsWith('minecraft:block/')
      if (ofItems.length === 0 || (ofItems.length === sprites.length && !isBlock)) continue
      const path = assetPath('models', id)
      if (ofItems.some(([, sprite]) => sprite.includes(':trims/'))) {
        site.leave(path, ignored('A model can no longer mix an armour trim with pictures of blocks.'))
        continue
      }
      for (const [slot, sprite] of ofItems) {
        aliases.set(sprite, sprite.replace(':', ':in_blocks/'))
        setKey(objectAt(model, 'textures'), slot, aliases.get(sprite) ?? sprite)
      }
      site.changed(
        path,
        NOTE,
        ofItems.map(([, sprite]) => sprite).join(', '),
        ofItems.map(([, sprite]) => aliases.get(sprite)).join(', '),
      )
      pack.set(path, jsonFile(model))
    }
    const added = [...aliases].map(([resource, sprite]) => ({ type: 'minecraft:single', resource, sprite }))
    if (added.length > 0) setSources(pack, BLOCKS, [...sourcesOf(pack, BLOCKS), ...added])
  },
}

function sourcesOf(pack: Workspace, atlas: string): JsonObject[] {
  return oneOrMany(asObject(pack.json(atlas))?.sources).filter(isObject)
}

function setSources(pack: Workspace, atlas: string, sources: Json[]): void {
  pack.set(atlas, jsonFile({ ...asObject(pack.json(atlas)), sources }))
}

function supplies({ type, prefix, sprite, resource }: JsonObject, id: string): boolean {
  if (shortId(type) === 'directory')
    return typeof prefix === 'string' && prefix !== '' && splitId(id).name.startsWith(prefix)
  return shortId(type) === 'single' && shortId(sprite ?? resource) === shortId(id)
}

function moveTrims(pack: Workspace, site: PackSite): void {
  const sources = sourcesOf(pack, BLOCKS)
  const isTrim = ({ type, textures }: JsonObject): boolean =>
    shortId(type) === 'paletted_permutations' &&
    oneOrMany(textures).every((texture) => asString(texture)?.includes('trims/items/'))
  if (!sources.some(isTrim) || pack.get(ITEMS)) return
  site.changed(
    BLOCKS,
    ignored('The pictures of armour trims on items move to the new atlas of items.'),
    BLOCKS,
    ITEMS,
  )
  setSources(pack, ITEMS, sources.filter(isTrim))
  setSources(
    pack,
    BLOCKS,
    sources.filter((source) => !isTrim(source)),
  )
}

function blockModels(pack: Workspace): Set<string> {
  const files = pack.paths().filter((path) => /^assets\/[^/]+\/blockstates\//.test(path))
  const named = files.flatMap((path) => [
    ...JSON.stringify(pack.json(path) ?? null).matchAll(/"model":"([^"]+)"/g),
  ])
  return new Set(named.map(([, id = '']) => withNamespace(id)))
}

/** The model and those of its parents that are in the pack, nearest first. */
function lineage(id: string, models: ReadonlyMap<string, JsonObject>): JsonObject[] {
  const found = new Set<JsonObject>()
  for (
    let model = models.get(id);
    model && !found.has(model);
    model = models.get(withNamespace(asString(model.parent) ?? ''))
  )
    found.add(model)
  return [...found]
}

/** By slot, the pictures that the model draws. */
function spritesOf(id: string, models: ReadonlyMap<string, JsonObject>): Record<string, string> {
  const chain = lineage(id, models)
  const textures = new Map(
    chain.toReversed().flatMap((model) => Object.entries(asObject(model.textures) ?? {})),
  )
  const elements = chain.find((model) => model.elements)?.elements
  const drawn = elements
    ? [...JSON.stringify(elements).matchAll(/"texture":"#?([^"]+)"/g)].map(([, slot = '']) => slot)
    : [...textures.keys()].filter((slot) => slot !== 'particle')
  return Object.fromEntries(
    [...new Set(drawn)].flatMap((slot) => {
      let texture = asString(textures.get(slot))
      for (let hops = textures.size; texture?.startsWith('#') && hops > 0; hops--)
        texture = asString(textures.get(texture.slice(1)))
      return texture && !texture.startsWith('#') ? [[slot, withNamespace(texture)] as const] : []
    }),
  )
}

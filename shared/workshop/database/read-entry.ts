import { splitId } from '#shared/game/ids.ts'
import { asObject, asString, type JsonObject } from '#shared/json/value.ts'
import { modernise } from '../components.ts'
import { nameFromId } from '../ids.ts'
import { itemFromComponents } from '../item-from-components.ts'
import type { Item } from '../model/item.ts'
import { toPlain } from '../model/values.ts'
import { componentsOfEntry, isNested } from './format.ts'
import { readBlock, readCrop } from './read-placed.ts'

/** Reads what it can of an entry, without its recipes. `checkEntry` says what is wrong with it. */
export function readEntry(
  key: string,
  entry: JsonObject,
  namespace: string,
  textures: ReadonlySet<string>,
): Item {
  const base = asString(isNested(entry) ? entry.base_item : entry.id) ?? ''
  const item = itemFromComponents(namespace, key, base, componentsOfEntry(entry))
  const override = asObject(entry.override_model)
  const crop = readCrop(entry, key, textures)
  const block = crop ? undefined : readBlock(entry)
  return withSong(namespace, {
    ...item,
    category: asString(entry.manual_category) ?? asString(entry.category) ?? '',
    inGiveAll: entry.skip_gives !== true,
    ...(override && { modelOverride: toPlain(override) }),
    ...(block && { block }),
    ...(crop && { crop }),
  })
}

/** A disc that plays a song of its own pack gets that song from a sound of the same name. */
function withSong(namespace: string, item: Item): Item {
  const song = asString(modernise(item.otherComponents).get('jukebox_playable')) ?? ''
  if (splitId(song).namespace !== namespace) return item
  const { jukebox_playable: _, ...otherComponents } = item.otherComponents
  return { ...item, otherComponents, song: { sound: splitId(song).name, title: nameFromId(song) } }
}

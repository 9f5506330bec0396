import { remembered } from '#shared/caching.ts'
import { splitId } from '#shared/game/ids.ts'
import { dataFolder, dataPath, parseResourcePath } from '#shared/game/resource-path.ts'
import { isAtLeast } from '#shared/game/versions.ts'
import { asArray, asObject, type Json } from '#shared/json/value.ts'
import { jsonFile, type PackFile } from '#shared/pack/files.ts'
import type { Setting } from './decide.ts'
import { gameLacks } from './jar-contents.ts'
import type { Copy, MissingEntry, Overlap, PlannedFile } from './plan-types.ts'
import { parsedOnce } from './stacking/stack.ts'
import { readTagEntry, type TagEntry } from './stacking/tags.ts'

/** Registries whose members are all files. Blocks, items and the like are in the game's code, or a mod's. */
const FILE_BACKED =
  /^(function|enchantment|damage_type|dialog|timeline|instrument|painting_variant|banner_pattern|villager_trade|worldgen\/.+)$/

/** Only a mod can add to these. An optional entry works with the mod and without it. */
const BUILT_IN = /^(block|item|entity_type|fluid|game_event)$/

const DEEPEST_NESTING = 100

interface TagWorld extends Setting {
  /** The merged data pack. Tags that need mending are replaced in it. */
  readonly output: Map<string, PlannedFile>
  readonly copies: ReadonlyMap<string, readonly Copy[]>
  readonly overlaps: ReadonlyMap<string, Overlap>
}

/**
 * One required entry that names nothing makes the game drop a tag, with every pack's entries. In the tags that packs
 * share with each other or with the game, such entries are made optional. A pack's private tags are left alone:
 * libraries use their failure to keep a pack from starting without what it needs.
 */
export function mendMissingEntries(world: TagWorld): MissingEntry[] {
  const isMissing = missingTest(world)
  const madeOptional = isAtLeast(world.game, '1.16.2')
  const missing: MissingEntry[] = []
  for (const [path, planned] of world.output) {
    if (!path.includes('/tags/') || !isShared(path, world)) continue
    const tag = parseResourcePath(path)
    if (tag?.extension !== '.json' || tag.folder !== dataFolder(tag.type, world.game)) continue
    const absent = requiredEntries(planned.file).filter(({ id }) => isMissing(tag.type, id))
    if (absent.length === 0) continue
    world.output.set(path, { ...planned, how: 'stacked', file: mended(planned.file, absent, madeOptional) })
    for (const { id } of absent) {
      const lists = ({ file }: Copy): boolean => requiredEntries(file).some((entry) => entry.id === id)
      const pack = world.copies.get(path)?.findLast(lists)?.pack.key ?? planned.from.at(-1) ?? ''
      missing.push({ path, id, pack, madeOptional })
    }
  }
  return missing
}

function isShared(path: string, { overlaps }: TagWorld): boolean {
  return path.startsWith('data/minecraft/tags/') || overlaps.get(path)?.outcome === 'stacked'
}

function valuesOf(file: PackFile): Json[] {
  const parsed = parsedOnce(file)
  return (parsed.ok && asArray(asObject(parsed.value)?.values)) || []
}

const requiredEntries = remembered((file: PackFile) =>
  valuesOf(file)
    .flatMap((json) => readTagEntry(json) ?? [])
    .filter(({ required }) => required),
)

function missingTest(world: TagWorld): (tagType: string, id: string) => boolean {
  const { game, vanilla, output, copies } = world
  const filesAt = (path: string): PackFile[] => [
    ...(copies.get(path) ?? []).flatMap(({ pack, hidden, file }) =>
      pack.place === 'merged' || hidden ? [] : file,
    ),
    ...[output.get(path)?.file ?? []].flat(),
  ]
  const mayBeVanilla = (path: string, id: string): boolean =>
    splitId(id).namespace === 'minecraft' && (vanilla?.files.has(path) ?? true)
  const failing = new Map<string, boolean>()

  function isMissing(tagType: string, id: string, depth = 0): boolean {
    if (id.startsWith('#')) return tagFails(tagType, id.slice(1), depth)
    const type = tagType.slice('tags/'.length)
    if (!FILE_BACKED.test(type)) {
      if (id.startsWith('minecraft:')) return gameLacks(vanilla, type, splitId(id).name)
      return BUILT_IN.test(type) && isAtLeast(game, '1.16.2')
    }
    const path = dataPath(type, id, game)
    // The game has no functions of its own, and before 1.19.3 its jar did not hold its world generation.
    const isBuiltIn = isAtLeast(game, '1.19.3') ? mayBeVanilla(path, id) : id.startsWith('minecraft:')
    return filesAt(path).length === 0 && (type === 'function' || !isBuiltIn)
  }

  function tagFails(tagType: string, id: string, depth: number): boolean {
    const path = dataPath(tagType, id, game)
    const files = filesAt(path)
    if (files.length === 0) return tagType === 'tags/function' || !mayBeVanilla(path, id)
    if (depth > DEEPEST_NESTING || (output.has(path) && isShared(path, world))) return false
    if (!failing.has(path)) {
      failing.set(path, false) // Ends a circle of tags.
      const entries = files.flatMap((file) => requiredEntries(file))
      failing.set(
        path,
        entries.some((entry) => isMissing(tagType, entry.id, depth + 1)),
      )
    }
    return failing.get(path) ?? false
  }
  return isMissing
}

function mended(file: PackFile, absent: readonly TagEntry[], makeOptional: boolean): PackFile {
  const parsed = parsedOnce(file)
  const absentIds = new Set(absent.map(({ id }) => id))
  const values = valuesOf(file).flatMap((json): Json[] => {
    const id = readTagEntry(json)?.id
    if (id === undefined || !absentIds.has(id)) return [json]
    return makeOptional ? [{ id, required: false }] : []
  })
  return jsonFile({ ...(parsed.ok && asObject(parsed.value)), values })
}

import type { GameVersion } from '#shared/game/versions.ts'
import type { PackFile } from '#shared/pack/files.ts'
import { readContent } from '#shared/weld/version.ts'
import { compare, type Change } from './three-way/compare.ts'
import { grammarOf, threeWaySupport } from './three-way/kinds.ts'
import { namesOf } from './three-way/match.ts'
import { elementRole, rootRole } from './three-way/roles.ts'
import { Spot } from './three-way/spot.ts'

interface Copies {
  readonly addOn: PackFile
  readonly parent: PackFile
  readonly vanilla?: PackFile
}

/**
 * Whether an add-on's copy of a file is meant to stand in for its parent's. The game's drops, enchantments and item
 * looks are not the parent's own, so there it takes a sign: the add-on puts the game's file back, or has its own take on
 * something that the parent added. Combining those would undo the patch or double a drop.
 */
export function replacesParentsCopy(path: string, game: GameVersion, copies: Copies): boolean {
  if (threeWaySupport(path) !== 'default') return true
  const grammar = grammarOf(path)
  // Looks are pooled by the value that each claims, so the add-on already wins wherever it patches one.
  if (grammar !== 'loot' && grammar !== 'enchantment') return false

  const original = copies.vanilla && readContent(copies.vanilla)
  if (!original || !('body' in original)) return true
  const changesIn = (file: PackFile): Change[] => {
    const content = readContent(file)
    return 'body' in content ? compare(new Spot(original.body, rootRole(grammar, game)), content.body) : []
  }
  const changes = changesIn(copies.addOn)
  const parents = new Set(changesIn(copies.parent).flatMap(namesAdded))
  return changes.length === 0 || changes.flatMap(namesAdded).some((name) => parents.has(name))
}

function namesAdded(change: Change): string[] {
  return change.op === 'add' ? namesOf(change.value, elementRole(change.list.role)) : []
}

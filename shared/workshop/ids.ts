import { freeName } from '#shared/free-name.ts'
import { splitId } from '#shared/game/ids.ts'

/** Such an id is safe as a file name, an entity tag and a score's name. */
export function isEntryId(id: string): boolean {
  return /^[a-z0-9_](?:[a-z0-9_.-]{0,98}[a-z0-9_])?$/.test(id)
}

/** "Épée d'or!" → "epee_dor". */
export function idFromName(name: string, fallback: string): string {
  const words = name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’]/gu, '')
    .match(/[a-z0-9]+/g)
  return words?.join('_').slice(0, 64) ?? fallback
}

/** `wanted`, or else the first of `wanted_2`, `wanted_3`… that is free. */
export function freeId(wanted: string, taken: Iterable<string>): string {
  const used = new Set(taken)
  return freeName(wanted, '_', (id) => used.has(id))
}

/** "minecraft:steel_block" → "Steel Block". */
export function nameFromId(id: string): string {
  return splitId(id)
    .name.replace(/[_/.-]+/g, ' ')
    .trim()
    .replace(/\b[a-z]/g, (letter) => letter.toUpperCase())
}

export const isOwnItem = (ref: string): boolean => ref !== '' && !/[:#]/.test(ref)
export const isTag = (ref: string): boolean => ref.startsWith('#')

import { expect } from 'vitest'
import { release } from '#shared/game/versions.ts'
import type { Json } from '#shared/json/value.ts'
import { grammarOf } from '#shared/merge/three-way/kinds.ts'
import { jsonFile, memoryFile } from '#shared/pack/files.ts'
import type { Combination, CombineInput, Contender } from '#shared/weld/combine-types.ts'
import { combineFile } from '#shared/weld/combine.ts'

export const ZOMBIE = 'data/minecraft/loot_table/entities/zombie.json'

/** Parsed JSON that a test may reach into. */
export type Loose = ReturnType<typeof JSON.parse>

export const item = (name: string, more: object = {}): Loose => ({ type: 'minecraft:item', name, ...more })
export const pool = (...entries: (string | object)[]): Loose => ({
  rolls: 1,
  entries: entries.map((entry) => (typeof entry === 'string' ? item(entry) : entry)),
})
export const table = (...pools: object[]): Loose => ({ type: 'minecraft:entity', pools })

/** A copy of `original` after `edit`. */
export function edited(original: Loose, edit: (copy: Loose) => unknown): Loose {
  const copy = structuredClone(original)
  edit(copy)
  return copy
}

/** The item names of each pool. */
export function dropsOf(lootTable: Loose): string[][] {
  const namesIn = (entry: Loose): string[] =>
    entry.children?.flatMap(namesIn) ?? [(entry.name ?? entry.value ?? 'empty').replace('minecraft:', '')]
  return (lootTable.pools ?? []).map(({ entries }: Loose) => entries.flatMap(namesIn))
}

interface Options extends Partial<Omit<CombineInput, 'vanilla' | 'contenders'>> {
  readonly vanilla?: Json
  readonly packs?: Record<string, Partial<Contender>>
}

/** Combines the copies, lowest first. A pack's name is also its key and its Weld id; text is taken as it is. */
export function combine(copies: Record<string, Json>, { vanilla, packs, ...options }: Options = {}) {
  const fileOf = (copy: Json) => (typeof copy === 'string' ? memoryFile(copy) : jsonFile(copy))
  const contenders = Object.entries(copies).map(([key, copy]) => ({
    ...{ key, name: key, weldId: key, file: fileOf(copy) },
    ...packs?.[key],
  }))
  const path = options.path ?? ZOMBIE
  const combination = combineFile({
    path,
    game: release('1.21.1'),
    hasJar: true,
    vanilla: vanilla === undefined ? undefined : fileOf(vanilla),
    contenders,
    enabledIds: new Set(Object.keys(copies)),
    threeWay: grammarOf(path) !== 'plain' && path.includes('/minecraft/'),
    ...options,
  })
  const value = combination.outcome === 'combined' ? combination.value : copies[combination.winner]
  const text = typeof value === 'string' ? value : JSON.stringify(value)
  const codes = combination.problems.map(({ code }) => code)
  return { ...combination, text, result: JSON.parse(text) as Loose, codes }
}

export function expectNothingAmiss({ lost, problems }: Pick<Combination, 'lost' | 'problems'>) {
  expect([...lost, ...problems]).toEqual([])
}

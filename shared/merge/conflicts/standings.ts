import { PACK_KINDS } from '#shared/game/versions.ts'
import { flatten } from '#shared/pack/mcmeta-overlays.ts'
import { readMeta } from '#shared/pack/mcmeta.ts'
import type { PlacedPack, Plan } from '../plan-types.ts'
import { packName } from './finding.ts'

/** `loser` loses something to `winner` in this many files. Packs are named by key. */
export interface Override {
  readonly winner: string
  readonly loser: string
  readonly files: number
}

export function overrides({ overlaps }: Plan): Override[] {
  const pairs = new Map<string, Override>()
  for (const { lost } of overlaps.values()) {
    const counted = new Set<string>()
    for (const { pack: loser, to: winner } of lost) {
      const pair = JSON.stringify([winner, loser])
      if (winner === undefined || winner === loser || counted.has(pair)) continue
      counted.add(pair)
      pairs.set(pair, { winner, loser, files: (pairs.get(pair)?.files ?? 0) + 1 })
    }
  }
  return [...pairs.values()]
}

export interface Standing {
  readonly key: string
  readonly beats: readonly { readonly key: string; readonly files: number }[]
  readonly beatenBy: readonly { readonly key: string; readonly files: number }[]
  /** Switching it off would change nothing in the game. */
  readonly whollyOverridden: boolean
  /** The name of the highest pack that the user's rules lift it above, although the list has it lower. */
  readonly liftedAbove?: string
}

/** Lowest first, with the neighbours. */
export function standings(plan: Plan): Standing[] {
  const all = overrides(plan)
  const idle = idleFiles(plan)
  return plan.packs.map((pack) => ({
    key: pack.key,
    beats: all.filter(({ winner }) => winner === pack.key).map(({ loser, files }) => ({ key: loser, files })),
    beatenBy: all
      .filter(({ loser }) => loser === pack.key)
      .map(({ winner, files }) => ({ key: winner, files })),
    whollyOverridden: idle.get(pack.key) === effectsOf(pack, plan),
    liftedAbove: plan.lifts.has(pack.key) ? packName(plan, plan.lifts.get(pack.key)) : undefined,
  }))
}

/** For each pack, how many of its files the game does not use, or would get from a higher pack anyway. */
function idleFiles({ overlaps }: Plan): Map<string, number> {
  const idle = new Map<string, number>()
  for (const { copies, from, outcome } of overlaps.values()) {
    const needed = outcome === 'stacked' || outcome === 'combined' ? from : from.slice(-1)
    for (const { pack } of copies)
      if (!needed.includes(pack.key)) idle.set(pack.key, (idle.get(pack.key) ?? 0) + 1)
  }
  return idle
}

/** Its files, and its filter, which acts even when none of them does. */
function effectsOf(pack: PlacedPack, { game }: Plan): number {
  return PACK_KINDS.reduce((sum, kind) => {
    const files = pack[kind]?.files
    return files ? sum + flatten(files, kind, game).files.size + readMeta(files).filters.length : sum
  }, 0)
}

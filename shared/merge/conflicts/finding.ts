import { listOf } from '#shared/words.ts'
import type { Plan } from '../plan-types.ts'

/** The gravest first. */
export const CATEGORIES = ['dangerous', 'one-wins', 'combined', 'harmless'] as const
export type Category = (typeof CATEGORIES)[number]

export type Cause =
  | 'file'
  | 'same'
  | 'stacked'
  | 'terrain'
  | 'add-on'
  | 'versions'
  | 'filter'
  | 'tag-replace'
  | 'missing-entry'
  | 'recipe'
  | 'registration'

/** One row of the conflict list: one cause, however many files it touches. Plain data. */
export interface Finding {
  /** Unique within a plan, and the same for as long as the cause is. */
  readonly id: string
  readonly category: Category
  readonly cause: Cause
  /** In the game's words, such as "Zombie drops". */
  readonly title: string
  /** What happens in the game, and who wins. */
  readonly message: string
  readonly remedy?: string
  /** What does not reach the game, a sentence each. */
  readonly lost: readonly string[]
  /** Keys, lowest first. */
  readonly packs: readonly string[]
  readonly winner?: string
  readonly paths: readonly string[]
  /** False when nothing is lost, when the packs mean it to be so, or when the user has decided. */
  readonly needsAttention: boolean
}

export function packName({ packs }: Plan, key: string | undefined): string {
  const pack = packs.find((pack) => pack.key === key)
  if (!pack) return key ?? ''
  const namesakes = packs.filter(({ name }) => name === pack.name)
  if (namesakes.length === 1) return pack.name
  // A data pack and its resource pack, given as two files.
  if (namesakes.length === 2 && namesakes.filter(({ data }) => data).length === 1) {
    return pack.data ? pack.name : `${pack.name}’s resource pack`
  }
  const hasOwnVersion =
    pack.version && namesakes.filter(({ version }) => version === pack.version).length === 1
  return `${pack.name} ${hasOwnVersion ? pack.version : `(${namesakes.indexOf(pack) + 1})`}`
}

export function packNames(plan: Plan, keys: readonly string[]): string {
  return listOf(keys.map((key) => packName(plan, key)))
}

/** Each once, lowest first. */
export function inPlanOrder({ packs }: Plan, keys: Iterable<string>): string[] {
  const wanted = new Set(keys)
  return packs.map(({ key }) => key).filter((key) => wanted.has(key))
}

/** "A and B both", "A, B and C all". */
export function allOf(plan: Plan, keys: readonly string[]): string {
  return `${packNames(plan, keys)} ${keys.length > 2 ? 'all' : 'both'}`
}

export function gravestFirst(findings: readonly Finding[]): Finding[] {
  const rank = ({ category, needsAttention, cause }: Finding): number =>
    CATEGORIES.indexOf(category) * 4 + (needsAttention ? 0 : 2) + (cause === 'stacked' ? 1 : 0)
  return findings.toSorted(
    (a, b) => rank(a) - rank(b) || Number(a.title > b.title) - Number(a.title < b.title),
  )
}

import { count } from '#shared/words.ts'
import type { PackReport } from './check-packs.ts'
import type { Reason } from './fault.ts'

export interface CheckedPack extends PackReport {
  readonly repairOn: boolean
  /** Set when the pack, as it would be exported now, stops the world from opening. */
  readonly blocker?: Reason
}

/** Where a pack stands, given its verdict, what is around it and whether its repair is on. Worst first. */
const STANDINGS = {
  blocks: 'Stops the world opening',
  broken: 'Will not work',
  repairable: 'Can be repaired',
  partly: 'Parts will not work',
  incomplete: 'Needs something else',
  repaired: 'Repaired',
  works: 'Works',
} as const

export type Standing = keyof typeof STANDINGS

export function standingOf(pack: CheckedPack): Standing {
  if (pack.blocker) return 'blocks'
  if (pack.verdict === 'will-not-work' && !pack.mostlyWorks) return 'broken'
  if (!pack.repairOn && pack.repairable.some(({ severity }) => severity === 'error')) return 'repairable'
  if (pack.verdict === 'will-not-work') return 'partly'
  if (pack.needs.some(({ severity }) => severity !== 'note')) return 'incomplete'
  return pack.repairOn && pack.repairable.length > 0 ? 'repaired' : 'works'
}

export function isReady(pack: CheckedPack): boolean {
  return ['works', 'repaired'].includes(standingOf(pack))
}

const NEEDS = {
  pack: 'Needs another pack',
  mod: 'Needs a mod',
  'resource-pack': 'Needs its resource pack',
} as const

export function standingWords(pack: CheckedPack): string {
  const standing = standingOf(pack)
  const [need] = pack.needs
  if (standing === 'incomplete' && need) return NEEDS[need.kind]
  return standing === 'repairable' && pack.mostlyWorks ? 'Can be mostly repaired' : STANDINGS[standing]
}

export function worstFirst(packs: readonly CheckedPack[]): CheckedPack[] {
  const order = Object.keys(STANDINGS)
  return packs.toSorted((a, b) => order.indexOf(standingOf(a)) - order.indexOf(standingOf(b)))
}

/** The state of a whole list in one sentence. */
export function readiness(packs: readonly CheckedPack[], game: string): string {
  const blocking = packs.filter(({ blocker }) => blocker).length
  if (blocking > 0) return `${count(blocking, 'pack')} would stop the world from opening in Minecraft ${game}`
  const ready = packs.filter(isReady).length
  if (packs.length === 1) return `This pack is ${ready === 1 ? 'ready' : 'not ready'} for Minecraft ${game}`
  if (ready === packs.length)
    return `${ready === 2 ? 'Both' : `All ${ready}`} packs are ready for Minecraft ${game}`
  return `${ready} of ${packs.length} packs ${ready === 1 ? 'is' : 'are'} ready for Minecraft ${game}`
}

import type { Backend } from '#backend/backend.ts'
import { basisOf, replaceChoices } from '#backend/conflicts/choices.ts'
import { inTransaction } from '#backend/database/transaction.ts'
import { describeFailure } from '#backend/failure.ts'
import { libraryProvider } from '#backend/library/provider.ts'
import type { PackCard } from '#backend/worlds/pack-provider.ts'
import { planWorld } from '#backend/worlds/plan-world.ts'
import type { World } from '#backend/worlds/world.ts'
import { partOf } from '#shared/job-parts.ts'
import type { Failure } from '#shared/problem.ts'
import type { Job } from '#shared/progress.ts'
import type { Catalogues } from '../catalogues.ts'
import { reportable } from '../network/refusals.ts'
import { installedPacks } from '../origins.ts'
import { noteReplacement } from '../previous-versions.ts'
import { canBeFetched, copiesInLibrary, SharedPackFetcher } from './find-shared-packs.ts'
import type { SharedList, SharedPack } from './list-file.ts'
import { saveSetup, setupOf, type WorldSetup } from './world-setup.ts'

export interface ListedOutcome extends Pick<SharedPack, 'key' | 'name' | 'version' | 'enabled'> {
  readonly iconUrl?: string
  /** `differs` is a download that is not the sharer's file; `pinned` a pack that the world keeps in its own version. */
  readonly state: 'in-library' | 'to-fetch' | 'fetched' | 'differs' | 'pinned' | 'missing'
  readonly failure?: Failure
}

function outcomeOf(pack: SharedPack, state: ListedOutcome['state'], card?: PackCard): ListedOutcome {
  const { name, version } = card ?? pack
  return { key: pack.key, enabled: pack.enabled, name, version, iconUrl: card?.iconUrl, state }
}

/** What opening the list would do. It uses no network. */
export function previewList(backend: Backend, { packs }: SharedList): ListedOutcome[] {
  const copies = copiesInLibrary(backend, packs)
  return packs.map((pack, index) => {
    const copy = copies[index]
    return copy
      ? outcomeOf(pack, 'in-library', copy)
      : outcomeOf(pack, canBeFetched(pack) ? 'to-fetch' : 'missing')
  })
}

export interface OpenedList {
  readonly packs: ListedOutcome[]
  /** Choices and rules that name a missing pack. */
  readonly leftOut: number
  readonly before: WorldSetup
}

/** Puts the list on top of the world's own. A pack that cannot be had never stops the others. */
export async function openList(
  backend: Backend,
  catalogues: Catalogues,
  world: World,
  list: SharedList,
  job: Job,
): Promise<OpenedList> {
  const { outcomes, cards } = await gatherPacks(backend, catalogues, list, job)
  job.report({ step: 'Setting up the world’s list' })
  const { before, shared, kept } = inTransaction(backend, () => {
    const before = setupOf(backend, world.id)
    const { packs, keys, kept } = placePacks(backend, world.id, list, cards)
    const shared = { packs, ...translated(list, keys) }
    saveSetup(backend, world.id, onTopOf(before, shared))
    return { before, shared, kept }
  })
  if (shared.choices.length > 0) markAsCurrent(backend, world, shared.choices)
  return {
    packs: outcomes.map((outcome) =>
      kept.includes(outcome.key) ? { ...outcome, state: 'pinned' } : outcome,
    ),
    leftOut: list.choices.length + list.rules.length - shared.choices.length - shared.rules.length,
    before,
  }
}

async function gatherPacks(
  backend: Backend,
  catalogues: Catalogues,
  { packs }: SharedList,
  job: Job,
): Promise<{ outcomes: ListedOutcome[]; cards: Map<string, PackCard> }> {
  const copies = copiesInLibrary(backend, packs)
  const lacking = packs.filter((_pack, index) => !copies[index])
  const fetcher = new SharedPackFetcher(backend, catalogues, lacking)
  const outcomes: ListedOutcome[] = []
  const cards = new Map<string, PackCard>()
  for (const [index, pack] of packs.entries()) {
    const copy = copies[index]
    const found = copy
      ? { card: copy, isSame: true }
      : await fetcher.fetch(pack, partOf(job, index, packs.length)).catch(reportable)
    if (found instanceof Error) {
      outcomes.push({ ...outcomeOf(pack, 'missing'), failure: describeFailure(found) })
      continue
    }
    const fetched = found.isSame ? 'fetched' : 'differs'
    outcomes.push(outcomeOf(pack, copy ? 'in-library' : fetched, found.card))
    cards.set(pack.key, found.card)
  }
  return { outcomes, cards }
}

/** `keys` leads from the file's keys to this world's. `kept` are the file's keys of packs that are pinned here. */
function placePacks(
  backend: Backend,
  worldId: string,
  list: SharedList,
  cards: ReadonlyMap<string, PackCard>,
): { packs: WorldSetup['packs']; keys: Map<string, string>; kept: string[] } {
  const installed = installedPacks(backend, worldId)
  const packs: WorldSetup['packs'] = []
  const keys = new Map<string, string>()
  const kept: string[] = []
  for (const { key: theirKey, enabled, repair, pinned } of list.packs) {
    // A later download may have paired it since.
    const card = libraryProvider.card(backend, cards.get(theirKey)?.id ?? '')
    if (!card) continue
    const isFree = (key: string): boolean => !packs.some((pack) => pack.key === key)
    const own = installed.find((pack) => pack.card.family === card.family && isFree(pack.key))
    const key = own?.key ?? (isFree(card.family) ? card.family : `${card.family}#${packs.length + 1}`)
    const id = own?.pinned ? own.card.id : card.id
    if (id !== card.id) kept.push(theirKey)
    if (own) noteReplacement(backend, worldId, own.card.id, id)
    keys.set(theirKey, key)
    packs.push({ key, source: { type: 'library', id }, enabled, repair, pinned: pinned || !!own?.pinned })
  }
  return { packs, keys, kept }
}

function translated(list: SharedList, keys: ReadonlyMap<string, string>): Omit<WorldSetup, 'packs'> {
  return {
    choices: list.choices.flatMap(({ file: path, choice }): WorldSetup['choices'] => {
      if (choice.use !== 'pack') return [{ path, choice, basis: '' }]
      const pack = keys.get(choice.pack)
      return pack ? [{ path, choice: { use: 'pack', pack }, basis: '' }] : []
    }),
    rules: list.rules.flatMap((rule) => {
      const [winner, loser] = [keys.get(rule.winner), keys.get(rule.loser)]
      return winner && loser && winner !== loser ? [{ winner, loser }] : []
    }),
  }
}

/** The world keeps its other packs, below, and its own choices and rules wherever the list says nothing. */
function onTopOf(own: WorldSetup, shared: WorldSetup): WorldSetup {
  const keys = new Set(shared.packs.map(({ key }) => key))
  const isReversed = ({ winner, loser }: WorldSetup['rules'][number]): boolean =>
    shared.rules.some((rule) => rule.winner === loser && rule.loser === winner)
  return {
    packs: [...own.packs.filter(({ key }) => !keys.has(key)), ...shared.packs],
    choices: [...own.choices, ...shared.choices],
    rules: [...own.rules.filter((rule) => !isReversed(rule)), ...shared.rules],
  }
}

/** Marks the choices as made for the packs as they are now. If those cannot be read, Conflicts asks for a second look. */
function markAsCurrent(backend: Backend, world: World, choices: WorldSetup['choices']): void {
  try {
    const plan = planWorld(backend, world)
    const confirmed = choices.map((saved) => ({ ...saved, basis: basisOf(plan, saved.path) }))
    replaceChoices(backend, world.id, [], confirmed)
  } catch (error) {
    reportable(error)
  }
}

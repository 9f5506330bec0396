import { sha256Of } from '#backend/hashing.ts'
import type { PlanInput } from '#shared/merge/plan-types.ts'
import type { FolderPack } from './folder-packs.ts'
import type { Contents } from './history.ts'
import { MAP_RESOURCES } from './installed.ts'
import { OUR_PACK_ID } from './layout.ts'
import type { ListChange } from './load-order.ts'

const digest = (value: unknown): string => sha256Of(JSON.stringify(value))

export function contentsOf({ packs, game, vanilla, choices, priorityRules }: PlanInput): Contents {
  return {
    game: game.id,
    withGameFiles: vanilla !== undefined,
    packs: packs
      .filter(({ key }) => key !== MAP_RESOURCES)
      .map(({ key, name, version, data, resource }) => ({
        key,
        name,
        version,
        hash: digest([data?.hash, resource?.hash]),
      })),
    choices: digest([...(choices ?? [])].sort(([a], [b]) => (a < b ? -1 : 1))),
    rules: digest(priorityRules ?? []),
  }
}

/** One sentence for each thing that the user changed. They read alike before an export and in the history. */
export function contentChanges(before: Contents | undefined, after: Contents | undefined): string[] {
  const [old, now] = [before?.packs ?? [], after?.packs ?? []]
  const find = (packs: Contents['packs'], key: string): Contents['packs'][number] | undefined =>
    packs.find((pack) => pack.key === key)
  const changes = [
    ...now.flatMap(({ key, name, version, hash }) => {
      const earlier = find(old, key)
      if (!earlier) return `Added ${name}`
      if (earlier.hash === hash) return []
      return version && version !== earlier.version
        ? `Changed ${name} to version ${version}`
        : `Changed ${name}`
    }),
    ...old.filter(({ key }) => !find(now, key)).map(({ name }) => `Removed ${name}`),
  ]
  const staying = now.filter(({ key }) => find(old, key))
  if (!before || !after || staying.length === 0) return changes
  const earlierOrder = old.filter(({ key }) => find(now, key))
  const others: [changed: boolean, sentence: string][] = [
    [staying.some(({ key }, index) => key !== earlierOrder[index]?.key), 'Changed the order of the packs'],
    [before.choices !== after.choices, 'Changed who wins in a conflict'],
    [before.rules !== after.rules, 'Changed the priority rules'],
    [before.game !== after.game, `Changed from Minecraft ${before.game} to ${after.game}`],
    [
      !before.withGameFiles && after.withGameFiles,
      'Found Minecraft’s own files, which help to combine packs',
    ],
  ]
  return [...changes, ...others.filter(([changed]) => changed).map(([, sentence]) => sentence)]
}

export function listChanges(change: ListChange | undefined, packs: readonly FolderPack[]): string[] {
  if (!change) return []
  return change.moved.flatMap((id) => {
    const [wasOff, isOff] = [change.before.disabled.includes(id), change.after.disabled.includes(id)]
    if (id === OUR_PACK_ID) {
      if (wasOff) return 'Switched the merged pack back on in the game'
      return change.before.enabled.includes(id) ? 'Moved the merged pack up in the game’s order' : []
    }
    const name = packs.find((pack) => pack.id === id)?.name ?? id
    if (wasOff === isOff) return []
    return isOff ? `Switched off the world’s own ${name}` : `Switched the world’s own ${name} back on`
  })
}

import type { Backend } from '#backend/backend.ts'
import { isRepairOn } from '#backend/checks/repairs.ts'
import { savedChoices } from '#backend/conflicts/choices.ts'
import { faceOf, halvesIn } from '#backend/library/entries.ts'
import { storedPriorityRules } from '#backend/priority/rules.ts'
import { cardOf } from '#backend/worlds/add-packs.ts'
import { listedPacks } from '#backend/worlds/pack-list.ts'
import type { World } from '#backend/worlds/world.ts'
import { installedPacks, type InstalledPack } from '../origins.ts'
import { LIST_FORMAT, LIST_TYPE, type SharedList, type SharedPack } from './list-file.ts'

export function shareList(backend: Backend, world: World): SharedList {
  const installed = new Map(installedPacks(backend, world.id).map((pack) => [pack.key, pack]))
  const packs = listedPacks(backend, world.id).map(({ key, source, enabled }): SharedPack => {
    const card = cardOf(backend, source)
    const pack = installed.get(key)
    const origin = pack?.origin
    return {
      key,
      name: card?.name || key,
      version: card?.version || undefined,
      enabled,
      repair: isRepairOn(backend, world.id, key),
      pinned: pack?.pinned ?? false,
      workshop: source.type === 'workshop',
      project: origin?.project,
      release: origin?.releaseId,
      halves: pack ? halvesOf(pack) : [],
    }
  })
  const isShared = (key: string): boolean => packs.some((pack) => pack.key === key)
  return {
    type: LIST_TYPE,
    format: LIST_FORMAT,
    name: world.name,
    game: world.game.id,
    packs,
    choices: savedChoices(backend, world.id)
      .filter(({ choice }) => choice.use !== 'pack' || isShared(choice.pack))
      .map(({ path, choice }) => ({ file: path, choice })),
    rules: storedPriorityRules(backend, world.id).filter(
      ({ winner, loser }) => isShared(winner) && isShared(loser),
    ),
  }
}

function halvesOf({ entry }: InstalledPack): SharedPack['halves'] {
  const face = faceOf(entry)
  return [face, ...halvesIn(entry).filter((half) => half !== face)].map(({ id, downloads }) => ({
    content: id,
    sha512: downloads.flatMap(({ sha512 }) => sha512 ?? []).slice(0, 20),
  }))
}

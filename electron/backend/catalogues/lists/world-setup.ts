import { z } from 'zod'
import type { Backend } from '#backend/backend.ts'
import { isRepairOn, setRepairs } from '#backend/checks/repairs.ts'
import { replaceChoices, savedChoices } from '#backend/conflicts/choices.ts'
import { inTransaction } from '#backend/database/transaction.ts'
import { changePriorityRules, storedPriorityRules } from '#backend/priority/rules.ts'
import { listedPack } from '#backend/worlds/inputs.ts'
import { editPackList, listedPacks } from '#backend/worlds/pack-list.ts'
import { pinnedKeys, setPinned } from '../origins.ts'
import { choice, rule } from './list-file.ts'

/** All that opening a list can change in a world. Saving the earlier one undoes it. */
export const worldSetup = z.object({
  packs: z.array(
    listedPack.extend({
      repair: z.boolean(),
      pinned: z.boolean(),
    }),
  ),
  choices: z.array(z.object({ path: z.string(), choice, basis: z.string() })),
  rules: z.array(rule),
})
export type WorldSetup = z.infer<typeof worldSetup>

export function setupOf(backend: Backend, worldId: string): WorldSetup {
  const pinned = pinnedKeys(backend, worldId)
  return {
    packs: listedPacks(backend, worldId).map((listed) => ({
      ...listed,
      repair: isRepairOn(backend, worldId, listed.key),
      pinned: pinned.includes(listed.key),
    })),
    choices: savedChoices(backend, worldId),
    rules: storedPriorityRules(backend, worldId),
  }
}

export function saveSetup(backend: Backend, worldId: string, { packs, choices, rules }: WorldSetup): void {
  inTransaction(backend, () => {
    const old = setupOf(backend, worldId)
    const leaving = old.packs.map(({ key }) => ({ key, repair: false, pinned: false }))
    for (const { key, repair, pinned } of [...leaving, ...packs]) {
      setRepairs(backend, worldId, [key], repair)
      setPinned(backend, worldId, key, pinned)
    }
    editPackList(backend, worldId, () => packs)
    replaceChoices(
      backend,
      worldId,
      old.choices.map(({ path }) => path),
      choices,
    )
    changePriorityRules(backend, worldId, { remove: old.rules, add: rules })
  })
}

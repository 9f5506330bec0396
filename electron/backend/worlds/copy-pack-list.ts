import type { Backend } from '#backend/backend.ts'
import { isRepairOn, setRepairs } from '#backend/checks/repairs.ts'
import { replaceChoices, savedChoices } from '#backend/conflicts/choices.ts'
import { inTransaction } from '#backend/database/transaction.ts'
import { changePriorityRules, storedPriorityRules } from '#backend/priority/rules.ts'
import { editPackList, listedPacks } from './pack-list.ts'

/** Puts one world's list on top of another's, with its choices, rules and repairs. The other's own packs stay below. */
export function copyPackList(backend: Backend, from: string, to: string): void {
  inTransaction(backend, () => {
    const copied = listedPacks(backend, from)
    const keys = copied.map((pack) => pack.key)
    editPackList(backend, to, (list) => [...list.filter((pack) => !keys.includes(pack.key)), ...copied])

    const choices = savedChoices(backend, from)
    replaceChoices(
      backend,
      to,
      choices.map((choice) => choice.path),
      choices,
    )

    const rules = storedPriorityRules(backend, from)
    const opposites = rules.map(({ winner, loser }) => ({ winner: loser, loser: winner }))
    changePriorityRules(backend, to, { remove: opposites, add: rules })

    setRepairs(
      backend,
      to,
      keys.filter((key) => isRepairOn(backend, from, key)),
      true,
    )
  })
}

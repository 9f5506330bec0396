import fs from 'node:fs'
import path from 'node:path'
import { z } from 'zod'
import type { Environment } from '#backend/environment.ts'
import { readIfPresent } from '#backend/file-system.ts'
import { count, listOf } from '#shared/words.ts'

const recoveryNote = z.object({
  format: z.literal(1),
  message: z.string(),
  /** Where the damaged database now lies. */
  setAside: z.string().optional(),
})
export type RecoveryNote = z.infer<typeof recoveryNote>

const notePath = ({ home }: Environment): string => path.join(home, 'recovery.json')

/** What a player would miss, by how the table's name begins. */
const TABLE_WORDS: readonly (readonly [RegExp, string])[] = [
  [/^workshop|^project/, 'Workshop projects'],
  [/^world_packs/, 'your worlds’ pack lists'],
  [/^export|^written|^adopted|backup/, 'export history'],
  [/choice|priority|repair/, 'your choices between packs'],
  [/^/, 'settings'],
]

export interface Recovery {
  readonly packCount: number
  readonly setAside?: string
  /** Tables of which some rows could not be read. */
  readonly damagedTables: readonly string[]
}

export function noteRecovery(
  environment: Environment,
  { packCount, setAside, damagedTables }: Recovery,
): RecoveryNote {
  const lost = new Set(
    damagedTables.flatMap((table) => TABLE_WORDS.find(([name]) => name.test(table))?.[1] ?? []),
  )
  const message = [
    `Packwright’s library records were ${setAside ? 'damaged' : 'missing'}, so it rebuilt them with ${count(packCount, 'pack')}.`,
    lost.size > 0
      ? `Some of these may be missing: ${listOf([...lost])}.`
      : 'Everything else was recovered too.',
    'Your worlds were not touched.',
  ].join(' ')
  const note: RecoveryNote = { format: 1, message, setAside }
  fs.writeFileSync(notePath(environment), JSON.stringify(note))
  return note
}

export function lastRecovery(environment: Environment): RecoveryNote | undefined {
  try {
    return recoveryNote.parse(JSON.parse(String(readIfPresent(notePath(environment)))))
  } catch {
    return undefined
  }
}

export function dismissRecovery(environment: Environment): void {
  fs.rmSync(notePath(environment), { force: true })
}

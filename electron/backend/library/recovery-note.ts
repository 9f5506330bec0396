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

/** The store gives the packs back, and scans and offers of updates are made again. */
const MADE_AGAIN = ['packs', 'pack_scans', 'update_offers']

/** What a player would miss, by the table's name. The first row that fits holds. */
const TABLE_WORDS: readonly (readonly [RegExp, string])[] = [
  [/^workshop_/, 'Workshop projects'],
  [/^(world|pinned|adopted)_packs$/, 'your worlds’ pack lists'],
  [/^(file_choices|priority_rules|repairs)$/, 'your choices between packs'],
  [/^(pack_origins|replaced_packs)$/, 'where your downloads came from'],
  [/^/, 'settings'],
]

function wordsForLosses(damagedTables: readonly string[] | undefined): string[] {
  if (!damagedTables) return TABLE_WORDS.map(([, words]) => words)
  const lost = damagedTables.filter((table) => !MADE_AGAIN.includes(table))
  return [...new Set(lost.flatMap((table) => TABLE_WORDS.find(([name]) => name.test(table))?.[1] ?? []))]
}

export interface Recovery {
  readonly packCount: number
  readonly setAside?: string
  /** Tables of which some rows could not be read. Absent when the whole database was gone. */
  readonly damagedTables?: readonly string[]
}

export function noteRecovery(
  environment: Environment,
  { packCount, setAside, damagedTables }: Recovery,
): RecoveryNote {
  const lost = wordsForLosses(damagedTables)
  const message = [
    `Packwright’s library records were ${setAside ? 'damaged' : 'missing'}, so it rebuilt them with ${count(packCount, 'pack')}.`,
    lost.length > 0 ? `Some of these may be missing: ${listOf(lost)}.` : 'Everything else was recovered too.',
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

import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { z } from 'zod'
import type { Backend } from '#backend/backend.ts'
import { inTransaction } from '#backend/database/transaction.ts'
import { isFile, readIfPresent } from '#backend/file-system.ts'
import { editPackList, listedPacks } from '#backend/worlds/pack-list.ts'
import { closeOpenFiles } from '#backend/zip/source.ts'
import { Refusal } from '#shared/problem.ts'
import { allEntries, halvesIn, requireEntry } from './entries.ts'
import { idsOf, isOneOf, replaceInWorlds, worldsListing } from './listings.ts'
import { packId, packRecord } from './record.ts'
import { changeRecord, findRecord, saveRecord } from './records.ts'
import { removedFolder, STORED_PARTS, storedPath } from './store.ts'

/** All that it takes to undo a removal. It lies beside the removed files. */
const removalNote = z.object({
  format: z.literal(1),
  halves: z.array(packRecord),
  listings: z.array(
    z.object({
      worldId: z.string(),
      position: z.number(),
      key: z.string(),
      id: packId,
      enabled: z.boolean(),
    }),
  ),
})
type RemovalNote = z.infer<typeof removalNote>

const NOTE = 'removal.json'

/** Takes one version out of the library and out of the worlds' lists. Gives the token that `restorePack` takes. */
export function removePack(backend: Backend, id: string): string {
  const token = randomUUID()
  const folder = path.join(removedFolder(backend), token)
  const unused = inTransaction(backend, () => {
    const entry = requireEntry(backend, id)
    const ids = idsOf(backend, entry)
    const halves = halvesIn(entry).filter((half) => ids.includes(half.id))
    const note: RemovalNote = { format: 1, halves, listings: listingsOf(backend, ids) }
    fs.mkdirSync(folder, { recursive: true })
    fs.writeFileSync(path.join(folder, NOTE), JSON.stringify(note), { flush: true })
    replaceInWorlds(backend, ids, () => [])

    const others = allEntries(backend).filter(({ lead }) => lead.id !== entry.lead.id)
    return ids.filter((halfId) => {
      // A half that another version needs stays, as part of that version.
      const heir = others.find(({ partner }) => partner?.id === halfId)?.lead
      if (heir) changeRecord(backend, halfId, { partner: heir.id })
      else backend.db.prepare('DELETE FROM packs WHERE id = ?').run(halfId)
      return !heir
    })
  })
  closeOpenFiles()
  for (const halfId of unused) {
    for (const part of STORED_PARTS)
      move(storedPath(backend, halfId, part), path.join(folder, `${halfId}.${part}`))
  }
  return token
}

function listingsOf(backend: Backend, ids: readonly string[]): RemovalNote['listings'] {
  return worldsListing(backend, ids).flatMap(({ id: worldId }) =>
    listedPacks(backend, worldId).flatMap((listed, position) =>
      isOneOf(ids, listed)
        ? [{ worldId, position, key: listed.key, id: listed.source.id, enabled: listed.enabled }]
        : [],
    ),
  )
}

/** Puts a removed pack back, in the library and at its place in each world. */
export function restorePack(backend: Backend, token: string): void {
  const folder = path.join(removedFolder(backend), token)
  const text = readIfPresent(path.join(folder, NOTE))
  if (!text)
    throw new Refusal('removal-gone', 'That pack can no longer be brought back.', 'Add its download again.')
  const { halves, listings } = removalNote.parse(JSON.parse(text.toString()))
  inTransaction(backend, () => {
    for (const half of halves) {
      if (findRecord(backend, half.id)) {
        changeRecord(backend, half.id, { partner: half.partner })
        continue
      }
      for (const part of STORED_PARTS)
        move(path.join(folder, `${half.id}.${part}`), storedPath(backend, half.id, part))
      if (isFile(storedPath(backend, half.id, 'zip'))) saveRecord(backend, half)
    }
    for (const { worldId, position, key, id, enabled } of listings) {
      if (!findRecord(backend, id) || !backend.db.prepare('SELECT 1 FROM worlds WHERE id = ?').get(worldId))
        continue
      editPackList(backend, worldId, (list) =>
        list.some((listed) => listed.key === key)
          ? list
          : list.toSpliced(position, 0, { key, source: { type: 'library', id }, enabled }),
      )
    }
  })
  fs.rmSync(folder, { recursive: true, force: true })
}

function move(from: string, to: string): void {
  if (isFile(from)) fs.renameSync(from, to)
}

import fs from 'node:fs'
import path from 'node:path'
import { closeOpenFiles } from '#backend/zip/source.ts'
import { writeZip, type WrittenZip } from '#backend/zip/write.ts'
import { freeName } from '#shared/free-name.ts'
import { PACK_KINDS, type PackKind } from '#shared/game/versions.ts'
import type { PackFiles } from '#shared/pack/files.ts'
import type { Problem } from '#shared/problem.ts'
import { count, formatSize } from '#shared/words.ts'

export interface WrittenPack extends WrittenZip {
  readonly kind: PackKind
  readonly path: string
  readonly files: number
}

export const OUT_OPTION = ['--out <folder>', 'where to write datapack.zip and resourcepack.zip'] as const

function packPath(folder: string, kind: PackKind): string {
  return path.resolve(folder, `${kind}pack.zip`)
}

/** Writes each kind that has files. Nothing is replaced until both are whole, so an output may also be an input. */
export function writePacks(folder: string, packs: Readonly<Record<PackKind, PackFiles>>): WrittenPack[] {
  fs.mkdirSync(folder, { recursive: true })
  const pathOf = (kind: PackKind): string => packPath(folder, kind)
  const draftOf = (kind: PackKind): string => `${pathOf(kind)}.${process.pid}.tmp`
  const kinds = PACK_KINDS.filter((kind) => packs[kind].size > 0)
  try {
    const written = kinds.map((kind) => ({
      kind,
      path: pathOf(kind),
      files: packs[kind].size,
      ...writeZip(draftOf(kind), packs[kind]),
    }))
    closeOpenFiles()
    for (const kind of kinds) fs.renameSync(draftOf(kind), pathOf(kind))
    return written
  } finally {
    for (const kind of kinds) fs.rmSync(draftOf(kind), { force: true })
  }
}

/** An older pack of a kind that was not written would pass for part of the result. It is renamed, so nothing is lost. */
export function clearStale(folder: string, written: readonly WrittenPack[]): Problem[] {
  return PACK_KINDS.flatMap((kind): Problem[] => {
    const stale = packPath(folder, kind)
    if (written.some((pack) => pack.kind === kind) || !fs.existsSync(stale)) return []
    const aside = freeName(`${stale}.old`, '', fs.existsSync)
    fs.renameSync(stale, aside)
    const message = `These packs make no ${kind} pack, so the one that was in the folder is now ${aside}.`
    return [
      { code: 'stale-output', severity: 'note', message, remedy: 'Delete it if you no longer need it.' },
    ]
  })
}

export function writtenLines(written: readonly WrittenPack[]): string[] {
  return written.map((pack) => `Wrote ${pack.path} (${count(pack.files, 'file')}, ${formatSize(pack.size)})`)
}

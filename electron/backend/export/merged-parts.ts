import { z } from 'zod'
import { MANIFEST_PATH } from '#shared/merge/manifest.ts'
import { tryReadJson, type PackFiles } from '#shared/pack/files.ts'
import type { Pack } from '#shared/pack/pack.ts'
import { unlessRefused } from '#shared/problem.ts'
import { sha256 } from './history.ts'

const hashOfHalf = sha256.optional().catch(undefined)

const part = z.object({
  key: z.string(),
  name: z.string().catch('an unnamed pack'),
  hashes: z.object({ data: hashOfHalf, resource: hashOfHalf }),
})

const manifest = z.object({ packs: z.array(part).min(1) })

export type Part = z.infer<typeof part>

/** The packs that a merged pack says it was made from. Undefined for any other pack. */
export function partsOf(files: PackFiles | undefined): Part[] | undefined {
  return unlessRefused(() => manifest.safeParse(tryReadJson(files?.get(MANIFEST_PATH))).data?.packs)
}

export function isPart({ key, hashes }: Part, { key: listedKey, data }: Pack): boolean {
  return data !== undefined && (key === listedKey || hashes.data === data.hash)
}

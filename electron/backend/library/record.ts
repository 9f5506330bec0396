import { z } from 'zod'
import type { FoundPack } from '#backend/import/download.ts'
import { textSpans, type TextSpan } from '#shared/game/text.ts'
import type { PackKind } from '#shared/game/versions.ts'
import { readMeta } from '#shared/pack/mcmeta.ts'
import { MEND_KINDS } from '#shared/pack/mends.ts'

export const packId = z.string().regex(/^[0-9a-f]{64}$/)

const format = z.tuple([z.number(), z.number()]).readonly()
const flag = z.boolean().optional()
const span = z.object({
  text: z.string(),
  color: z.string().optional(),
  bold: flag,
  italic: flag,
  underlined: flag,
  strikethrough: flag,
})

/** All that the library knows of one stored archive. It is the content of the sidecar. */
export const packRecord = z.object({
  format: z.literal(1),
  /** The hash of its files. */
  id: packId,
  family: z.string(),
  /** The other half, for an archive that holds one kind only. */
  partner: packId.optional(),
  name: z.string(),
  /** The user chose the name, so nothing else may change it. */
  renamed: flag,
  version: z.string().optional(),
  kinds: z.array(z.enum(['data', 'resource'])).readonly(),
  marks: z.object({
    id: z.string(),
    name: z.string(),
    description: z.string(),
    namespace: z.string(),
    project: z.string().optional(),
  }),
  description: z.array(span),
  formats: z.object({ min: format, max: format }).optional(),
  hasIcon: z.boolean(),
  /** Of the stored zip. */
  size: z.number(),
  fileCount: z.number(),
  addedAt: z.number(),
  /** A folder has no hashes. */
  downloads: z.array(
    z.object({ name: z.string(), sha1: z.string().optional(), sha512: z.string().optional() }),
  ),
  mends: z
    .array(z.object({ kind: z.enum(MEND_KINDS), count: z.number(), paths: z.array(z.string()).readonly() }))
    .readonly(),
})

export type PackRecord = Readonly<z.infer<typeof packRecord>>

export function isOnly(kind: PackKind, { kinds }: Pick<PackRecord, 'kinds'>): boolean {
  return kinds.length === 1 && kinds[0] === kind
}

/** One holds only data and the other only resources. */
export function canPair(a: PackRecord, b: PackRecord): boolean {
  return a.kinds.length === 1 && b.kinds.length === 1 && a.kinds[0] !== b.kinds[0]
}

/** Readable, because it shows in manifests and on the command line as the pack's key. */
export function familyName({ name, id }: Pick<PackRecord, 'name' | 'id'>): string {
  const words = name.toLowerCase().match(/[a-z0-9]+/g) ?? ['pack']
  return [...words.slice(0, 4), id.slice(0, 6)].join('-')
}

/** In a family of its own. */
export function newRecord(pack: FoundPack, stored: Pick<PackRecord, 'size' | 'hasIcon'>): PackRecord {
  const { hash: id, name, version, kinds, marks, mends, files } = pack
  const { description, formats } = readMeta(files)
  return {
    format: 1,
    id,
    family: familyName({ name, id }),
    name,
    version,
    kinds,
    marks,
    description: shortened(textSpans(description)),
    formats,
    ...stored,
    fileCount: files.size,
    addedAt: Date.now(),
    downloads: [],
    mends,
  }
}

const LONGEST_DESCRIPTION = 600

function shortened(spans: readonly TextSpan[]): TextSpan[] {
  let left = LONGEST_DESCRIPTION
  return spans.flatMap((span) => {
    const text = span.text.slice(0, left)
    left -= text.length
    return text === '' ? [] : [{ ...span, text }]
  })
}

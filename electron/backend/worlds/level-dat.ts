import fs from 'node:fs'
import zlib from 'node:zlib'
import { read, write, type CompoundTag, type NBTData } from 'nbtify'
import { z } from 'zod'
import { LIMITS } from '#shared/limits.ts'
import { walkNbt, type Span } from './nbt-walk.ts'

/** `Data.DataPacks`: ids such as `vanilla` and `file/x.zip`, lowest priority first. */
export interface PackLists {
  readonly enabled: readonly string[]
  readonly disabled: readonly string[]
}

const JAVA = { endian: 'big', compression: null, bedrockLevel: false } as const
const COMPOUND_TYPE = Buffer.of(10)
const PACK_LISTS = ['Data', 'DataPacks']

const bothLists = z.object({ Enabled: z.array(z.string()), Disabled: z.array(z.string()) })

function unpack(file: string): Buffer {
  const stats = fs.statSync(file)
  if (!stats.isFile()) throw new Error('it is not a file')
  if (stats.size > LIMITS.documentBytes) throw new Error('it is too large')
  return zlib.gunzipSync(fs.readFileSync(file), { maxOutputLength: LIMITS.documentBytes })
}

/** Throws if the file is not a Java Edition level.dat. Like the game, it ignores what follows the last tag. */
export async function readLevelDat(file: string): Promise<NBTData<CompoundTag>> {
  const bytes = unpack(file)
  walkNbt(bytes)
  return read<CompoundTag>(bytes, { ...JAVA, rootName: true, strict: false })
}

/** As the game takes them: unless both lists are there, only the game's own pack is on. */
export async function readPackLists(file: string): Promise<PackLists> {
  const bytes = unpack(file)
  const lists = bothLists.safeParse(await compoundAt(bytes, walkNbt(bytes, PACK_LISTS))).data
  return { enabled: lists?.Enabled ?? ['vanilla'], disabled: lists?.Disabled ?? [] }
}

/**
 * The bytes of `file` with other pack lists. They are spliced in, so every other tag stays byte for byte,
 * whatever a mod or a later version has put there.
 */
export async function withPackLists(file: string, { enabled, disabled }: PackLists): Promise<Buffer> {
  const bytes = unpack(file)
  const span = walkNbt(bytes, PACK_LISTS)
  const DataPacks = { ...(await compoundAt(bytes, span)), Enabled: [...enabled], Disabled: [...disabled] }
  if (span) return splice(bytes, span, await contentOf(DataPacks))
  const data = walkNbt(bytes, ['Data'])
  if (!data) throw new Error(`${file} has no Data tag`)
  const closingTag = { start: data.end - 1, end: data.end }
  return splice(bytes, closingTag, await contentOf({ DataPacks }))
}

async function compoundAt(bytes: Buffer, span: Span | undefined): Promise<CompoundTag> {
  if (!span) return {}
  const alone = Buffer.concat([COMPOUND_TYPE, bytes.subarray(span.start, span.end)])
  return (await read<CompoundTag>(alone, { ...JAVA, rootName: false })).data
}

async function contentOf(compound: CompoundTag): Promise<Uint8Array> {
  return (await write(compound, { ...JAVA, rootName: null })).subarray(COMPOUND_TYPE.length)
}

function splice(bytes: Buffer, { start, end }: Span, content: Uint8Array): Buffer {
  return zlib.gzipSync(Buffer.concat([bytes.subarray(0, start), content, bytes.subarray(end)]))
}

import fs from 'node:fs'
import zlib from 'node:zlib'
import { read, type CompoundTag, type NBTData } from 'nbtify'
import { LIMITS } from '#shared/limits.ts'

/** Throws if the file is not a Java Edition level.dat. */
export async function readLevelDat(file: string): Promise<NBTData<CompoundTag>> {
  if (fs.statSync(file).size > LIMITS.documentBytes) throw new Error('it is too large')
  const bytes = zlib.gunzipSync(fs.readFileSync(file), { maxOutputLength: LIMITS.documentBytes })
  return read<CompoundTag>(bytes, { endian: 'big', compression: null, rootName: true, bedrockLevel: false })
}

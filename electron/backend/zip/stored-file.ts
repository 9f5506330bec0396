import type { PackFile } from '#shared/pack/files.ts'

/** A file in an archive or on disk, which may be too large to hold in memory. */
export interface StoredFile extends PackFile {
  /** Content that has been read and checked already. While it is set, `read` returns it. */
  kept: Uint8Array | undefined
  /** The content in pieces of bounded size. It throws at the end if the content was not as listed. */
  stream(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>
}

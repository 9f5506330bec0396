const MB = 1024 ** 2
const GB = 1024 ** 3

/** What Packwright reads at the most, so that a bad file is refused quickly and in bounded memory. */
export const LIMITS = {
  downloadBytes: 2 * GB,
  unpackedBytes: 8 * GB,
  entries: 500_000,
  archiveNesting: 3,
  /** One JSON or NBT file. */
  documentBytes: 64 * MB,
  documentDepth: 512,
} as const

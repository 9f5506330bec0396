import { Refusal, type Failure } from '#shared/problem.ts'

const DENIED = {
  cause: 'Packwright is not allowed to use',
  remedy: 'Check that it is not read-only and that no other program holds it, then try again.',
}
const FULL = { cause: 'The disk is too full to write', remedy: 'Free some space, then try again.' }
const DAMAGED = {
  cause: 'Damage was found in',
  remedy: 'Close Packwright and start it again: it mends the library by itself.',
}

const SYSTEM_ERRORS: Readonly<Record<string, { cause: string; remedy: string }>> = {
  EACCES: DENIED,
  EPERM: DENIED,
  EROFS: DENIED,
  SQLITE_READONLY: DENIED,
  SQLITE_CANTOPEN: DENIED,
  SQLITE_CORRUPT: DAMAGED,
  SQLITE_NOTADB: DAMAGED,
  ENOSPC: FULL,
  EDQUOT: FULL,
  SQLITE_FULL: FULL,
  EBUSY: { cause: 'Another program is holding', remedy: 'Close that program, then try again.' },
  ENOENT: { cause: 'There is nothing at', remedy: 'Check that it has not been moved or renamed.' },
  EEXIST: { cause: 'A file is in the way at', remedy: 'Move it, or choose another folder.' },
  ENOTDIR: { cause: 'A file stands where a folder should be in', remedy: 'Choose another folder.' },
  EISDIR: {
    cause: 'A folder stands where a file should be at',
    remedy: 'Choose a file, or move the folder.',
  },
  EFBIG: { cause: 'The drive allows no file as large as', remedy: 'Use a drive that takes larger files.' },
  ENAMETOOLONG: { cause: 'This path is too long:', remedy: 'Use a shorter name or folder.' },
  EIO: { cause: 'The drive failed while using', remedy: 'Check the drive, then try again.' },
}

export const BUG = 'unexpected'

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined
}

/** Turns whatever was thrown into words for a player. */
export function describeFailure(error: unknown): Failure {
  if (error instanceof Refusal) return { code: error.code, message: error.message, remedy: error.remedy }
  const code = errorCode(error)
  const known = code && SYSTEM_ERRORS[code]
  if (known) {
    const unnamed = code.startsWith('SQLITE') ? 'the library’s database' : 'a file it needs'
    const file = error instanceof Error && 'path' in error ? String(error.path) : unnamed
    return {
      code: code.toLowerCase().replace('_', '-'),
      message: `${known.cause} ${file}.`,
      remedy: known.remedy,
    }
  }
  return {
    code: BUG,
    message: `Something went wrong inside Packwright: ${error instanceof Error ? error.message : String(error)}`,
    remedy: 'Try again. If it keeps happening, report it with “Copy diagnostics” from Settings.',
  }
}

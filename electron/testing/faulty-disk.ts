import fs from 'node:fs'
import { REAL_DISK, type Disk } from '#backend/export/disk.ts'

/** For the operations that write a file, which of their arguments names it. */
const WRITTEN_FILE: Record<string, number> = { write: 0, writeZip: 0, copy: 1 }

/**
 * The real disk, with `fault` called at each step for which `isFaulty` holds, counting from 1. A step that writes
 * a file is cut off halfway; any other does not happen.
 */
export function faultyDisk(isFaulty: (step: number) => boolean, fault: () => never): Disk {
  const { freeBytes, ...writing } = REAL_DISK
  let steps = 0
  const wrapped = Object.entries(writing).map(
    ([name, operation]: [string, (...args: never[]) => unknown]) => [
      name,
      (...args: never[]) => {
        if (!isFaulty(++steps)) return operation(...args)
        if (name in WRITTEN_FILE) {
          operation(...args)
          const file = args[WRITTEN_FILE[name]!]!
          fs.truncateSync(file, fs.statSync(file).size >> 1)
        }
        return fault()
      },
    ],
  )
  return { ...Object.fromEntries(wrapped), freeBytes }
}

export function systemError(code: string): never {
  throw Object.assign(new Error(code), { code })
}

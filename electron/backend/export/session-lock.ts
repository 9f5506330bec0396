import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { tryLock } from 'fs-native-extensions'
import { errorCode } from '#backend/failure.ts'
import { statOf } from '#backend/file-system.ts'
import { Refusal } from '#shared/problem.ts'

// The game locks session.lock for as long as the world is open. Java's lock is a POSIX one, which its process
// loses on closing any descriptor of the file. Ours conflicts with it but belongs to one descriptor (an open
// file description lock on Linux, flock on macOS, LockFileEx on Windows), so `isWorldOpen` on another thread
// cannot release it, and two threads keep each other out as two processes do.

export const SESSION_LOCK = 'session.lock'

/** The game's world list and `isWorldOpen` each take the lock for an instant. */
const PAUSES_MS = [0, 25, 75, 200]

function tryTaking(descriptor: number, shared: boolean): boolean {
  try {
    return tryLock(descriptor, 0, 0, { shared })
  } catch (error) {
    if (errorCode(error) === 'EBUSY') return false // How Windows says that it is taken.
    throw error
  }
}

/** For showing only: the answer can be out of date at once. Whatever writes takes `lockWorld`. */
export function isWorldOpen(folder: string): boolean {
  const file = path.join(folder, SESSION_LOCK)
  if (!statOf(file)?.isFile()) return false
  let descriptor: number | undefined
  try {
    descriptor = fs.openSync(file, 'r')
    return !tryTaking(descriptor, true)
  } catch (error) {
    return errorCode(error) === 'EBUSY'
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor)
  }
}

/** Keeps the game and every other Packwright out until the returned function is called. */
export async function lockWorld(folder: string): Promise<() => void> {
  for (const wait of PAUSES_MS) {
    if (wait > 0) await pause(wait)
    const release = tryLocking(path.join(folder, SESSION_LOCK))
    if (release) return release
  }
  throw new Refusal(
    'world-open',
    `The world at ${folder} is open in Minecraft, or another Packwright is writing to it.`,
    'Please close the world first: choose “Save and Quit to Title”, or stop the server.',
  )
}

function tryLocking(file: string): (() => void) | undefined {
  const existed = fs.existsSync(file)
  const descriptor = fs.openSync(file, fs.constants.O_RDWR | fs.constants.O_CREAT)
  let held = false
  try {
    // The last holder may have removed the file between our opening and locking it.
    held = tryTaking(descriptor, false) && statOf(file)?.ino === fs.fstatSync(descriptor).ino
  } finally {
    if (!held) fs.closeSync(descriptor)
  }
  if (!held) return undefined
  return () => {
    try {
      if (!existed) fs.rmSync(file, { force: true })
    } catch {
      // Every world that has been played has this file, so one left behind does no harm.
    }
    fs.closeSync(descriptor)
  }
}

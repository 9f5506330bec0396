import path from 'node:path'
import type { Environment } from '#backend/environment.ts'
import type { WorldPlace } from './discover.ts'
import { realPath } from './identity.ts'
import { isWorldFolder } from './level.ts'

export const PRACTICE_LAUNCHER = 'For practice'

/** Inside the library, where no launcher will list it. */
export function practiceFolder({ home }: Environment): string {
  return path.join(home, 'practice-world')
}

export function practicePlaces(environment: Environment): WorldPlace[] {
  const folder = practiceFolder(environment)
  return isWorldFolder(folder) ? [{ folder: realPath(folder), launcher: PRACTICE_LAUNCHER }] : []
}

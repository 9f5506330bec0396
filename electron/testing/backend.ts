import path from 'node:path'
import { onTestFinished } from 'vitest'
import { apiRouter } from '#backend/api/router.ts'
import { openBackend, type Backend } from '#backend/backend.ts'
import { environmentOf, type Machine } from '#backend/environment.ts'
import { UNWATCHED } from '#shared/progress.ts'
import { tempFolder } from './folders.ts'

/** An empty Linux home folder with no network, unless told otherwise. */
export function testMachine(overrides: Partial<Machine> = {}): Machine {
  const homeFolder = tempFolder()
  const env = { PACKWRIGHT_HOME: path.join(homeFolder, 'library'), PACKWRIGHT_OFFLINE: '1', ...overrides.env }
  return { platform: 'linux', homeFolder, ...overrides, env }
}

/** A real, empty library. */
export function testBackend(machine = testMachine()): Backend {
  const backend = openBackend(environmentOf(machine))
  onTestFinished(() => void backend.db.close())
  return backend
}

/** The API, called on this thread. */
export function testApi(backend: Backend) {
  return apiRouter.createCaller({ backend, job: UNWATCHED })
}

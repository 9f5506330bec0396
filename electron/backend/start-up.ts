import { openBackend, type Backend } from './backend.ts'
import { environmentOf, type Environment } from './environment.ts'
import { recoverExports } from './export/recover.ts'
import { recoverLibrary } from './library/recover.ts'

/** Opens the library as a host does once when it starts, mending whatever a crash left behind. */
export async function startBackend(environment: Environment = environmentOf()): Promise<Backend> {
  await recoverLibrary(environment)
  const backend = openBackend(environment)
  await recoverExports(backend)
  return backend
}

import type { Environment } from '#backend/environment.ts'

export function recoverLibrary(_environment: Environment): Promise<void> {
  return Promise.resolve()
}

import type { Backend } from '#backend/backend.ts'

export function recoverExports(_backend: Backend): Promise<void> {
  return Promise.resolve()
}

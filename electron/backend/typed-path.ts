import path from 'node:path'
import type { Machine } from './environment.ts'

/** A path as people paste one: with spaces around it, in the quotes that Windows adds, or starting with `~`. */
export function resolveTypedPath(text: string, { homeFolder, env }: Machine): string {
  const bare = text.trim().replace(/^(["'])(.*)\1$/s, '$2')
  const expanded = bare
    .replace(/^~(?=$|[\\/])/, () => homeFolder)
    .replace(/^%(\w+)%/, (whole, name: string) => env[name.toUpperCase()] ?? whole)
  return path.resolve(expanded)
}

import { openZip } from '#backend/zip/read.ts'
import { readText } from '#shared/pack/files.ts'
import { vanillaJarPath } from './shared-data.ts'

export interface CommandNode {
  readonly type: 'root' | 'literal' | 'argument'
  readonly parser?: string
  readonly properties?: { readonly min?: number; readonly max?: number }
  readonly redirect?: readonly string[]
  readonly children?: Readonly<Record<string, CommandNode>>
}

/** The game's own report of its commands. */
export function commandTree(version: string): CommandNode {
  const { files } = openZip(vanillaJarPath(version).replace(/\.jar$/, '-reports.zip'))
  return JSON.parse(readText(files.get('reports/commands.json')!))
}

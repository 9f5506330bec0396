import type { WorldSummary } from './use-worlds.ts'

const lettersOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase()

/** The name of the world's folder, where it says more than the world's own: copies of a world share a name. */
export function folderNote({ name, folder }: Pick<WorldSummary, 'name' | 'folder'>): string | undefined {
  const folderName = folder.split(/[/\\]/).at(-1) ?? ''
  return lettersOf(folderName) === lettersOf(name) ? undefined : `in “${folderName}”`
}

import type { LocalItem } from './import-requests.ts'

/** A repository's history and a world's chunks are large, and never part of a pack. */
const NOT_WORTH_SENDING = /(?:^|\/)\.git(?:\/|$)|\.mca$/

/** Call it during the drop event: the browser takes the entries back afterwards. */
export function droppedItems({ items }: DataTransfer): LocalItem[] {
  return [...items].flatMap((item): LocalItem[] => {
    const entry = item.webkitGetAsEntry()
    if (entry?.isDirectory)
      return [{ name: entry.name, files: () => filesBelow(entry as FileSystemDirectoryEntry) }]
    const file = item.getAsFile()
    return file ? [file] : []
  })
}

/** What a folder input gives: every file, with the folder's name at the front of its path. */
export function pickedFolder(picked: readonly File[]): LocalItem[] {
  const name = picked[0]?.webkitRelativePath.split('/')[0]
  if (name === undefined) return []
  const named = picked.map((file) => [file.webkitRelativePath.slice(name.length + 1), file] as const)
  return [
    { name, files: () => Promise.resolve(new Map(named.filter(([path]) => !NOT_WORTH_SENDING.test(path)))) },
  ]
}

async function filesBelow(root: FileSystemDirectoryEntry): Promise<Map<string, File>> {
  const files = new Map<string, File>()
  const folders = [root]
  for (const folder of folders) {
    for await (const entry of entriesOf(folder)) {
      const path = entry.fullPath.slice(root.fullPath.length + 1)
      if (NOT_WORTH_SENDING.test(path)) continue
      if (entry.isDirectory) folders.push(entry as FileSystemDirectoryEntry)
      else
        files.set(
          path,
          await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
        )
    }
  }
  return files
}

/** A reader gives a hundred entries at a time, and none at the end. */
async function* entriesOf(folder: FileSystemDirectoryEntry): AsyncGenerator<FileSystemEntry> {
  const reader = folder.createReader()
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    )
    if (entries.length === 0) return
    yield* entries
  }
}

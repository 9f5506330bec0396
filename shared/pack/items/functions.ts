import { parseResourcePath } from '#shared/game/resource-path.ts'
import { LIMITS } from '#shared/limits.ts'
import { readText, type PackFiles } from '#shared/pack/files.ts'

export interface Command {
  readonly text: string
  readonly path: string
  /** Where it starts, counting from 1. */
  readonly line: number
}

/** The commands of a function, with continued lines joined. A macro line keeps its `$`. */
function commandsOf(source: string, path: string): Command[] {
  const commands: Command[] = []
  const lines = source.split(/\r\n?|\n/).map((line) => line.trim())
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1
    let text = ''
    while (lines[index]?.endsWith('\\')) text += lines[index++]?.slice(0, -1)
    text += lines[index] ?? ''
    if (text !== '' && !text.startsWith('#')) commands.push({ text, path, line })
  }
  return commands
}

/** The commands of every function in which `wanted` occurs, by path. */
export function functionsWith(files: PackFiles, wanted: RegExp): Map<string, Command[]> {
  const functions = new Map<string, Command[]>()
  for (const [path, file] of files) {
    if (!path.endsWith('.mcfunction') || file.size > LIMITS.documentBytes) continue
    if (parseResourcePath(path)?.type !== 'function') continue
    const source = readText(file)
    if (wanted.test(source)) functions.set(path, commandsOf(source, path))
  }
  return functions
}

/** `data/gems/function/a/b.mcfunction` → `gems:a/b`. */
export function idOfPath(path: string): string {
  const resource = parseResourcePath(path)
  return resource ? `${resource.namespace}:${resource.name}` : path
}

/** `gems:a/b` → `b`. */
export function lastPart(id: string): string {
  return id.slice(Math.max(id.lastIndexOf('/'), id.lastIndexOf(':')) + 1)
}

import { isObject, type Json, type JsonObject } from '#shared/json/value.ts'
import type { Trail } from './visit.ts'

const TOKEN =
  /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|\/\*.*?\*\/|(?:\/\/|#)[^\r\n]*|\r\n?|[{}:\n]|\w+/gs

/** Finds the line of a place in a parsed file. Call it before the value is changed; the text is scanned on first use. */
export function lineFinder(text: string, root: Json): (trail: Trail) => number {
  const order = new Map<JsonObject, number>()
  const count = (value: Json): void => {
    if (isObject(value)) order.set(value, order.size)
    if (isObject(value) || Array.isArray(value)) Object.values(value).forEach(count)
  }
  count(root)
  let scanned: Map<string, number>[] | undefined
  return (trail) => {
    scanned ??= linesOfKeys(text)
    // Objects that a step built have no line, so the nearest one that was in the file answers.
    const [holder, key = ''] = trail.findLast(([node]) => order.has(node)) ?? []
    const lines = holder && scanned[order.get(holder) ?? 0]
    return lines?.get(key) ?? lines?.get('') ?? 1
  }
}

/** For each object in the order of the text, the line of each key, and under '' that of its brace. */
function linesOfKeys(text: string): Map<string, number>[] {
  const objects: Map<string, number>[] = []
  const open: Map<string, number>[] = []
  let line = 1
  let previous = ''
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '{') {
      const lines = new Map([['', line]])
      objects.push(lines)
      open.push(lines)
    } else if (token === '}') open.pop()
    else if (token === ':') open.at(-1)?.set(previous.replace(/^["']|["']$/g, ''), line)
    else previous = token
    line += token.match(/\r\n?|\n/g)?.length ?? 0
  }
  return objects
}

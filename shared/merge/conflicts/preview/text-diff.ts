import { structuredPatch } from 'diff'
import { asNumber, ExactNumber, formatJson, isObject, type Json } from '#shared/json/value.ts'
import { readText, tryReadJson } from '#shared/pack/files.ts'
import type { FileVersion } from '../versions.ts'

export interface DiffLine {
  /** A `gap` stands for lines that are the same in both. */
  readonly change: 'added' | 'removed' | 'same' | 'gap'
  readonly text: string
}

export interface TextDiff {
  /** Empty when the versions say the same. */
  readonly lines: readonly DiffLine[]
  /** The versions differ in more than is shown. */
  readonly isCut: boolean
}

const MOST_LINES = 1500
const LONGEST_LINE = 1000
const CHANGES = new Map<string, DiffLine['change']>([
  ['+', 'added'],
  ['-', 'removed'],
  [' ', 'same'],
])

export function textDiff(before: FileVersion, after: FileVersion): TextDiff {
  const [old, current] = [comparableText(before), comparableText(after)]
  const patch = structuredPatch('', '', old, current, '', '', { context: 3, maxEditLength: MOST_LINES })
  // Versions with nothing in common are shown one after the other, since aligning them would take long.
  const firstLines = (text: string, sign: string): string[] =>
    text.split('\n', MOST_LINES / 2).map((line) => sign + line)
  const hunks = patch?.hunks.map(({ lines }) => lines) ?? [firstLines(old, '-'), firstLines(current, '+')]
  const lines = hunks.flatMap((hunk, index): DiffLine[] => [
    ...(index > 0 ? [{ change: 'gap', text: '' } as const] : []),
    ...hunk.flatMap((line) => {
      const change = CHANGES.get(line.charAt(0))
      return change ? { change, text: line.slice(1, LONGEST_LINE) } : []
    }),
  ])
  return { lines: lines.slice(0, MOST_LINES), isCut: !patch || lines.length > MOST_LINES }
}

/** JSON is written out in one way, so that only what matters shows as changed. */
function comparableText({ path, file }: FileVersion): string {
  if (!file) return ''
  const value = /\.(json|mcmeta)$/.test(path) ? tryReadJson(file) : undefined
  return value === undefined
    ? `${readText(file).replace(/\r\n?/g, '\n').trimEnd()}\n`
    : formatJson(tidied(value))
}

function tidied(value: Json): Json {
  if (Array.isArray(value)) return value.map(tidied)
  if (value instanceof ExactNumber)
    return /^-?\d{1,15}\.0+$/.test(value.text) ? (asNumber(value) ?? value) : value
  if (!isObject(value)) return value
  const members = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
  return Object.fromEntries(members.map(([key, member]) => [key, tidied(member)]))
}

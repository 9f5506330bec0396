import { appliesTo, isAtLeast, type GameVersion } from '#shared/game/versions.ts'
import type { ParsedJson, QuirkKind } from '#shared/json/parse.ts'
import { TELL_AUTHOR, type Fault } from '../fault.ts'
import type { GameFile } from '../file-kinds.ts'

const QUIRKS: Readonly<Record<QuirkKind, string>> = {
  comment: 'a comment',
  'single-quotes': 'text in single quotes',
  'bare-word': 'text without quotes',
  'array-trailing-comma': 'a comma before ]',
  'object-trailing-comma': 'a comma before }',
  'raw-control-character': 'a line break or tab inside text',
  'escaped-quote': "the escape \\'",
  'keyword-case': 'true, false or null in capitals',
  'text-after-root': 'more text after the end',
}

const OLD_STRICT_FORGIVES: readonly QuirkKind[] = [
  'raw-control-character',
  'escaped-quote',
  'keyword-case',
  'text-after-root',
]

type Reader = Pick<GameFile, 'root' | 'kind'>

/** pack.mcmeta is read like the files of a resource pack. */
export const MCMETA_READER: Reader = { root: 'assets', kind: { label: 'pack descriptions' } }

function forgives({ root, kind }: Reader, quirk: QuirkKind, game: GameVersion): boolean {
  // The lenient parser reads `[1,]` as `[1, null]`, and no file of the game may hold a null in a list.
  if (kind.lenient && appliesTo(kind.lenient, game)) return !quirk.endsWith('trailing-comma')
  if (!isAtLeast(game, '1.21.6')) return OLD_STRICT_FORGIVES.includes(quirk)
  return root === 'assets' && quirk === 'text-after-root'
}

/** Why `game` cannot read the JSON, if it cannot. */
export function syntaxError(
  parsed: ParsedJson,
  reader: Reader,
  game: GameVersion,
): { line: number; detail: string } | undefined {
  if (!parsed.ok) return { line: parsed.line, detail: parsed.reason }
  const quirk = parsed.quirks.find(({ kind }) => !forgives(reader, kind, game))
  return quirk && { line: quirk.line, detail: QUIRKS[quirk.kind] }
}

export function syntaxFaults(parsed: ParsedJson, file: GameFile, game: GameVersion): Fault[] {
  const error = syntaxError(parsed, file, game)
  if (!error) return []
  const { path, kind, type, name } = file
  if (type === 'lang' && name !== 'en_us') {
    const message = 'Some translations cannot be read, so its texts stay English in these languages'
    return [{ code: 'translation-unreadable', severity: 'warning', message, subject: name, path, ...error }]
  }
  const cause = parsed.ok
    ? {
        code: 'json-not-strict',
        message: `Minecraft ${game.id} is stricter about punctuation than these files are, and cannot read them`,
      }
    : { code: 'json-invalid', message: 'Some files are damaged or mistyped, so Minecraft cannot read them' }
  return [
    { ...cause, ...error, path, severity: 'error', subject: kind.label, remedy: TELL_AUTHOR, refused: true },
  ]
}

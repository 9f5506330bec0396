import { isAtLeast, type GameVersion, type PackKind } from '#shared/game/versions.ts'
import { asArray, asObject, asString, isObject, type Json, type JsonObject } from '#shared/json/value.ts'
import { readJson, type PackFiles } from '#shared/pack/files.ts'
import { hasMinorFormats, inRange, readWholeRange, releasesIn } from '#shared/pack/mcmeta-formats.ts'
import { MCMETA_PATH, readMeta } from '#shared/pack/mcmeta.ts'
import { TELL_AUTHOR, type Fault } from '../fault.ts'
import { unknownFeatures } from '../features.ts'
import { MCMETA_READER, syntaxError } from './json-syntax.ts'

const path = MCMETA_PATH

/** The merged pack gets a pack.mcmeta of its own, so most of these matter only to the pack used by itself. */
export function mcmetaFaults(files: PackFiles, kind: PackKind, game: GameVersion): Fault[] {
  const file = files.get(path)
  if (!file) return []
  const parsed = readJson(file)
  const json = parsed.ok ? asObject(parsed.value) : undefined
  const error = syntaxError(parsed, MCMETA_READER, game) ?? missingField(json)
  return [
    ...unknownFeatures(files, game),
    ...(error ? [invalidMcmeta(error)] : []),
    ...(json ? [...overlayFaults(json, files, kind, game), ...labelFaults(files, kind, game)] : []),
  ]
}

function missingField(json: JsonObject | undefined): { detail: string } | undefined {
  if (!isObject(json?.pack)) return { detail: '“pack” is missing' }
  return json.pack.description === undefined ? { detail: '“description” is missing' } : undefined
}

function invalidMcmeta(error: { line?: number; detail: string }): Fault {
  return {
    code: 'mcmeta-invalid',
    severity: 'error',
    message:
      'The file that describes the pack is faulty, so Minecraft would not list the pack by itself. Packwright writes a new one when it exports, but cannot tell what else the faulty one meant to say.',
    remedy: TELL_AUTHOR,
    path,
    ...error,
  }
}

function overlayFaults(json: JsonObject, files: PackFiles, kind: PackKind, game: GameVersion): Fault[] {
  if (json.overlays === undefined || !isAtLeast(game, '1.20.2')) return []
  const entries = asArray(asObject(json.overlays)?.entries)
  const errors = entries?.flatMap((entry) => overlayError(entry, kind, game) ?? []) ?? [
    '“entries” is missing',
  ]
  const absent = readMeta(files).overlays.filter(
    ({ directory }) => !files.keys().some((name) => name.startsWith(`${directory}/`)),
  )
  return [
    ...errors.map((detail): Fault => ({
      code: 'overlay-invalid',
      severity: 'error',
      message: `Its list of parts for different versions is not written the way Minecraft ${game.id} demands, so the game would not list the pack by itself. Packwright picks the parts as best it can when it exports.`,
      remedy: TELL_AUTHOR,
      path,
      detail,
    })),
    ...absent.map(({ directory }): Fault => ({
      code: 'overlay-missing',
      severity: 'note',
      message: 'It names parts for particular versions that it does not contain',
      subject: directory,
      path,
    })),
  ]
}

function overlayError(entry: Json, kind: PackKind, game: GameVersion): string | undefined {
  const directory = asString(asObject(entry)?.directory)
  if (!isObject(entry) || directory === undefined) return 'an overlay has no “directory”'
  if (!/^[\w.-]+$/.test(directory)) return `“${directory}” is not a legal folder name`
  // Since 1.21.9 the rules for the format fields are intricate, and the upgrade step that mends them finds them.
  return hasMinorFormats(game, kind) || readWholeRange(entry.formats)
    ? undefined
    : `“${directory}” has no “formats”`
}

/** The game loads a pack whatever it declares, so this is a hint and no more. */
function labelFaults(files: PackFiles, kind: PackKind, game: GameVersion): Fault[] {
  const { formats } = readMeta(files)
  if (!formats) {
    const message = 'It does not say which versions of Minecraft it is made for.'
    return [{ code: 'format-missing', severity: 'note', message, path }]
  }
  if (inRange(formats, game[kind])) return []
  const releases = releasesIn(formats, kind).map(({ id }) => id)
  const named = [...new Set([releases[0], releases.at(-1)])].join(' to ')
  const half = kind === 'data' ? 'It' : 'Its resource pack'
  const madeFor = named ? `Minecraft ${named}` : 'another version of Minecraft'
  const message = `${half} says that it is made for ${madeFor}. That alone does not stop it from working.`
  return [{ code: 'other-version', severity: 'note', message, path }]
}

import type { GameVersion } from '#shared/game/versions.ts'
import { parseJson } from '#shared/json/parse.ts'
import { isObject, type Json } from '#shared/json/value.ts'
import { LIMITS } from '#shared/limits.ts'
import { decodeText, type TextEncoding } from '#shared/pack/decode-text.ts'
import type { PackFile } from '#shared/pack/files.ts'
import { formatSize } from '#shared/words.ts'
import { readCommands } from '../commands/read.ts'
import { ASK_FOR_UPDATE, TELL_AUTHOR, type Fault } from '../fault.ts'
import type { GameFile } from '../file-kinds.ts'
import { commandFaults, unfinishedFaults } from './command-faults.ts'
import { commandUses } from './command-uses.ts'
import { fieldErrors } from './fields.ts'
import { syntaxFaults } from './json-syntax.ts'
import { jsonUses } from './json-uses.ts'
import { LootReader } from './loot-uses.ts'
import { newerContent } from './placement.ts'
import type { Use } from './use.ts'

export interface FileScan {
  readonly text: string
  readonly faults: readonly Fault[]
  readonly uses: readonly Use[]
}

type Content = Omit<FileScan, 'text'>

const TEXT_EXTENSIONS = ['.json', '.mcmeta', '.mcfunction']

/** Keys by which mod loaders load a file only when some mod is there. */
const MOD_CONDITIONS = ['fabric:load_conditions', 'neoforge:conditions', 'forge:conditions']

/** Reads one file that `game` loads. */
export function scanFile(file: GameFile, content: PackFile, game: GameVersion): FileScan {
  if (!TEXT_EXTENSIONS.includes(file.extension)) return { text: '', faults: [], uses: [] }
  if (content.size > LIMITS.documentBytes) {
    const message = `Files over ${formatSize(LIMITS.documentBytes)} were not checked.`
    return {
      text: '',
      faults: [{ code: 'not-checked', severity: 'note', message, path: file.path }],
      uses: [],
    }
  }
  const { text, encoding } = decodeText(content.read())
  const { faults, uses } =
    file.type === 'function' ? scanFunction(file, text, game) : scanJson(file, text, game)
  return { text, faults: [...encodingFaults(file, encoding), ...faults], uses }
}

function encodingFaults({ path, type }: GameFile, encoding: TextEncoding): Fault[] {
  const isUnreadable = encoding.startsWith('utf-16') || (encoding === 'utf-8-bom' && type === 'function')
  if (!isUnreadable) return []
  const message = 'Some files were saved in a kind of text that Minecraft cannot read.'
  const detail = encoding === 'utf-8-bom' ? 'UTF-8 with a byte-order mark' : 'UTF-16'
  return [
    { code: 'text-encoding', severity: 'error', message, remedy: TELL_AUTHOR, path, detail, refused: true },
  ]
}

function scanFunction({ path }: GameFile, text: string, game: GameVersion): Content {
  const commands = readCommands(text)
  return {
    faults: [
      ...commands.flatMap((command) => commandFaults(command, path, game)),
      ...unfinishedFaults(text, path, game),
    ],
    uses: commands.flatMap((command) => commandUses(command, game)),
  }
}

function scanJson(file: GameFile, text: string, game: GameVersion): Content {
  const parsed = parseJson(text)
  const faults = syntaxFaults(parsed, file, game)
  if (!parsed.ok || file.root === 'assets') return { faults, uses: [] }
  const content = scanData(file, parsed.value, game)
  // Once a file is enough, since every use of one name would be placed on the same line.
  const distinct = new Map(content.uses.map((use) => [`${use.kind} ${use.id}`, use]))
  return { faults: [...faults, ...content.faults], uses: [...distinct.values()] }
}

function scanData(file: GameFile, json: Json, game: GameVersion): Content {
  const { path, type, kind } = file
  const has = (key: string): boolean => isObject(json) && Object.hasOwn(json, key)
  const loot = new LootReader(game).read(type, json)
  const uses = [...jsonUses(json, type, game), ...loot.uses].map((use) =>
    MOD_CONDITIONS.some(has) ? { ...use, guarded: true } : use,
  )
  // A mod's recipe has fields of its own, and a file of Weld rules need not be complete.
  const isForeign = uses.some((use) => use.kind === 'recipe_type' && /^(?!minecraft:).+:/.test(use.id))
  const errors = isForeign || has('__smithed__') ? [] : [...fieldErrors(json, file, game), ...loot.errors]
  const faults = [...new Set(errors)].map((detail): Fault => ({
    code: 'wrong-fields',
    severity: 'error',
    message: `Minecraft ${game.id} refuses files that are not laid out the way it expects`,
    subject: kind.label,
    remedy: ASK_FOR_UPDATE,
    refused: true,
    path,
    detail,
  }))
  if (loot.hasNewerGrammar)
    faults.push({ ...newerContent('26.3'), subject: 'the new way to write loot', path })
  return { faults, uses }
}

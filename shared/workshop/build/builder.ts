import { assetPath, dataPath } from '#shared/game/resource-path.ts'
import type { GameVersion } from '#shared/game/versions.ts'
import type { Json, JsonObject } from '#shared/json/value.ts'
import { jsonFile, memoryFile, type PackFile, type PackFiles } from '#shared/pack/files.ts'
import type { LibraryId } from '../libraries.ts'
import type { Project, Section } from '../model/project.ts'
import { reportInto, type ProjectProblem, type Report } from '../problems.ts'

/** A line that is false, empty or absent is left out, so that optional lines can be written in place. */
export type Lines = readonly (string | false | undefined)[]

/** An item in the game: a base item and its components. */
export interface Stack {
  readonly id: string
  readonly components: JsonObject
}

/** What the steps of a build read from and write to. The project has no errors, and suits the game version. */
export class Builder {
  readonly project: Project
  readonly assets: PackFiles
  readonly game: GameVersion
  /** The game's own files, when they are at hand. */
  readonly jar: PackFiles | undefined
  readonly ns: string

  readonly data = new Map<string, PackFile>()
  readonly resource = new Map<string, PackFile>()
  readonly problems: ProjectProblem[] = []
  readonly libraries = new Set<LibraryId>()
  /** Every custom item that can be made, by its `ItemRef`. The first step fills this in. */
  readonly stacks = new Map<string, Stack>()
  /** English text by lang key. */
  readonly lang = new Map<string, string>()
  /** Commands for the pack's load and tick functions, which the last step writes. */
  readonly onLoad: string[] = []
  readonly onTick: string[] = []

  constructor(project: Project, assets: PackFiles, game: GameVersion, jar?: PackFiles) {
    this.project = project
    this.assets = assets
    this.game = game
    this.jar = jar
    this.ns = project.namespace
  }

  /** An id in the project's namespace. */
  id(name: string): string {
    return `${this.ns}:${name}`
  }

  /** An item of the game stands for itself. */
  stackOf(ref: string): Stack {
    return this.stacks.get(ref) ?? { id: ref, components: {} }
  }

  report(section: Section, id: string): Report {
    return reportInto(this.problems, { section, id })
  }

  /** Returns the function's id. */
  addFunction(name: string, lines: Lines): string {
    const text = `${lines.filter(Boolean).join('\n')}\n`
    this.data.set(dataPath('function', this.id(name), this.game), memoryFile(text))
    return this.id(name)
  }

  /** Returns `id`. `type` is the folder, such as `loot_table` or `tags/function`. */
  addData(type: string, id: string, content: Json): string {
    this.data.set(dataPath(type, id, this.game), jsonFile(content))
    return id
  }

  addAsset(folder: string, id: string, content: Json): string {
    this.resource.set(assetPath(folder, id), jsonFile(content))
    return id
  }

  /** A function of commands that the user typed. Undefined when there are none. */
  addTypedFunction(name: string, commands: string): string | undefined {
    const lines = commands.split(/\r\n?|\n/).map(withoutSlash)
    return lines.some(Boolean) ? this.addFunction(name, lines) : undefined
  }
}

/** Commands are often copied from chat, where they start with a slash. A function does not allow it. */
export function withoutSlash(command: string): string {
  return command.trim().replace(/^\//, '')
}

// A naive model of how the game stacks packs, written from the game's rules and sharing no code with the merge.
/* eslint-disable @typescript-eslint/no-explicit-any -- It reads whatever JSON the packs hold, as the game does. */
import type { GameVersion, PackKind } from '#shared/game/versions.ts'
import { tryReadJson, type PackFile, type PackFiles } from '#shared/pack/files.ts'

/** The states of the one block that the model knows. */
export const BLOCK_PROPERTIES = { lit: ['true', 'false'], facing: ['north', 'south', 'east'] }

function json(file: PackFile | undefined): any {
  const value = tryReadJson(file)
  return value === undefined ? undefined : JSON.parse(JSON.stringify(value))
}

function overlayApplies(entry: any, [major, minor]: readonly [number, number]): boolean {
  const number = (format: any, omitted: number) => {
    const [first, second = omitted] = [format].flat()
    return first * 1000 + second
  }
  const current = major * 1000 + minor
  return number(entry.min_format, 0) <= current && current <= number(entry.max_format, 999)
}

/** For each path, the files that the game can reach, lowest first, with the height of their pack. */
function reachable(packs: readonly PackFiles[], kind: PackKind, game: GameVersion) {
  const root = kind === 'data' ? 'data/' : 'assets/'
  const stacks = new Map<string, { file: PackFile; height: number }[]>()
  for (const [height, pack] of packs.entries()) {
    const meta = json(pack.get('pack.mcmeta')) ?? {}
    const block: any[] = meta.filter?.block ?? []
    for (const path of stacks.keys()) {
      const [, namespace = '', ...rest] = path.split('/')
      const matches = (key: string, text: string) =>
        block.some((entry) => new RegExp(entry[key] ?? '').test(text))
      if (matches('namespace', namespace) && matches('path', rest.join('/'))) stacks.delete(path)
    }
    const overlays = (meta.overlays?.entries ?? []).filter((entry: any) => overlayApplies(entry, game[kind]))
    const own = new Map<string, PackFile>()
    for (const prefix of ['', ...overlays.map((entry: any) => `${entry.directory}/`)]) {
      for (const [path, file] of pack)
        if (path.startsWith(prefix + root)) own.set(path.slice(prefix.length), file)
    }
    for (const [path, file] of own) stacks.set(path, [...(stacks.get(path) ?? []), { file, height }])
  }
  return stacks
}

function tag(files: any[]): unknown {
  let entries: { id: string; required: boolean }[] = []
  for (const file of files) {
    if (file.replace) entries = []
    for (const value of file.values) {
      const id: string = value.id ?? value
      entries.push({
        id: id.includes(':') ? id : id.replace(/^#?/, '$&minecraft:'),
        required: value.required ?? true,
      })
    }
  }
  const ids = [...new Set(entries.map(({ id }) => id))]
  return ids.map((id) => ({ id, required: entries.some((entry) => entry.id === id && entry.required) }))
}

function soundEvents(files: any[]): unknown {
  const events: Record<string, { subtitle?: string; sounds: unknown[] }> = {}
  for (const [name, event] of files.flatMap((file) => Object.entries<any>(file))) {
    if (!events[name] || event.replace) events[name] = { subtitle: event.subtitle, sounds: [] }
    events[name].sounds.push(...(event.sounds ?? []))
  }
  return events
}

function blockModels(files: any[]): unknown {
  const states = BLOCK_PROPERTIES.lit.flatMap((lit) =>
    BLOCK_PROPERTIES.facing.map((facing) => [`lit=${lit}`, `facing=${facing}`]),
  )
  return states.map((state) => {
    let model: unknown
    for (const file of files) {
      const fitting = Object.entries(file.variants ?? {}).filter(
        ([key]) => key === '' || key.split(',').every((pair) => state.includes(pair)),
      )
      if (fitting.length > 1) throw new Error(`Overlapping definitions for ${state}`)
      model = fitting[0]?.[1] ?? file.multipart?.[0].apply ?? model
    }
    return model
  })
}

/** A source or a provider that comes a second time adds nothing. */
const distinct = (list: unknown[]) => [...new Set(list.map((each) => JSON.stringify(each)))]

const JOINED: [RegExp, (files: any[]) => unknown][] = [
  [/^data\/[^/]+\/tags\/.*\.json$/, tag],
  [/\/lang\/.*\.json$/, (files) => Object.assign({}, ...files)],
  [/\/sounds\.json$/, soundEvents],
  [/\/atlases\//, (files) => distinct(files.flatMap((file) => file.sources))],
  [/\/font\/.*\.json$/, (files) => distinct(files.toReversed().flatMap((file) => file.providers))],
  [/\/blockstates\//, blockModels],
]

/** What the game ends up with, by path, when it loads `packs`, lowest first. Its own files are just the lowest pack. */
export function gameView(
  packs: readonly PackFiles[],
  kind: PackKind,
  game: GameVersion,
): Record<string, unknown> {
  const stacks = reachable(packs, kind, game)
  const view: Record<string, unknown> = {}
  for (const [path, stack] of stacks) {
    const top = stack.at(-1)!
    const join = JOINED.find(([pattern]) => pattern.test(path))?.[1]
    const texture = path.endsWith('.png.mcmeta') && stacks.get(path.replace(/\.mcmeta$/, ''))?.at(-1)
    if (texture === undefined || (texture && texture.height > top.height)) continue
    view[path] = join
      ? join(stack.flatMap(({ file }) => json(file) ?? []))
      : `${top.file.size} ${top.file.crc32}`
  }
  return view
}

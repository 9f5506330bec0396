import { parseResourcePath } from '#shared/game/resource-path.ts'
import { readText, type PackFile, type PackFiles } from '#shared/pack/files.ts'
import { MCMETA_PATH, writeMeta } from '#shared/pack/mcmeta.ts'
import { vanillaOf } from '#testing/real-data.ts'
import { upgradePack } from '../upgrade-pack.ts'

type Plain = null | boolean | number | string | Plain[] | { [key: string]: Plain }

/** Members that the game reads the same whether they are written or not. */
const DEFAULTS: Record<string, Record<string, Plain>> = {
  loot_table: { bonus_rolls: 0, add: false },
  advancement: { count: 1 },
  // The fog colour is that of the Overworld, which a biome inherits.
  'worldgen/biome': { music_volume: 1, 'minecraft:visual/fog_color': '#c0d8ff' },
  recipe: { count: 1, category: 'misc', show_notification: true },
}

function isDefault(type: string, key: string, value: Plain, holder: Record<string, Plain>) {
  if (key === 'cookingtime') return value === (holder.type === 'minecraft:smelting' ? 200 : 100)
  return DEFAULTS[type]?.[key] === value
}

/** Key order and number spelling are set aside. Unless `exact`, so are defaults, `minecraft:` and naming a predicate for writing it out. */
function canonical(value: Plain, type: string, pack: PackFiles, exact: boolean, key = ''): Plain {
  const inner = (member: Plain, name: string) => canonical(member, type, pack, exact, name)
  if (Array.isArray(value)) return value.map((element) => inner(element, key))
  if (typeof value === 'string' && !exact) {
    const named =
      /^(condition|terms?)$/.test(key) &&
      pack.get(`data/minecraft/predicate/${value.replace('minecraft:', '')}.json`)
    return named ? inner(JSON.parse(readText(named)), '') : value.replace('minecraft:', '')
  }
  if (value === null || typeof value !== 'object') return value
  const members = Object.entries(value)
    .filter(([name, member]) => exact || !isDefault(type, name, member, value))
    .map(([name, member]) => [exact ? name : name.replace('minecraft:', ''), inner(member, name)] as const)
  return Object.fromEntries(members.sort(([a], [b]) => (a < b ? -1 : 1)))
}

export interface Compared {
  readonly path: string
  readonly type: string
  readonly old: Plain
  readonly upgraded: Plain
  readonly real: Plain
  /** Whether the upgraded file is the real one in all but key order. */
  readonly isExact: boolean
  readonly isListed: boolean
}

export const same = (a: Plain | undefined, b: Plain | undefined) => JSON.stringify(a) === JSON.stringify(b)

/** Upgrades the game's own data as if it were a pack, and pairs each file that it or the game changed with the next version's. */
export function compareWithVanilla(from: string, to: string): Compared[] {
  const [before, after] = [vanillaOf(from), vanillaOf(to)]
  const data = [...before.files].filter(([path]) => /^data\/minecraft\/(?!datapacks\/).*\.json$/.test(path))
  const label = writeMeta({ description: from }, 'data', before.game)
  const { files, leftovers } = upgradePack(new Map([...data, [MCMETA_PATH, label]]), 'data', after.game)
  const listed = new Set(leftovers.filter(({ harm }) => harm === 'stops-world').map(({ path }) => path))
  return data.flatMap(([path, old]) => {
    const [upgraded, real] = [files.get(path), after.files.get(path)]
    if (!upgraded || !real || (upgraded === old && old.crc32 === real.crc32)) return []
    const { type } = parseResourcePath(path)!
    const read = (file: PackFile, exact = false) =>
      canonical(JSON.parse(readText(file)), type, after.files, exact)
    const isExact = same(read(upgraded, true), read(real, true))
    return [
      {
        path,
        type,
        old: read(old),
        upgraded: read(upgraded),
        real: read(real),
        isExact,
        isListed: listed.has(path),
      },
    ]
  })
}

/** The places where two values part, as paths without list positions. */
export function differences(a: Plain | undefined, b: Plain | undefined, at = ''): string[] {
  if (same(a, b)) return []
  if (Array.isArray(a) && Array.isArray(b) && a.length === b.length)
    return a.flatMap((element, index) => differences(element, b[index], at))
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object' || Array.isArray(a) || Array.isArray(b))
    return [at]
  return [...new Set([...Object.keys(a), ...Object.keys(b)])].flatMap((key) =>
    differences(a[key], b[key], `${at}.${key}`),
  )
}

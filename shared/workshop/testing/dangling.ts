import { splitId } from '#shared/game/ids.ts'
import { readText, type PackFiles } from '#shared/pack/files.ts'

type Rule = readonly [files: RegExp, reference: RegExp, path: string]

/** In a path, % stands for the referenced id's namespace and name. */
const RULES: readonly Rule[] = [
  [/\.mcfunction$/, /\bfunction ([\w.:/-]+)/g, 'data/%/function/%.mcfunction'],
  [/\.mcfunction$/, /\bfunction #([\w.:/-]+)/g, 'data/%/tags/function/%.json'],
  [/\.mcfunction$/, /(?:place|break|tick|attack|interact):"([\w.:/-]+)"/g, 'data/%/function/%.mcfunction'],
  [/\.mcfunction$/, /(?:\bloot |\bfish |loot_table:"|item:")([\w.]+:[\w./-]+)/g, 'data/%/loot_table/%.json'],
  [/\.mcfunction$/, /\bif predicate ([\w.:/-]+)/g, 'data/%/predicate/%.json'],
  [/\.mcfunction$/, /\bitem modify .* ([\w.:/-]+)$/gm, 'data/%/item_modifier/%.json'],
  [/\.mcfunction$/, /model"?:"([\w.:/-]+)"/g, 'assets/%/items/%.json'],
  [/\.mcfunction$/, /\{recipe:"([\w.:/-]+)"/g, 'data/%/recipe/%.json'],
  [/\/tags\/function\//, /"([\w.]+:[\w./-]+)"/g, 'data/%/function/%.mcfunction'],
  [/\/advancement\//, /"function": "(.+)"/g, 'data/%/function/%.mcfunction'],
  [/\/advancement\//, /"recipes": \[\s*"(.+)"/g, 'data/%/recipe/%.json'],
  [/\/loot_table\//, /"value": "([\w.]+:[\w./-]+)"/g, 'data/%/loot_table/%.json'],
  [/^data\/.*\.json$/, /"minecraft:item_model": "(.+)"/g, 'assets/%/items/%.json'],
  [/^data\/.*\.json$/, /"asset_id": "(.+)"/g, 'assets/%/equipment/%.json'],
  [/^data\/.*\.json$/, /"(?:song|minecraft:jukebox_playable)": "(.+)"/g, 'data/%/jukebox_song/%.json'],
  [/^data\/.*\.json$/, /"font\\?": ?\\?"([\w.:/-]+)/g, 'assets/%/font/%.json'],
  [/^assets\/[^/]+\/items\//, /"model": "(.+)"/g, 'assets/%/models/%.json'],
  [/\/models\//, /"parent": "(.+)"/g, 'assets/%/models/%.json'],
  [/\/models\//, /"(?!parent)\w+": "(.+)"/g, 'assets/%/textures/%.png'],
  [
    /\/equipment\//,
    /"humanoid": \[\s*\{\s*"texture": "(.+)"/g,
    'assets/%/textures/entity/equipment/humanoid/%.png',
  ],
  [
    /\/equipment\//,
    /_leggings": \[\s*\{\s*"texture": "(.+)"/g,
    'assets/%/textures/entity/equipment/humanoid_leggings/%.png',
  ],
  [/\/font\//, /"file": "(.+)"/g, 'assets/%/textures/%'],
  [/sounds\.json$/, /"name": "(.+)"/g, 'assets/%/sounds/%.ogg'],
]

/** What a build names in its own namespace and does not hold, lang keys included. */
export function danglingReferences(
  { data, resource }: { data: PackFiles; resource: PackFiles },
  namespace: string,
) {
  const all = new Map([...data, ...resource])
  const langFile = all.get(`assets/${namespace}/lang/en_us.json`)
  const lang = langFile ? JSON.parse(readText(langFile)) : {}
  return [...all]
    .filter(([path]) => /\.(json|mcfunction)$/.test(path))
    .flatMap(([path, file]) => {
      const text = readText(file)
      const found = (pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]!)
      const files = RULES.filter(([kind]) => kind.test(path)).flatMap(([, pattern, target]) =>
        found(pattern)
          .filter((id) => splitId(id).namespace === namespace)
          .map((id) => target.replace('%', namespace).replace('%', splitId(id).name)),
      )
      const keys = found(/"translate\\?": ?\\?"([\w.-]+)/g).filter((key) => !(key in lang))
      return [...files.filter((target) => !all.has(target)), ...keys].map((missing) => `${path} → ${missing}`)
    })
}

import { randomBytes } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { writeNewLevel } from '#backend/worlds/new-level.ts'
import { openZip } from '#backend/zip/read.ts'
import { writeZip } from '#backend/zip/write.ts'
import { release } from '#shared/game/versions.ts'
import { jsonFile, memoryFile, type PackFile } from '#shared/pack/files.ts'

const DATA = path.resolve('../shared/data')

export const GAME = '1.21.11'
export const JAR = path.join(DATA, 'vanilla', `${GAME}.jar`)

export const THE_SET = [
  'mechanization',
  'stardust-fragment-dp',
  'simplenergy-26.2-dp',
  'skyvoid-additions',
  'skyvoid-standard-skyblock',
  'spellcrafter-dp',
  'bacap-enhanced-discoveries',
  'mob-heads',
  'racoonia-core',
].map((name) => path.join(DATA, 'packs', `${name}.zip`))

const range = (length: number): number[] => Array.from({ length }, (_, index) => index)
const mcmeta = (description: string): [string, PackFile] => [
  'pack.mcmeta',
  jsonFile({ pack: { description, min_format: 75, max_format: 94 } }),
]

function written(folder: string, name: string, files: Iterable<[string, PackFile]>): string {
  const file = path.join(folder, `${name}.zip`)
  writeZip(file, new Map(files))
  return file
}

/** Ten copies of the set. Each has namespaces of its own, but all ten compete for `minecraft`. */
export function tenfoldSet(folder: string): string[] {
  return range(10).flatMap((copy) =>
    THE_SET.map((zip) => {
      const renamed = [...openZip(zip).files].map(([name, file]): [string, PackFile] => [
        name.replace(/^data\/(?!minecraft\/)([^/]+)/, `data/$1_${copy}`),
        file,
      ])
      return written(folder, `${path.basename(zip, '.zip')}-copy${copy}`, renamed)
    }),
  )
}

/** Eight packs of 128 MB that will not compress. */
export function gigabyteOfResources(folder: string): string[] {
  return range(8).map((pack) => {
    const sounds = range(512).map((sound): [string, PackFile] => [
      `assets/big${pack}/sounds/${sound}.ogg`,
      memoryFile(randomBytes(256 * 1024)),
    ])
    return written(folder, `big${pack}`, [mcmeta('Big'), ...sounds])
  })
}

const MATERIALS = ['Ruby', 'Amber', 'Cobalt', 'Jade', 'Onyx', 'Silver', 'Tin', 'Opal']
const SHAPES = ['Sword', 'Ingot', 'Lantern', 'Ring', 'Gear']

/** 500 packs of 40 items, each with a recipe, a model and a texture. */
export function manyPacks(folder: string): string[] {
  const texture = memoryFile(fs.readFileSync('resources/samples/Lucky Zombies/pack.png'))
  const items = MATERIALS.flatMap((material) => SHAPES.map((shape) => `${material} ${shape}`))
  return range(500).map((number) => {
    const namespace = `pack_${number.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'.charAt(Number(digit)))}`
    const files = items.flatMap((name): [string, PackFile][] => {
      const id = name.toLowerCase().replace(' ', '_')
      const components = { item_name: name, item_model: `${namespace}:${id}` }
      return [
        [
          `data/${namespace}/recipe/${id}.json`,
          jsonFile({
            type: 'crafting_shapeless',
            ingredients: ['stick'],
            result: { id: 'stick', components },
          }),
        ],
        [
          `assets/${namespace}/items/${id}.json`,
          jsonFile({ model: { type: 'model', model: `${namespace}:item/${id}` } }),
        ],
        [
          `assets/${namespace}/models/item/${id}.json`,
          jsonFile({ parent: 'item/generated', textures: { layer0: `${namespace}:item/${id}` } }),
        ],
        [`assets/${namespace}/textures/item/${id}.png`, texture],
      ]
    })
    return written(folder, namespace, [
      mcmeta(`§6Forty§r things of ${namespace}`),
      ['pack.png', texture],
      ...files,
    ])
  })
}

/** A home folder with the official launcher, its jar and some worlds. */
export async function playersHome(home: string, worlds: number): Promise<string> {
  const versions = path.join(home, '.minecraft/versions', GAME)
  fs.mkdirSync(versions, { recursive: true })
  fs.copyFileSync(JAR, path.join(versions, `${GAME}.jar`))
  for (const number of range(worlds)) {
    const folder = path.join(home, '.minecraft/saves', `World ${number}`)
    await writeNewLevel(folder, `World ${number}`, release(GAME))
    fs.copyFileSync('resources/samples/world-icon.png', path.join(folder, 'icon.png'))
  }
  return home
}
